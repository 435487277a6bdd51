%option noyywrap
%{
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <ctype.h>
#include <math.h>
char last[20] = "b", all[100], *copy;
int counts[4];
%}
%%
[a-z]+(,+[a-z]+)+   {
                        char list[20], *piece;
                        strcpy(list, yytext);
                        for (piece = strtok(list, ","); piece != NULL; piece = strtok(NULL, ","))
                            printf("<%s>", piece);
                        printf(" %s\n", list);
                    }
[a-z]+=[a-z]+       {
                        char *sign = strchr(yytext, '=');
                        if (sign)
                            printf("%s %d %s\n", sign + 1, (int)(strchr(yytext, '=') - yytext), strstr(yytext, "al"));
                    }
[a-z]+:[a-z]+       {
                        char pair[20], *colon;
                        strcpy(pair, yytext);
                        colon = strchr(pair, ':');
                        *colon = '\0';
                        printf("%s then %s\n", pair, colon + 1);
                    }
[A-Za-z]+           {
                        char start[4];
                        strncpy(start, yytext, 3);
                        start[3] = '\0';
                        printf("%s %d %d %d %d", start, strcmp(yytext, last), !strcasecmp(yytext, last), strncmp(yytext, "ban", 3) == 0, strcmp(last, yytext) < 0);
                        if (strstr(yytext, "pp") && !strchr(yytext, 'z'))
                            printf(" pp");
                        printf(" %c%c %d\n", toupper(yytext[0]), tolower(*yytext), isupper(yytext[0]) != 0);
                        strcpy(last, yytext);
                        strcat(strcat(all, yytext), "-");
                        strncat(all, yytext, 2);
                        copy = strdup(yytext);
                        counts[yyleng % 4]++;
                    }
[0-9][0-9a-zA-Z]*   printf("%d %ld %ld %g\n", atoi(yytext), strtol(yytext, NULL, 0), atol(yytext), strtod(yytext, NULL));
[ \n]               ;
.                   printf("%d %d %d\n", strchr("+-*/", yytext[0]) != NULL, ispunct(yytext[0]), isspace(yytext[0]) || isalnum(yytext[0]));
%%
int main(void)
{
    int saved[4];
    char *joined;
    yylex();
    joined = (char *)malloc(strlen(all) + strlen(copy) + 1);
    strcpy(joined, all);
    strcat(joined, copy);
    printf("%s %lu\n", joined, strspn(joined, "Aple"));
    free(joined);
    memcpy(saved, counts, sizeof counts);
    memset(counts, 0, sizeof(counts));
    memset(all, 0, sizeof all);
    printf("%d %d [%s]\n", saved[1], counts[1], all);
    printf("%g %g %g %g %d %g %g\n", pow(2, saved[1]), sqrt(2), floor(-2.5), fmod(7, 2.5), abs(1 - saved[1]), log(10), round(2.5));
    return 0;
}
