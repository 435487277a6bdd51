%{
int live;
int yylex(void) { return 0; }
%}
%token NAME COUNT
%destructor { live--; } NAME
%%
list : NAME COUNT { printf("%p\n", &live); } ;
%%
int main(void) {
    int twice(int n) { return 2 * n; }
    return twice(yyparse());
}
