/* Says whether each line is an identifier. The longest match wins, and then the earliest rule. */
%%
if|else|for|while|int|return  println!("{yytext}: a keyword");
[A-Za-z_][A-Za-z0-9_]*        println!("{yytext}: valid");
.+                            println!("{yytext}: invalid");
\n                            ;
