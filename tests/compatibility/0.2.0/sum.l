%%
[0-9]+  return NUM(yytext.parse()?);
[+()]   return yytext;
[ \n]+  ;
