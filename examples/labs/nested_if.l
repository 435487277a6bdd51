%%
if|else           return yytext;
[a-z]+            return NAME;
[0-9]+            return NUMBER;
[<>]"="?|[=!]"="  return COMPARISON;
[-+*/]            return OPERATOR;
[(){}=;\n]        return yytext;
[ \t]+            ;
