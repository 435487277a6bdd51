/* Counts lines, words and characters. */
%{
#include <stdio.h>
int lines = 0, words = 0;
int chars;      /* starts at zero */
int longest = 0;
%}

%option yylineno
word    [^ \t\n]+

%%
{word}  {
            words++;
            chars += yyleng;
            // Keep the record.
            if (yyleng > longest)
                longest = yyleng;
        }
\n      { lines++; chars++; }
.       { chars++; if (*yytext == '\t') printf("a tab on line %d", yylineno); }
%%

int yywrap(void)
{
    return 1;
}

/* Reads standard input. */
int main(void)
{
    printf("Enter the text: ");
    yylex();
    printf("\n%d lines, %d words, %d characters\n", lines, words, chars);
    printf("The longest word has %d.\n", longest);
    return 0;
}
