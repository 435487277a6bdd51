%x RAW
%%
let        return LET;
raw        return RAW_MODE;
[a-z]+     return NAME(yytext);
[0-9]+     return NUM(yytext.parse()?);
[-+*=;!^.?]  return yytext;
[ \n]+     ;
<RAW>[^;]+ { BEGIN(INITIAL); return NAME(yytext); }
