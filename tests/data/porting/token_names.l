%{
#include <string.h>
#include "y.tab.h"
int Value(int length) { return length > 3 ? text : other; }
%}
%%
[0-9]+  { int Token = yyleng; if (Token > 1) return token; return value; }
[a-z]+  { int Found = Value(yyleng); return Found; }
[A-Z]+  { yylval.name = strdup(yytext); return literal; }
"?"     return found;
"!"     return Char;
"#"     return character;
[ \n]   ;
[+;]    return yytext[0];
[^ -~\n]+  return *yytext;
.       return yytext[0];
