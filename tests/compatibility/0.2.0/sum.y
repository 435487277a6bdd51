/* Dense tables and a push parser. The examples in the API docs run this one. */
%scanner "sum.l"
%define api.push-pull both
%token <u8> NUM "number"
%type <u32> sum term
%%
sum  : term | sum '+' term  { $1 + $3 } ;
term : NUM { $1.into() } | '(' sum ')' { $2 } ;
