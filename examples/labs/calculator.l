%%
[0-9]+("."[0-9]+)?  return NUMBER(yytext.parse()?);
[a-z]+              return NAME(yytext.to_owned());
[-+*/^()=\n]        return yytext;
[ \t]+              ;
