%{
#include <stdio.h>
#include <stdlib.h>
long sum;
float mean;
int count, odd;

double half(double x) { return x / 2; }
int whole(double x) { return x; }
%}
%option noyywrap
%%
-?[0-9]+        {
                    int n = atoi(yytext);
                    long square = (long) n * n;
                    char letter = 'a' + (n % 26 + 26) % 26;
                    char low = n;
                    printf("%d %d %f %f %ld\n", n / 2, n % 3, n / 2.0, half(n), square);
                    printf("%c %d %d %d\n", letter, letter, letter - 'a', low);
                    printf("%d %d %d %d\n", !n, !!n, n && count, (n > 0) + (n > 10));
                    printf("%d %d %d %u\n", n & 6, n >> 1, ~n ^ 5, (unsigned) n);
                    if (n % 2) odd++;
                    sum += square;
                    count++;
                }
-?[0-9]*\.[0-9]+ {
                    float single = atof(yytext);
                    double real = atof(yytext);
                    int cut = real;
                    cut *= 1.5;
                    printf("%.10f %.10f %d %d %d\n", single, real, single == real, whole(real), cut);
                    if (!real) puts("zero");
                }
.|\n            ;
%%
int main()
{
    yylex();
    mean = sum / count;
    printf("%ld %d %f %f\n", sum, odd, mean, (double) sum / count);
    return 0;
}
