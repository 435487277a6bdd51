%scanner "sum.l"
%token <i64> NUM "number"
%token <&'input str> NAME
%token LET
%type <alloc::vec::Vec<i64>> sums
%type <i64> sum
%left '+'
%%
sums : %empty          { alloc::vec::Vec::new() }
     | sums sum ';'    { $$.push($2); }
     | sums error ';'  { yyerrok; $1 }
     ;
sum  : NUM
     | NAME            { if $1 != "line" { yyerror("unknown"); YYERROR; } @1.first_line.try_into()? }
     | LET             { YYABORT; }
     | sum '+' sum     { $1 + $3 }
     ;
