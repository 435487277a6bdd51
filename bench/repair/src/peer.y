%start value
%%
value -> ():
      "NULL" { } | "TRUE" { } | "FALSE" { } | "NUMBER" { } | "STRING" { }
    | "[" "]" { } | "[" elements "]" { } | "{" "}" { } | "{" members "}" { } ;
elements -> (): value { } | elements "," value { } ;
members -> (): "STRING" ":" value { } | members "," "STRING" ":" value { } ;
