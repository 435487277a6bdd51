/* main, yyerror and yywrap all come from the libraries. */
%{
#include <stdio.h>
%}
%token OPERAND
%%
lines  : | lines expr '\n' { putchar('\n'); } ;
expr   : expr '+' term { putchar('+'); } | expr '-' term { putchar('-'); } | term ;
term   : term '*' factor { putchar('*'); } | term '/' factor { putchar('/'); } | factor ;
factor : '(' expr ')' | OPERAND { printf("%c", $1); } ;
