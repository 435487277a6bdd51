%{
int words;
%}
%%
[a-z]+  words++;
[0-9]+  { if (yyleng > 3) goto done; ECHO; done: ; }
