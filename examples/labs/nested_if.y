/* Checks the statement on each line, and says how deep its ifs nest. */
%scanner "nested_if.l"
%token NAME "name" NUMBER "number" COMPARISON "comparison" OPERATOR "operator"
%type <usize> statement statements

/* An else belongs to the nearest if. */
%precedence NO_ELSE
%precedence "else"

%%
lines      : %empty
           | lines statement '\n'                       { println!("valid, depth {}", $statement); }
           | lines error '\n'                           { yyerrok; }
           ;
statement  : "if" condition statement %prec NO_ELSE     { $3 + 1 }
           | "if" condition statement "else" statement  { $3.max($5) + 1 }
           | '{' statements '}'                         { $2 }
           | NAME '=' expr ';'                          { 0 }
           ;
statements : %empty                                     { 0 }
           | statements statement                       { $1.max($2) }
           ;
condition  : '(' expr ')' | '(' expr COMPARISON expr ')' ;
expr       : operand | expr OPERATOR operand ;
operand    : NAME | NUMBER | '(' expr ')' ;
%%

impl Fields {
    fn yyerror(&mut self, error: &ParseError) {
        println!("invalid at column {}", error.column());
    }
}
