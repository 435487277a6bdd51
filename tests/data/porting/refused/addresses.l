%{
int cells[4];
%}
%%
[a-z]   printf("%p\n", cells);
[0-9]   cells[0]++;
"!"     *((char *) cells + 5) = 1;
