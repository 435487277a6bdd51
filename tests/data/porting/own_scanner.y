/* A grammar with a yylex of its own. */
%{
#include <ctype.h>
#include <stdio.h>
int yylex(void);
void yyerror(const char *message) { puts(message); }
%}
%token DIGIT
%%
lines  : lines expr '\n'    { printf("%d\n", $2); }
       |
       ;
expr   : expr '+' term      { $$ = $1 + $3; }
       | term
       ;
term   : term '*' DIGIT     { $$ = $1 * $3; }
       | DIGIT
       ;
%%
int yylex(void)
{
    int c;
    while ((c = getchar()) == ' ')
        ;
    if (c == EOF)
        return 0;
    if (isdigit(c)) {
        yylval = c - '0';
        return DIGIT;
    }
    return c;
}

int main(void)
{
    yyparse();
    return 0;
}
