%option noyywrap
%{
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <ctype.h>
#include <math.h>
%}
%%
[0-9]+  printf("<%s>", yytext);
%%
int main(void)
{
    FILE *file = fopen("in.txt", "w");
    fprintf(file, "a 12 b 345\n");
    fclose(file);
    puts("before");
    freopen("in.txt", "r", stdin);
    freopen("out.txt", "w", stdout);
    do {
        yylex();
    } while (!feof(yyin));
    puts("after");
    exit(3);
}
