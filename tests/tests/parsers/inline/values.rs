//! What the actions of inlined rules, and of the rules that use them, see and do.

use crate::harness::{Case, WORDS, check};

const OPERATORS: &str = r#"%token <i64> NUM
%token <String> ID
%type <String> e
%type <char> op sum minus
%left '+' '-'
%left '*'
%right '^'
%precedence NEGATE
%inline op sum minus
%%
e: NUM { $1.to_string() } | ID
 | e[left] op e[right] { format!("({}{}{})", $left, $op, $right) }
 | minus e { format!("({}{})", $1, $2) }
 | '!' minus e %prec '+' { format!("(!{})", $3) } ;
op: sum | '*' { '*' } | '*' '*' %prec '^' { '^' } ;
sum: '+' { '+' } | '-' { '-' } ;
minus: '-' %prec NEGATE { '~' } ;
"#;

const GROUPING: &str = r#"parses! {
    "1+2*3-4" => "\"((1+(2*3))-4)\"", "-1*2" => "\"((~1)*2)\"", "!-1*2+3" => "\"((!(1*2))+3)\"",
    "1**2*3" => "\"((1^2)*3)\"",
}"#;

const FAILURES: Case = Case {
    name: "failures",
    grammar: r#"%token <i64> NUM
%token <String> ID
%field log: Vec<String>
%field live: Rc<()>
%type <Rc<()>> held checked
%inline checked end
%%
list: %empty | list item ;
item: held checked held checked end { self.log.push("item".into()); drop($2); } ;
held: ID { self.log.push($1); self.live.clone() } ;
checked: held NUM {
    self.log.push($2.to_string());
    match $2 { 1 => YYERROR, 2 => YYABORT, 3 => Err("three")?, 4 => yyerror("four"), _ => {} }
    $1
} ;
end: ';' | error '.' { yyerrok; self.log.push("mended".into()); } ;
list: list error '!' ;
%%
use std::rc::Rc;
"#,
    scanner: WORDS,
    checks: r#"for (input, log, result) in [
        ("a b 0 c d 5;", "a b c d 0 5 item", "()"),
        ("a b 0 c d 1; ! a b 0 c d 0;", "a b c d 0 1 a b c d 0 0 item", "1:9: syntax error"),
        ("a b 4 c d 1; !", "a b c d 4 1", "1:3: four|1:9: syntax error"),
        ("a b 2 c d 0;", "a b c d 2", "1:3: parsing was aborted"),
        ("a b 0 c d 3;", "a b c d 0 3", "1:9: three"),
        ("a b 0 c d 0 0 .", "a b c d 0 0 mended item", "1:13: unexpected NUM, expected ';'"),
    ] {
        let mut parser = Parser::new();
        assert_eq!(crate::shown(parser.parse(input)), result);
        assert_eq!(parser.fields.log.join(" "), log);
        assert_eq!(Rc::strong_count(&parser.fields.live), 1, "{input}");
    }"#,
};

const STACK: Case = Case {
    name: "stack",
    grammar: r#"%token <i64> NUM
%token <String> ID
%type <String> top rest
%type <i64> some
%inline some
%%
top: ID rest { $2 } ;
rest: NUM { $1 += 1; } some <i64>{ $1 * 100 + @3.end as i64 } ';'
      { format!("{} {} {} {} {:?}", $<String>0, $1, $3, $4, @0.range()) } ;
some: %empty { 0 } | NUM | '(' NUM { $2 *= 2; } NUM ')' { $2 + $4 } ;
"#,
    scanner: WORDS,
    checks: r#"parses! {
        "a 1 ;" => "\"a 2 0 203 0..1\"", "a 1 7;" => "\"a 2 7 205 0..1\"",
        "a 1 (3 4);" => "\"a 2 10 209 0..1\"",
    }"#,
};

/// It has over 400 rules, and so the other kind of glue.
const MANY: Case = Case {
    name: "many",
    grammar: r#"%token <i64> NUM
%token <String> ID
%expect 0
%type <i64> top bit digit
%inline bit digit
%%
top: bit digit digit digit ID { $1 * 1000 + $2 * 100 + $3 * 10 + $4 } | '+' NUM { $2 } ;
bit: %empty { 0 } | '!' { 1 } ;
digit: '+' { 1 } | '-' { 2 } | '*' { 3 } | '/' { 4 } | '%' { 5 } | '#' NUM { $2 } ;
"#,
    scanner: WORDS,
    checks: r#"parses! { "+-* a" => "123", "! #9 % #7 a" => "1957", "+ 8" => "8" }"#,
};

const PREDICTIVE: Case = Case {
    name: "predictive",
    grammar: r#"%token <i64> NUM
%token <String> ID
%define lr.type ll1
%type <i64> top sign
%inline sign
%%
top: ID sign NUM { $2 * $3 } ;
sign: %empty { 1 } | '-' { -1 } ;
"#,
    scanner: WORDS,
    checks: r#"parses! { "a 2" => "2", "a -2" => "-2" }"#,
};

/// Of the instances of `placed`, one has an inlined argument and one has not.
const WITH_OTHER_FORMS: &str = r#"%token <i64> NUM
%token <String> ID
%expect 0
%rule parens(X) <X>: '(' X ')' { $2 } ;
%rule placed(X) <(X, usize)>: '@' X { ($2, @2.end) } ;
%type <String> top
%type <i64> signed
%type <Vec<i64>> numbers
%inline parens signed numbers '-'?
%%
top: parens(numbers) parens(signed)* placed(signed) placed(ID) parens(parens(ID))?
     { format!("{:?}", ($1, $2, $3, $4, $5)).replace('"', "") } ;
numbers: separated_list(',', signed) ;
signed: '-'? NUM { if $1.is_some() { -$2 } else { $2 } } ;
"#;

const TOGETHER: &str = r#"parses! {
    "(1,-2) (3) (-4) @-5 @a ((b))" => "\"([1, -2], [3, -4], (-5, 19), (a, 22), Some(b))\"",
    "() @5 @a" => "\"([], [], (5, 5), (a, 8), None)\"",
}"#;

#[test]
fn inlining_works_with_lists_and_rules_with_parameters() {
    check(&["lalr", "ll1"].map(|method| Case {
        name: method,
        grammar: format!("%define lr.type {method}\n{WITH_OTHER_FORMS}").leak(),
        scanner: WORDS,
        checks: TOGETHER,
    }));
}

#[test]
fn inlined_actions_run_as_they_are_written() {
    let by_method = ["lalr", "ielr", "lr1", "slr", "lr0"].map(|method| Case {
        name: method,
        grammar: format!("%define lr.type {method}\n{OPERATORS}").leak(),
        scanner: WORDS,
        checks: GROUPING,
    });
    check(&Vec::from_iter(by_method.into_iter().chain([FAILURES, STACK, MANY, PREDICTIVE])));
}
