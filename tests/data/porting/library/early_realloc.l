%{
#include <stdio.h>
#include <stdlib.h>
struct node { int value; struct node *next; };
%}
%%
a ECHO;
%%
int yywrap(void) { return 1; }
int main(void) {
    struct node *first = realloc(NULL, sizeof(struct node));
    first->value = 7;
    yylex();
    printf("%d\n", first->value);
    return 0;
}
