/* Asks for some values, and scans what follows them. Then yywrap gives it the file too. */
%{
#include <stdio.h>
#include <string.h>
char wanted[20], name[40], mark;
int hits, rounds;
%}
%%
[a-z]+  if (strcmp(yytext, wanted) == 0) { hits++; putchar(mark); }
.|\n    ;
%%
int yywrap()
{
    if (rounds++ > 0)
        return 1;
    puts(" and the file:");
    yyin = fopen(name, "r");
    return 0;
}

int main()
{
    int times;
    float weight;
    printf("File, word and mark: ");
    scanf("%s %s %c", name, wanted, &mark);
    printf("Times and weight: ");
    if (scanf("%d,%f", &times, &weight) != 2)
        return 1;
    printf("then '%c'\n", getchar());
    yylex();
    printf("\n%d hits, score %.2f\n", hits, hits * times * weight);
    return 0;
}
