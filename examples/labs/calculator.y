/* A desk calculator with variables. It reports a bad line, and goes on. */
%scanner "calculator.l"
%field variables: std::collections::HashMap<String, f64>

%token <f64> NUMBER "number"
%token <String> NAME "name"
%type <f64> expr

%left '+' '-'
%left '*' '/'
%precedence NEGATION
%right '^'

%%
lines : %empty
      | lines line
      ;
line  : '\n'
      | expr '\n'                { println!("{}", $expr); }
      | NAME '=' expr '\n'       { self.variables.insert($NAME, $expr); }
      | error '\n'               { yyerrok; }
      ;
expr  : NUMBER
      | NAME                     {
                                     let Some(&value) = self.variables.get(&$NAME) else {
                                         yyerror(format!("{} has no value", $NAME));
                                         YYERROR;
                                     };
                                     value
                                 }
      | expr '+' expr            { $1 + $3 }
      | expr '-' expr            { $1 - $3 }
      | expr '*' expr            { $1 * $3 }
      | expr '/' expr            {
                                     if $3 == 0.0 {
                                         yyerror("division by zero");
                                         YYERROR;
                                     }
                                     $1 / $3
                                 }
      | expr '^' expr            { $1.powf($3) }
      | '-' expr %prec NEGATION  { -$2 }
      | '(' expr ')'             { $2 }
      ;
%%

impl Fields {
    fn yyerror(&mut self, error: &ParseError) {
        println!("line {}: {}", error.line(), error.message());
    }
}
