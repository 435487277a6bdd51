/* Locations, recovery, action words, borrowed values, and what goes beyond yacc. */
%{ type Number = i64; %}
%scanner "script.l"
%generics <'log>
%parse-param { log: &'log mut Vec<String> }
%field parses: usize
%initial-action { self.parses += 1; }
%token <&'input str> NAME "name"
%token <Number> NUM "number"
%token LET "let" RAW_MODE "raw"
%fallback NAME LET
%start script expr
%type <i64> expr
%type <fn(i64, i64) -> i64> op
%type <usize> script
%left '+'
%left '*'
%inline op
%rule ended(X): X ';' ;
%%
script  : ended(command)*  { $1.len() } ;
command : LET NAME { self.log.push(format!("before {}", $2)); } '=' expr
              { self.log.push(format!("{} = {} at {:?} on line {}", $2, $5, @5.range(), @$.first_line)); }
        | RAW_MODE { BEGIN(RAW); } NAME  { self.log.push($3.to_owned()); }
        | NAME below
        | '!'      { yyerror("loud"); }
        | '^'      { YYERROR; }
        | '.'      { YYABORT; }
        | '.' NUM  { YYACCEPT(usize::try_from($2)?); }
        | '-' '-'  { yyclearin; }
        | error    { self.log.push(format!("recovering: {}", YYRECOVERING())); }
        | error '!'  { yyerrok; }
        ;
below   : %empty  { self.log.push(format!("below {} in column {}", $<&'input str>0, @0.first_column)); } ;
expr    : NUM
        | expr op expr  { $op($1, $3) }
        ;
op      : '+'  { self.log.push(format!("plus at {}:{}", @1.start, @$.first_column)); |a, b| a + b }
        | '*'  { self.log.push(format!("times at {}:{}", @$.start, @1.last_column)); |a, b| a * b }
        ;
%%
impl Fields {
    fn yyerror(&mut self, error: &ParseError) {
        self.log.push(format!("error at {}", error.span().start));
    }
}
