/* Settings such as `ports = [80, 443];`. There is no %scanner: the tokens come from logos. */
%{
use crate::{Setting, Value};
%}

%token <&'input str> NAME "name" STRING "string"
%token <i64> NUMBER "number"

%type <Vec<Setting<'input>>> settings
%type <Setting<'input>> setting
%type <Value<'input>> value
%type <Vec<Value<'input>>> values

%%
settings : %empty              { Vec::new() }
         | settings setting    { $$.push($2); }
         | settings error ';'  { yyerrok; }
         ;

setting  : NAME '=' value ';'  { Setting { name: $1, value: $3, span: @$.range() } }
         ;

value    : NUMBER              { Value::Number($1) }
         | STRING              { Value::String($1) }
         | '[' ']'             { Value::List(Vec::new()) }
         | '[' values ']'      { Value::List($2) }
         ;

values   : value               { vec![$1] }
         | values ',' value    { $$.push($3); }
         ;
