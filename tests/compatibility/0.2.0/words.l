/* Lexemes that borrow from the input, and a supplied `main`. */
%option main
%token-type &'input str
%%
[a-zà-ÿ]+  return yytext;
.|\n       ;
