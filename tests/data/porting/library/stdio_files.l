%option noyywrap
%{
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <ctype.h>
#include <math.h>
FILE *notes;

void show(FILE *file, FILE *to)
{
    char c;
    while ((c = fgetc(file)) != EOF)
        fputc(c == ' ' ? '_' : c, to);
}
%}
%%
[a-z]+  fprintf(notes, "%s %d\n", yytext, yyleng);
.|\n    ;
%%
int main(void)
{
    char word[20], line[8];
    int length, c;
    FILE *file = fopen("missing.txt", "r");
    if (!file)
        puts("no such file");
    if ((notes = fopen("notes.txt", "w")) == NULL) {
        perror("notes.txt");
        exit(1);
    }
    yyin = file;
    yylex();
    fclose(notes);
    file = fopen("notes.txt", "a");
    fputs("seventeen 9\n", file);
    fclose(file);
    file = fopen("notes.txt", "r+");
    while (fscanf(file, "%s %d", word, &length) != EOF)
        printf("%s=%d ", word, length);
    printf("%d %ld\n", feof(file), ftell(file));
    rewind(file);
    while (fgets(line, 8, file))
        printf("<%s>", line);
    fseek(file, 4, SEEK_SET);
    c = getc(file);
    ungetc(c + 1, file);
    show(file, stdout);
    if (file != stdin && fclose(file) == 0)
        printf("%d %d\n", rename("notes.txt", "old.txt"), remove("missing.txt"));
    remove("old.txt");
    return 0;
}
