/* Checks the statement on each line, and says how deep its for loops nest. */
%scanner "nested_for.l"
%token NAME "name" NUMBER "number" COMPARISON "comparison" OPERATOR "operator"
%token STEP "++ or --" UPDATE "compound assignment"
%type <usize> statement statements

%%
lines      : %empty
           | lines statement '\n'                               { println!("valid, depth {}", $2); }
           | lines error '\n'                                   { yyerrok; }
           ;
statement  : "for" '(' start ';' test ';' effect ')' statement  { $9 + 1 }
           | '{' statements '}'                                 { $2 }
           | effect ';'                                         { 0 }
           ;
statements : %empty                                             { 0 }
           | statements statement                               { $1.max($2) }
           ;
start      : effect | "int" NAME '=' expr ;
test       : %empty | expr | expr COMPARISON expr ;
effect     : %empty | NAME '=' expr | NAME UPDATE expr | NAME STEP | STEP NAME ;
expr       : operand | expr OPERATOR operand ;
operand    : NAME | NUMBER | '(' expr ')' ;
%%

impl Fields {
    fn yyerror(&mut self, error: &ParseError) {
        println!("invalid at column {}", error.column());
    }
}
