%{
#include <stdlib.h>
int checksum(char *text);
%}
%%
[a-z]+  printf("%d\n", checksum(yytext));
[A-Z]+  ECHO;
"!"     abort_all(3);
