%{
#include <stdlib.h>
#include <string.h>
#include "y.tab.h"
%}
%option noyywrap
%%
while       return WHILE;
[a-z]+      { yylval.text = strdup(yytext); return NAME; }
[0-9]+      { yylval.number = atoi(yytext); return NUMBER; }
[-+]        { yylval.sign = yytext[0]; return ADD; }
[*/]        { yylval.sign = yytext[0]; return MULTIPLY; }
[ \t\n]     ;
.           return yytext[0];
