%{
#include <stdio.h>
#include <string.h>
struct entry { char *name; } first, copy;
void mark(struct entry e) { e.name[0] = '#'; }
%}
%%
[a-z]+  { first.name = strdup(yytext); copy = first; copy.name[0] = 'X'; puts(first.name); }
[0-9]+  { first.name = strdup(yytext); mark(first); puts(first.name); }
%%
