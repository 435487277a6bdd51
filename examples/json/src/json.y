/* The grammar of RFC 8259. */
%{
use std::borrow::Cow;

use crate::Value;
use crate::literals::{number, unescape};
%}

%scanner "json.l"

%token <Cow<'input, str>> STRING "string"
%token <f64> NUMBER "number"
%token TRUE "true" FALSE "false" NULL "null"

%type <Value<'input>> value
%type <Vec<Value<'input>>> elements
%type <Vec<(Cow<'input, str>, Value<'input>)>> members

%%
value    : "null"                        { Value::Null }
         | "true"                        { Value::Bool(true) }
         | "false"                       { Value::Bool(false) }
         | NUMBER                        { Value::Number($1) }
         | STRING                        { Value::String($1) }
         | '[' ']'                       { Value::Array(Vec::new()) }
         | '[' elements ']'              { Value::Array($2) }
         | '{' '}'                       { Value::Object(Vec::new()) }
         | '{' members '}'               { Value::Object($2) }
         ;

elements : value                         { vec![$1] }
         | elements ',' value            { $$.push($3); }
         ;

members  : STRING ':' value              { vec![($1, $3)] }
         | members ',' STRING ':' value  { $$.push(($3, $5)); }
         ;
