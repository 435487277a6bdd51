%%
let|if|then|else|end    return yytext;
[[:alpha:]_][[:alnum:]_]*  return NAME(yytext);
[0-9]+                  return NUMBER(yytext.parse()?);
[-+*/<=()]              return yytext;
[ \t\r\n]+              ;
