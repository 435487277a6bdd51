/* Strips the comments from a C program. As in C, a block comment counts as one blank. */
%x COMMENT
string     \"([^"\\\n]|\\(.|\n))*\"
character  '([^'\\\n]|\\.)+'

%%
{string}|{character}  ECHO;
[ \t]*"//".*          ;
"/*"                  BEGIN(COMMENT);

<COMMENT>"*/"         { print!(" "); BEGIN(INITIAL); }
<COMMENT>.|\n         ;
<COMMENT><<EOF>>      Err("the last comment is not closed")?;
