/* Each call of yyparse checks one line for a^n b^n. */
%{
#include <stdio.h>
#include <stdlib.h>
int pairs;
%}
%token A B NL
%%
line  : pairs NL    { printf("valid, n = %d\n", pairs); return 0; }
      | '+' NL      { YYACCEPT; }
      | '-' NL      { YYABORT; }
      ;
pairs : A pairs B   { pairs++; }
      |             { pairs = 0; }
      ;
%%
int yyerror(char *message)
{
    printf("invalid\n");
    exit(4);
}

int main()
{
    while (1)
        printf("yyparse gave %d\n", yyparse());
}
