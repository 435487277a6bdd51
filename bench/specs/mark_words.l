/* Marks some words, and so has to look at all of them. */
%%
int|char|void|struct    print!("<b>{}</b>", yytext);
[A-Za-z_][A-Za-z_0-9]*  ECHO;
