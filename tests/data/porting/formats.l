%{
#include <stdio.h>
#include <stdlib.h>
char line[80];
%}
%option noyywrap
%%
-?[0-9]+            {
                        int n = atoi(yytext);
                        printf("[%d] [%5d] [%-5d] [%05d] [%+d] [%.3d] [%i] [%*d]\n", n, n, n, n, n, n, n, 6, n);
                        printf("[%x] [%X] [%#x] [%o] [%u] [%ld] 100%% {}\n", n, n, n, n, n, n * 1000L);
                    }
-?[0-9]*\.[0-9]+    {
                        double x = atof(yytext);
                        printf("[%f] [%.2f] [%10.3f] [%-8.1f] [%08.2f] [%.0f] [%lf]\n", x, x, x, x, x, x, x);
                        printf("[%g] [%.3g] [%e] [%.2E]\n", x, x, x, x);
                    }
[a-z]+              {
                        printf("[%s] [%8s] [%-8s] [%.2s] [%c] [%3c]\t\"\\\n", yytext, yytext, yytext, yytext, *yytext, yytext[0]);
                        sprintf(line, "%s:%02d", yytext, yyleng);
                        puts(line);
                        snprintf(line, 4, "%s", yytext);
                        fputs(line, stdout);
                        fprintf(stdout, "%c", '\n');
                    }
[ \n]               ;
.                   fprintf(stderr, "stray " "'%s'\n", yytext);
%%
int main(void) { yylex(); return 0; }
