%{
#include <stdlib.h>
#include "y.tab.h"
int is_done;
%}
%option yylineno
%%
[0-9]+   { yylval.number = atoi(yytext); return NUMBER; }
[-+]     { yylval.number = yytext[0]; return yytext[0]; }
x        return AGAIN;
[ \t]    ;
\n       return 0;
.        return yytext[0];
%%
int yywrap() { is_done = 1; printf("no more\n"); return 1; }
