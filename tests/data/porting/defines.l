%{
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#define LIMIT 3
#define SLOTS (LIMIT * 2)
#define PI 3.14159
#define TITLE "Values"
#define SEPARATOR ';'
#define TRUE 1
#define SQUARE(x) ((x) * (x))
#define MAX(a, b) ((a) > (b) ? (a) : (b))

double values[SLOTS], largest;
int used, full;
%}
%option noyywrap
%%
-?[0-9.]+   { if (used < SLOTS) values[used++] = atof(yytext); else full = TRUE; }
.|\n        ;
%%
int main(void)
{
    yylex();
    puts(TITLE);
    for (int i = 0; i < used; i++) {
        double x = values[i];
        largest = MAX(largest, x);
        printf("%.3f %.3f %.1f %.1f%c", sqrt(fabs(x)), pow(x, LIMIT), floor(x), ceil(x), SEPARATOR);
        printf(" %.3f %.3f %.3f %.3f", sin(x), cos(x), exp(x / 10), log(SQUARE(x) + 1));
        printf(" %.2f %.2f %d %d\n", PI * SQUARE(x), fmod(x, 2), abs((int) x), (int) pow(2, i));
    }
    printf("largest %.1f%s\n", largest, full ? ", some left out" : "");
    return 0;
}
