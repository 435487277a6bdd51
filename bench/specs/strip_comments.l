/* Strips the comments of C, and keeps the lines in their places. */
%x COMMENT
%%
\"([^"\\\n]|\\(.|\n))*\"    ECHO;
'([^'\\\n]|\\(.|\n))+'      ECHO;
"//".*                      ;
"/*"                        BEGIN(COMMENT);
<COMMENT>"*/"               { BEGIN(INITIAL); print!(" "); }
<COMMENT>\n                 ECHO;
<COMMENT>.                  ;
