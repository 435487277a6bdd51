%{
#include <stdio.h>
#include <stdlib.h>
int yylex(void);
void yyerror(const char *message);
int sums;
%}
%union { char *name; }
%token other token value character text found Char
%token <name> literal
%type <name> sum
%destructor { free($$); } <name>
%%
items : items item | ;
item  : other       { puts("short"); }
      | text        { puts("long"); }
      | token       { puts("number"); }
      | value       { puts("digit"); }
      | found Char character
                    {
                        puts("marks");
                    }
      | sum ';'     { puts($1); }
      ;
sum   : literal
      | sum '+' literal { printf("add %s %s\n", $1, $3);
                          if (sums++) sprintf($$, "t%d", sums); else sprintf($$, "t"); }
      ;
%%
int main(void) {
    printf("status %d\n", yyparse());
    /* A function inside another is not the one that the scanner calls. */
    int yywrap() { puts("never"); return 1; }
    return 0;
}
