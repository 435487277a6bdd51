/* yylex returns codes to a loop in main. */
%{
#include <stdio.h>
#include <stdlib.h>
#define NAME 1
#define NUMBER 2
int value;
%}
%%
[a-z]+  return NAME;
[0-9]+  { value = atoi(yytext); return NUMBER; }
[ \t]   ;
\n      return 0;
.       return yytext[0];
%%
int yywrap() {}

void main()
{
    int token;
    while ((token = yylex()) != 0) {
        switch (token) {
        case NAME:   printf("name %s\n", yytext); break;
        case NUMBER: printf("number %d\n", value); break;
        default:     printf("character %c (%d)\n", token, token);
        }
    }
    printf("the next line begins with code %d\n", yylex());
    exit(0);
}
