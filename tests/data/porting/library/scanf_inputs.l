%option noyywrap
%{
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <ctype.h>
#include <math.h>
struct entry { char key[10]; int number; } entry;
int numbers[5], count;
%}
%%
[0-9]+:[0-9]+   { int h, m; if (sscanf(yytext, "%d:%d", &h, &m) == 2) printf("<%d>", h * 60 + m); }
[a-z]+          printf("[%s]", yytext);
%%
int main(void)
{
    char name[20], value[20], line[30], letter;
    int i, n, total = 0, c;
    unsigned hex;
    long any;
    float x;
    double y;
    printf("Name and count: ");
    scanf("%s %d", &name, &count);
    for (i = 0; i < count; i++)
        printf("%d ", scanf("%d", &numbers[i]));
    scanf(" %c", &letter);
    printf("%s %d %d %d %c\n", name, numbers[0], numbers[1], numbers[2], letter);
    n = fscanf(stdin, "%f,%lf %x %li %2d%*d\n", &x, &y, &hex, &any, &entry.number);
    printf("%d %.2f %.2f %u %ld %d\n", n, x, y, hex, any, entry.number);
    scanf("%9[a-z]=%[^\n]", entry.key, value);
    getchar();
    printf("%s|%s\n", entry.key, value);
    if (fgets(line, sizeof line, stdin) != NULL) {
        line[strcspn(line, "\n")] = '\0';
        printf("(%s)\n", line);
    }
    while ((c = getchar()) != '\n' && c != EOF)
        putchar(toupper(c));
    while (scanf("%d", &n) == 1)
        total += n;
    printf(" %d\n", total);
    yylex();
    printf("%d %d\n", scanf("%d", &n), getchar());
    return 0;
}
