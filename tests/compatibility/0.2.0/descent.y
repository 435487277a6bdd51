/* Recursive descent. */
%define lr.type ll1
%token <u32> NUM
%type <u32> sum rest term
%%
sum  : term rest  { $1 + $2 } ;
rest : '+' term rest  { $2 + $3 } | %empty  { 0 } ;
term : NUM | '(' sum ')'  { $2 } ;
