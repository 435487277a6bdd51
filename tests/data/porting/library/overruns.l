%{
#include <stdio.h>
#include <stdlib.h>
int stack[8], top = -1;
int peek() { return stack[top]; }
int hash(char *s) { int h = 0; while (*s) h = h * 31 + *s++; return h; }
int shifted(char *s) { int h = 5381, i; for (i = 0; s[i]; i++) h = (h << 5) + h + s[i]; return h; }
int product(int n) { int f = 1, i; for (i = 1; i <= n; i++) f *= i; return f; }
long factorial(int n) { return n < 2 ? 1 : n * factorial(n - 1); }
int binary(int n) { int b = 0, p = 1; for (; n; n /= 2) { b += n % 2 * p; p *= 10; } return b; }
%}
%%
[a-z]+  printf("%d %d", hash(yytext), shifted(yytext));
[0-9]+  {
            int n = atoi(yytext);
            printf("%d %ld %d", product(n), factorial(n), binary(n * 40));
            while (stack[top] > n && top != -1) top--;
            if (peek() == n && top >= 0) printf(" again");
            stack[++top] = n;
        }
%%
int yywrap() { return 1; }
int main() { yylex(); return 0; }
