%option noyywrap
%{
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <ctype.h>
#include <math.h>
#define TITLE "%-6s|%6s|\n"
#define UNIT "cm"
int width = 7;
unsigned big = 4000000000u;

void integer(int n)
{
    long wide = n * 4L;
    short narrow = n;
    printf("%d|%5d|%-5d|%05d|%+d|% d|%+05d|%-+6d|% 06d|%i\n", n, n, n, n, n, n, n, n, n, n);
    printf("%.3d|%8.3d|%-8.3d|%.0d|%08.3d|%*d|%-*d|%0*d|%.*d|\n", n, n, n, n, n, width, n, width, n, width, n, width, n);
    printf("%u|%x|%X|%o|%#x|%#X|%#o|%#08x|%04x|%-6x|\n", n, n, n, n, n, n, n, n, n, n);
    printf("%ld|%lu|%lx|%lld|%hd|%hhd|%hhu|%d|%x|%d\n", wide, wide, wide, wide, n, n, n, narrow, narrow, n > 0);
}

void real(double x)
{
    float f = x;
    printf("%f|%.2f|%.0f|%8.3f|%-8.1f|%08.2f|%+.1f|% .1f|%lf|%.*f|\n", x, x, x, x, x, x, x, x, x, width, x);
    printf("%e|%.2E|%12.1e|%g|%G|%.3g|%10g|%-10g|%+g|%010g|\n", x, x, x, x, x, x, x, x, x, x);
    printf("%f|%.10f|%g|%F\n", f, f, f, f);
}
%}
%%
-?[0-9]+            integer(atoi(yytext));
-?[0-9]+"."[0-9]+   { real(atof(yytext)); real(atof(yytext) / (yyleng - 3)); }
[a-z]+              {
                        printf("%s|%8s|%-8s|%.2s|%6.2s|%*s|%*s|%.*s|\n", yytext, yytext, yytext, yytext, yytext, width, yytext, -width, yytext, yyleng - 1, yytext);
                        printf("%c|%3c|%-3c|%d|%x|%c|%d|%zu|%ld\n", yytext[0], yytext[0], yytext[0], yytext[0], yytext[0], yytext[0] + 1, strlen(yytext), strlen(yytext), yyleng);
                    }
.                   printf(yytext);
%%
int main(void)
{
    char line[40], cut[6];
    double zero = 0;
    int length;
    yylex();
    printf(TITLE, "a", UNIT);
    printf("{braces} \"quotes\" 100%% %s %c\n", UNIT, '}', "surplus");
    printf("50%\n");
    printf(width > 3 ? "wide\n" : "narrow\n");
    printf("%d %u %5.1f\n", big, big, 2.25);
    length = sprintf(line, "%d:%s", width, UNIT);
    printf("%s %d %d\n", line, length, snprintf(cut, sizeof cut, "%s-%s", line, line));
    sprintf(line + strlen(line), "+%s", cut);
    puts(line);
    fputs(cut, stdout);
    putchar('\n');
    putc(65, stdout);
    fprintf(yyout, "%*s|\n", 3, "");
    printf("%d\n", printf("%f\n", sqrt(zero - width)));
    printf("");
    fflush(stdout);
    return 0;
}
