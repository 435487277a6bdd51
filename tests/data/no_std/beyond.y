%{
use alloc::vec::Vec;
%}
%scanner "sum.l"
%define api.push-pull both
%define parse.recovery repair
%start settings sum
%token <i64> NUM
%token <&'input str> NAME
%token LET
%fallback NAME LET
%type <Vec<(&'input str, i64)>> settings
%type <(&'input str, i64)> setting
%type <i64> sum sign
%inline sign
%left '+' '-'
%rule parens(X) <X>: '(' X ')' { $2 } ;
%%
settings : setting* ;
setting  : NAME '=' parens(separated_list(',', sum)) ';'  { ($1, $3.iter().sum()) }
         | LET NAME '=' sum ';'                           { ($2, $4) }
         ;
sum      : '-'? NUM      { if $1.is_some() { -$2 } else { $2 } }
         | sum sign sum  { $1 + $2 * $3 }
         ;
sign     : '+' { 1 } | '-' { -1 } ;
