/* RFC 8259. `grammars/` adds the actions. */
%token <usize> STRING NUMBER
%token TRUE "true" FALSE "false" NIL "null"

%start value

%%
value    : NIL | TRUE | FALSE | NUMBER | STRING
         | '[' ']' | '[' elements ']'
         | '{' '}' | '{' members '}'
         ;

elements : value | elements ',' value ;
members  : STRING ':' value | members ',' STRING ':' value ;
