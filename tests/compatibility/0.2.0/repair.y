/* Repair, a trace, and a fallback, on tokens from another lexer. */
%define parse.recovery repair
%define parse.trace
%token <String> NAME
%token NIL "nil" END "end"
%fallback NAME END
%type <Vec<String>> list
%type <String> item
%%
list : '(' separated_list(',', item) ')' { $2 } ;
item : NAME | NIL { String::new() } ;
