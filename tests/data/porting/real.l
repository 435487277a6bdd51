%%
[0-9]+(\.[0-9]+)?   { yylval = atof(yytext); return NUMBER; }
sqrt                return SQRT;
[ \t]               ;
\n|.                return *yytext;
