/* A small language that is mostly expressions. `grammars/` adds the actions. */
%token <usize> NUMBER NAME
%token LET "let" IF "if" ELSE "else" WHILE "while" RETURN "return"
%token OR "||" AND "&&" EQ "==" NE "!=" LE "<=" GE ">="

%left OR
%left AND
%left EQ NE
%left '<' '>' LE GE
%left '+' '-'
%left '*' '/' '%'
%precedence UNARY

%start statements

%%
statements : %empty | statements statement ;

statement  : LET NAME '=' expr ';'
           | NAME '=' expr ';'
           | RETURN expr ';'
           | IF expr block
           | IF expr block ELSE block
           | WHILE expr block
           ;

block      : '{' statements '}' ;

expr       : primary
           | '-' expr %prec UNARY
           | '!' expr %prec UNARY
           | expr '*' expr | expr '/' expr | expr '%' expr
           | expr '+' expr | expr '-' expr
           | expr '<' expr | expr '>' expr | expr LE expr | expr GE expr
           | expr EQ expr | expr NE expr
           | expr AND expr
           | expr OR expr
           ;

primary    : NUMBER
           | NAME
           | NAME '(' ')'
           | NAME '(' arguments ')'
           | NAME '[' expr ']'
           | '(' expr ')'
           ;

arguments  : expr | arguments ',' expr ;
