%{
#include <stdio.h>
extern char *yytext;
extern int yylineno, is_done;
int yylex();
void yyerror(const char *message) { printf("%s at `%s`, line %d\n", message, yytext, yylineno); }
%}
%union { int number; int total; }
%token <number> NUMBER AGAIN
%type <total> sum
%left <number> '+' '-'
%%
line : sum { $<number>$ = 2 * $1; } mark  { if ($1 > 99) return 7; printf("%d\n", $1); }
     ;
mark : | '!'        { printf("twice is %d\n", $<number>0); }
     ;
sum  : NUMBER
     | AGAIN        /* keeps the last yylval */
     | sum '+' sum  { printf("%c ", $2); $$ += $3; }
     | sum '-' sum  { if ($3 < $1) $$ = $1 - $3; }
     ;
%%
void parse_line() { printf("status %d\n", yyparse()); }
int main() { while (!is_done) parse_line(); return yynerrs; }
