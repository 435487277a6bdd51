%{
#include <stdlib.h>
#include "y.tab.h"
extern int yylval;
void yyerror(char *);
%}
%%
[0-9]+          { yylval = atoi(yytext); return NUMBER; }
[a-z]           { yylval = *yytext - 'a'; return VARIABLE; }
[-+*/%()=\n]    return yytext[0];
[ \t]           ;
"?"             yyerror("no questions");
%%
int yywrap(void) { return 1; }
