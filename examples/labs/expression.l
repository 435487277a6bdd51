%%
[0-9]+("."[0-9]+)?      return NUMBER;
[A-Za-z_][A-Za-z0-9_]*  return NAME;
[-+*/()\n]              return yytext;
[ \t]+                  ;
