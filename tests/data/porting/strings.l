%{
#include <ctype.h>
#include <stdio.h>
#include <string.h>
char longest[40] = "", all[200];
char *keywords[] = { "if", "else", "while" };

int is_keyword(const char *word)
{
    int i;
    for (i = 0; i < sizeof keywords / sizeof keywords[0]; i++)
        if (!strcmp(word, keywords[i]))
            return 1;
    return 0;
}

void reverse(char text[])
{
    int length = strlen(text), i;
    for (i = 0; i < length / 2; i++) {
        char kept = text[i];
        text[i] = text[length - 1 - i];
        text[length - 1 - i] = kept;
    }
}
%}
%option noyywrap
%%
[^ \n]+ {
            char copy[40], swapped[40], start[4];
            int i, digits = 0, others = 0;

            for (i = 0; yytext[i] != '\0'; i++) {
                swapped[i] = isupper(yytext[i]) ? tolower(yytext[i]) : toupper(yytext[i]);
                if (isdigit(yytext[i])) digits++;
                else if (!isalpha(yytext[i])) others++;
            }
            swapped[i] = '\0';
            strcpy(copy, yytext);
            reverse(copy);
            strncpy(start, yytext, 3);
            start[3] = '\0';
            printf("%s %s %s %d %d", swapped, copy, start, digits, others);

            if (strcmp(copy, yytext) == 0) printf(" palindrome");
            if (strcmp(yytext, "m") < 0) printf(" early");
            if (strncmp(yytext, "wh", 2) == 0) printf(" wh");
            if (strchr(yytext, '_') != NULL) printf(" underscore");
            if (strstr(yytext, "eve")) printf(" eve");
            if (is_keyword(yytext)) printf(" keyword");
            putchar('\n');

            if (strlen(yytext) > strlen(longest)) strcpy(longest, yytext);
            strcat(all, start);
            strcat(all, "/");
        }
[ \n]   ;
%%
int main(void)
{
    yylex();
    printf("%s (%zu) %s\n", longest, strlen(longest), all);
    return 0;
}
