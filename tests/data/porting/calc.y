/* A desk calculator that goes on after a bad line. */
%{
#include <stdio.h>
int yylex(void);
void yyerror(char *);
int variables[26];
int errors;
%}

%token NUMBER VARIABLE
%left '+' '-'
%left '*' '/' '%'
%right UMINUS

%%
lines   : lines line '\n'
        | lines error '\n'      { yyerrok; }
        | /* empty */
        ;
line    : expr                  { printf("= %d\n", $$); }
        | VARIABLE '=' expr     { variables[$1] = $3; }
        ;
expr    : NUMBER
        | VARIABLE              { $$ = variables[$1]; }
        | expr '+' expr         { $$ = $1 + $3; }
        | expr '-' expr         { $$ -= $3; }
        | expr '*' expr         { $$ = $1 * $3; }
        | expr '%' expr         { $$ = $1 % $3; }
        | expr '/' expr         {
                                    /* After a division by zero, $$ is still $1. */
                                    if ($3 == 0)
                                        yyerror("division by zero");
                                    else
                                        $$ = $1 / $3;
                                }
        | '-' expr %prec UMINUS { $$ = -$2; }
        | '(' expr ')'          { $$ = $2; }
        ;
%%

void yyerror(char *message)
{
    printf("error: %s\n", message);
    errors++;
}

int main(void)
{
    int status = yyparse();
    printf("status %d, %d errors\n", status, errors);
    return 0;
}
