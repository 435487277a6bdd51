%%
[ab\n]  return yytext;
