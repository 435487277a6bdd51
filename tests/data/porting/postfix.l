%{
#include "y.tab.h"
%}
%%
[a-z0-9]    { yylval = yytext[0]; return OPERAND; }
[-+*/()\n]  return yytext[0];
