%%
\{ "{"
\} "}"
\[ "["
\] "]"
, ","
: ":"
true "TRUE"
false "FALSE"
null "NULL"
-?[0-9][-+.eE0-9]* "NUMBER"
"[^"]*" "STRING"
[ ]+ ;
