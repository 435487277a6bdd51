/* The scanner of json.y. The value of a number or a string is its length. */
integer     0|[1-9][0-9]*
fraction    "."[0-9]+
exponent    [eE][-+]?[0-9]+
plain       [^"\\\x00-\x1f]
escape      \\(["\\/bfnrt]|u[0-9a-fA-F]{4})

%%
[ \t\r\n]+                          ;
"{"                                 return '{';
"}"                                 return '}';
"["                                 return '[';
"]"                                 return ']';
","                                 return ',';
":"                                 return ':';
true                                return TRUE;
false                               return FALSE;
null                                return NIL;
-?{integer}{fraction}?{exponent}?   return NUMBER(yyleng);
\"({plain}|{escape})*\"             return STRING(yyleng);
