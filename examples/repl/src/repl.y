// No action changes anything, so the prompt may parse an entry as often as it likes.

%{
use crate::{Entry, Value, Variables};
%}

%define api.push-pull both
%scanner "repl.l"
%generics <'session>
%parse-param { variables: &'session Variables }

%token <i64> NUMBER "number"
%token <&'input str> NAME "name"
%type <Entry<'input>> entry
%type <Value> expr

%nonassoc '<'
%left '+' '-'
%left '*' '/'
%precedence NEGATION

%%

entry : %empty               { Entry::Blank }
      | "let" NAME '=' expr  { Entry::Let($NAME, $expr) }
      | expr                 { Entry::Show($expr) }
      ;

expr  : NUMBER                   { Ok($1) }
      | NAME                     { self.value_of($1) }
      | expr '<' expr            { apply($1, $3, |left, right| Some(i64::from(left < right))) }
      | expr '+' expr            { apply($1, $3, i64::checked_add) }
      | expr '-' expr            { apply($1, $3, i64::checked_sub) }
      | expr '*' expr            { apply($1, $3, i64::checked_mul) }
      | expr '/' expr            { apply($1, $3, i64::checked_div) }
      | '-' expr %prec NEGATION  { apply(Ok(0), $2, i64::checked_sub) }
      | '(' expr ')'             { $2 }
      | "if" expr[test] "then" expr[yes] "else" expr[no] "end"
                                 { $test.and_then(|test| if test != 0 { $yes } else { $no }) }
      ;

%%

impl Fields<'_> {
    fn value_of(&self, name: &str) -> Value {
        self.variables.get(name).copied().ok_or_else(|| format!("`{name}` has no value"))
    }
}

fn apply(left: Value, right: Value, operation: fn(i64, i64) -> Option<i64>) -> Value {
    operation(left?, right?).ok_or_else(|| "overflow, or division by zero".to_owned())
}
