/* Says whether each line is an arithmetic expression. */
%scanner "expression.l"
%token NUMBER "number" NAME "name"

%%
lines  : %empty
       | lines expr '\n'   { println!("valid"); }
       | lines error '\n'  { yyerrok; }
       ;
expr   : term | expr '+' term | expr '-' term ;
term   : factor | term '*' factor | term '/' factor ;
factor : NUMBER | NAME | '-' factor | '(' expr ')' ;
%%

impl Fields {
    fn yyerror(&mut self, error: &ParseError) {
        println!("invalid at column {}", error.column());
    }
}
