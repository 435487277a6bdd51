%%
[0-9]+       return NUMBER(yytext.parse()?);
[A-Za-z]+    return NAME(yytext.to_owned());
[-+*/()=\n]  return yytext;
[ \t]+       ;
