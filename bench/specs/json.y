/* RFC 8259. A value is a hash of its tree, so that no allocator is measured. */
%{
use crate::checksum::mix;
%}

%scanner "json.l"

%token <usize> STRING NUMBER
%token TRUE FALSE NIL
%type <u64> value elements members

%%
value    : NIL                           { $$ = 1; }
         | TRUE                          { $$ = 2; }
         | FALSE                         { $$ = 3; }
         | NUMBER                        { $$ = mix(4, $1 as u64); }
         | STRING                        { $$ = mix(5, $1 as u64); }
         | '[' ']'                       { $$ = 6; }
         | '[' elements ']'              { $$ = mix(7, $2); }
         | '{' '}'                       { $$ = 8; }
         | '{' members '}'               { $$ = mix(9, $2); }
         ;

elements : value
         | elements ',' value            { $$ = mix($1, $3); }
         ;

members  : STRING ':' value              { $$ = mix($1 as u64, $3); }
         | members ',' STRING ':' value  { $$ = mix(mix($1, $3 as u64), $5); }
         ;
