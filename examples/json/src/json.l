/* The tokens of RFC 8259. */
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
null                                return NULL;
-?{integer}{fraction}?{exponent}?   return NUMBER(number(yytext)?);
\"{plain}*\"                        return STRING(Cow::Borrowed(&yytext[1..yyleng - 1]));
\"({plain}|{escape})*\"             return STRING(Cow::Owned(unescape(&yytext[1..yyleng - 1])?));
