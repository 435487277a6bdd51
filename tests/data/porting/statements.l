%{
#include <stdio.h>
#include <stdlib.h>
int i;

int is_prime(int n)
{
    for (int d = 2; d * d <= n; d++)
        if (n % d == 0)
            return 0;
    return n > 1;
}
%}
%%
[0-9]+  {
            int n = atoi(yytext), rest = n, reversed = 0, low, high;
            do {
                reversed = reversed * 10 + rest % 10;
                rest /= 10;
            } while (rest);
            printf("%d reversed is %d, %s;", n, reversed, is_prime(n) ? "prime" : "not prime");

            for (i = 1; i <= 9; i++) {
                if (i % 3 == 0) continue;
                if (i > n) break;
                printf(" %d", i);
            }
            printf("; stopped at %d;", i);

            for (low = 0, high = n; low < high; low += 3, high--)
                ;
            while (low-- > high) putchar('+');
            for (;;) {
                if (++high % 4 == 0) break;
            }
            printf(" %d %d;", low, high);

            switch (n % 5) {
            case 0:
                printf(" none");
                break;
            case 1:
            case 2:
                printf(" few");
                /* falls through */
            case 3:
                if (n > 100) break;
                printf(" some");
                break;
            default:
                printf(" many");
            }

            if (n < 10) printf(" small\n");
            else if (n < 100) printf(" middling\n");
            else {
                int n = reversed;
                printf(" large %d\n", n);
            }
        }
[-+*]   switch (yytext[0]) { case '+': puts("plus"); break; case '-': puts("minus"); break; }
.|\n    ;
%%
int yywrap() { return 1; }
int main() { yylex(); return 0; }
