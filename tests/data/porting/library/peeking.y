%{
#include <stdio.h>
#include <ctype.h>
#define YYSTYPE double
int yylex(void);
void yyerror(const char *s) { printf("%s\n", s); }
%}
%token NUM
%left '+'
%left '/'
%%
lines : | lines expr '\n' { printf("%g %.2f\n", $2, $2); } ;
expr  : NUM | expr '+' expr { $$ = $1 + $3; } | expr '/' expr { $$ = $1 / $3; } ;
%%
int yylex(void)
{
    int c;
    while ((c = getchar()) == ' ')
        ;
    if (c == '.' || isdigit(c)) {
        ungetc(c, stdin);
        scanf("%lf", &yylval);
        return NUM;
    }
    return c == EOF ? 0 : c;
}

int main(void) { return yyparse(); }
