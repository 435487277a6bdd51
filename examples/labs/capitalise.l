/* Writes the comments of a C program in capitals. What no rule matches is echoed. */
string     \"([^"\\\n]|\\(.|\n))*\"
character  '([^'\\\n]|\\.)+'
block      "/*"([^*]|"*"+[^*/])*"*"+"/"
line       "//".*

%%
{block}|{line}        print!("{}", yytext.to_uppercase());
{string}|{character}  ECHO; // A literal may hold what looks like a comment.
