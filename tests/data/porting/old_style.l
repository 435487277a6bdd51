%{
/* Implicit int, old function headers, and calls before definitions. */
int total;
%}
%%
[0-9]+  { report(atoi(yytext), '!'); total += gcd(atoi(yytext), 12); }
.|\n    ;
%%
main()
{
    yylex();
    printf("total %d\n", total);
}

yywrap()
{
    return (1);
}

factorial(n)
{
    return n <= 1 ? 1 : n * factorial(n - 1);
}

gcd(a, b)
int a, b;
{
    if (b == 0)
        return a;
    return gcd(b, a % b);
}

report(n, mark)
int n;
char mark;
{
    static int calls;
    printf("%d: %d%c = %d\n", ++calls, n, mark, factorial(n));
}
