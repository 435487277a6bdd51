%%
for|int           return yytext;
[a-z]+            return NAME;
[0-9]+            return NUMBER;
[<>]"="?|[=!]"="  return COMPARISON;
"++"|"--"         return STEP;
[-+*/]            return OPERATOR;
[-+*/]"="         return UPDATE;
[(){}=;\n]        return yytext;
[ \t]+            ;
