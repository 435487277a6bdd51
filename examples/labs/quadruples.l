%%
[A-Za-z]+   return NAME(yytext.to_owned());
[0-9]+      return NUMBER(yytext.to_owned());
[-+*/()=;]  return yytext;
[ \t\n]+    ;
