%{
#include <stdio.h>
#include <string.h>

struct quadruple {
    char operator;
    char left[10], right[10], result[10];
} code[30];
int length = 0, temporaries = 0;

int yylex(void);
int yyerror(const char *message);
void emit(char operator, char *left, char *right, char *result);
%}

%union {
    int number;
    char sign;
    char *text;
    char place[10];
}
%token <text> NAME
%token <number> NUMBER
%token <sign> ADD MULTIPLY
%token WHILE
%type <place> expr
%left ADD
%left MULTIPLY

%%
statements : statement | statements statement ;
statement  : NAME '=' expr ';'      { emit('=', $3, "", $1); }
           | WHILE                  { $<number>$ = length; }
             '(' expr ')'           { $<number>$ = length; emit('?', $4, "", ""); }
             '{' statements '}'     {
                                        char start[10];
                                        sprintf(start, "%d", $<number>2);
                                        emit('j', "", "", start);
                                        sprintf(code[$<number>6].result, "%d", length);
                                    }
           ;
expr       : expr ADD expr          { sprintf($$, "t%d", ++temporaries); emit($2, $1, $3, $$); }
           | expr MULTIPLY expr     { sprintf($$, "t%d", ++temporaries); emit($2, $1, $3, $$); }
           | '(' expr ')'           { strcpy($$, $2); }
           | NAME                   { strcpy($$, $1); }
           | NUMBER                 { sprintf($$, "%d", $1); }
           ;
%%

void emit(char operator, char *left, char *right, char *result)
{
    code[length].operator = operator;
    strcpy(code[length].left, left);
    strcpy(code[length].right, right);
    strcpy(code[length].result, result);
    length++;
}

int yyerror(const char *message)
{
    fprintf(stderr, "%s\n", message);
    return 0;
}

int main(int argc, char **argv)
{
    extern FILE *yyin;
    if (argc > 1)
        yyin = fopen(argv[1], "r");
    if (yyparse() != 0)
        return 1;
    for (int i = 0; i < length; i++)
        printf("%2d  %c  %-5s%-5s%s\n", i, code[i].operator, code[i].left, code[i].right, code[i].result);
    return 0;
}
