%%
[0-9]+     return NUM(yytext.parse()?);
let        return LET;
[a-z]+     return NAME(yytext);
[-+(),;=]  return yytext;
[ \n]+     ;
