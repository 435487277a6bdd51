%%
[A-Za-z]+|[0-9]+  return OPERAND(yytext.to_owned());
[-+*/^()\n]       return yytext;
[ \t]+            ;
