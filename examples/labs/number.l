/* Numbers the lines that are not empty. The default rule echoes the newlines. */
%%
.+  print!("{yylineno:4}  {yytext}");
