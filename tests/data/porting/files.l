/* Copies the file that is named first to the one named second, without its comments. */
%{
#include <stdio.h>
#include <stdlib.h>
int comments = 0;
FILE *notes;
%}
%%
"//".*  { comments++; fprintf(notes, "%d: %s\n", comments, yytext); }
[0-9]+  fprintf(yyout, "<%s>", yytext);
%%
int yywrap() { return 1; }

int main(int argc, char *argv[])
{
    FILE *source;
    if (argc != 3) {
        printf("usage: files FROM TO\n");
        exit(2);
    }
    source = fopen(argv[1], "r");
    if (!source) {
        printf("cannot open %s\n", argv[1]);
        return 1;
    }
    yyin = source;
    yyout = fopen(argv[2], "w");
    notes = fopen("notes.txt", "w");
    yylex();
    fclose(source);
    fclose(yyout);
    fclose(notes);

    notes = fopen("notes.txt", "a");
    fputs("the end\n", notes);
    fclose(notes);
    printf("%d comments in %s\n", comments, argv[1]);

    if ((source = fopen("missing.txt", "r")) == NULL) {
        perror("missing.txt");
        exit(3);
    }
    return 0;
}
