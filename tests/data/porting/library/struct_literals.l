%{
#include <stdio.h>
#include <string.h>
typedef struct { char *name; int from, to; } Step;
Step steps[8], last;
int count;
%}
%%
[a-z]+  {
            int value = yyleng;
            steps[count++] = (Step){strdup(yytext), value, value + 1};
            if (value > 2) last = (Step){.name = "long", .to = value};
            else last = (Step){"short", last.to, last.from};
            printf("%s %d, %s %d %d", steps[count - 1].name, value, last.name, last.from, last.to);
        }
%%
int yywrap() { return 1; }
int main() { yylex(); return 0; }
