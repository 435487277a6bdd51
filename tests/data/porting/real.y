%{
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#define YYSTYPE double
%}
%token NUMBER SQRT
%left '+' '-'
%left '*' '/'
%right '^'
%%
lines : lines expr '\n'     { printf("%g\n", $2); }
      |
      ;
expr  : expr '+' expr       { $$ = $1 + $3; }
      | expr '-' expr       { $$ = $1 - $3; }
      | expr '*' expr       { $$ = $1 * $3; }
      | expr '/' expr       { $$ = $1 / $3; }
      | expr '^' expr       { $$ = pow($1, $3); }
      | SQRT '(' expr ')'   { $$ = sqrt($3); }
      | NUMBER
      ;
%%
#include "lex.yy.c"

int yywrap() { return 1; }

yyerror(s)
char *s;
{
    printf("%s at '%s'\n", s, yytext);
}

main()
{
    return yyparse();
}
