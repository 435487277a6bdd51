%{
#include <stdio.h>
#include <string.h>

struct symbol {
    char name[20];
    int uses;
} table[50];
int size = 0;

typedef struct { int line, column; } Place;
Place place = { 1, 1 };

enum kind { NAME, NUMBER, KINDS };
int counts[KINDS];
char labels[2][10] = { "names", "numbers" };
int digits[10] = { 0 };
int grid[2][3] = { { 1, 2, 3 }, { 4 } };

int lookup(char *name)
{
    for (int i = 0; i < size; i++)
        if (strcmp(table[i].name, name) == 0)
            return i;
    return -1;
}

/* The most used come first. */
void sort(void)
{
    for (int i = 0; i < size - 1; i++)
        for (int j = 0; j < size - 1 - i; j++)
            if (table[j].uses < table[j + 1].uses) {
                struct symbol kept = table[j];
                table[j] = table[j + 1];
                table[j + 1] = kept;
            }
}

int sum(int values[], int length)
{
    int total = 0;
    while (length > 0)
        total += values[--length];
    return total;
}
%}
%%
[a-z]+  {
            int found = lookup(yytext);
            if (found >= 0) {
                table[found].uses++;
            } else {
                printf("%s is new at %d:%d\n", yytext, place.line, place.column);
                strcpy(table[size].name, yytext);
                table[size++].uses = 1;
            }
            counts[NAME]++;
            place.column += yyleng;
        }
[0-9]   { digits[yytext[0] - '0']++; counts[NUMBER]++; place.column++; }
\n      { place.line++; place.column = 1; }
.       place.column++;
%%
int yywrap() { return 1; }

int main()
{
    int i;
    yylex();
    sort();
    for (i = 0; i < size; i++)
        printf("%-10s%3d\n", table[i].name, table[i].uses);
    for (i = 0; i < KINDS; i++)
        printf("%s: %d\n", labels[i], counts[i]);
    printf("%d %d %d\n", digits[7], sum(digits, 10), sum(grid[0], 3) + grid[1][0] + grid[1][2]);
    return 0;
}
