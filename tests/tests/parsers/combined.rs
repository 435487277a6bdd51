//! The forms that go beyond yacc, all in one grammar, and as users of other tools write them.

use crate::harness::{Case, WORDS, check};

const EVERYTHING: Case = Case {
    name: "everything",
    grammar: r#"%define parse.recovery repair
%define api.push-pull both
%expect 0
%start file expr
%token <i64> NUM "number"
%token <String> ID "name"
%fallback ID "let"
%type <Vec<i64>> file
%type <i64> statement expr
%type <fn(i64, i64) -> i64> op
%left '+' "minus"
%left '*'
%rule %inline parens (X) <X>: '(' X ')' { $X } ;
%%
file: statement* ;
statement: "let" ID '=' expr ';' { $expr } ;
expr: NUM | ID { $1.len() as i64 } | parens (expr) | expr op expr { $op($1, $3) }
    | '[' separated_list (',', expr) ','? ']' { $2.iter().sum() } ;
%inline op: '+' { |a, b| a + b } | "minus" { |a, b| a - b } | '*' { |a, b| a * b } ;
"#,
    scanner: "%%\nlet|minus return yytext;\n[0-9]+ return NUM(yytext.parse()?);\n\
              [a-z]+ return ID(yytext.into());\n\" \"\n. return yytext;\n",
    checks: r#"
parses! {
    "let let = 2 + let * (5 minus 1); let a = [] + [1] + [1, 2,];" => "[14, 4]",
    "let a = (1 + 2; a = 1;" => "1:15: missing ')'|1:17: missing 'let'",
}
assert_eq!(Parser::new().parse_expr_recovering("let * [1 + 2, 3").0, Some(18));

let mut push = Parser::new().into_push_expr();
Lexer::new("2 * let").spanned().for_each(|item| push.feed(item));
let next: Vec<_> = push.expected().iter().map(ExpectedToken::name).collect();
assert_eq!(next, ["'+'", "'minus'", "'*'", "end of input"]);
assert_eq!((push.status(), push.finish()), (PushStatus::Complete, Ok(6)));

let (mut seed, mut repaired) = (7u64, 0);
for length in (0..200).map(|round| round % 10) {
    let text: String = (0..length).map(|_| {
        seed = seed.wrapping_mul(6364136223846793005).wrapping_add(1);
        ["let ", "1 ", "1 + ", "2 * ", "minus ", "(", ")", "[", "]", ","][(seed >> 33) as usize % 10]
    }).collect();
    Lexer::new(&text).spanned().for_each(|item| push.feed(item));
    let pulled = Parser::new().parse_expr_tokens_recovering(Lexer::new(&text).spanned());
    assert_eq!(push.finish_recovering(), pulled, "{text}");
    assert_eq!(pulled.0, Parser::new().parse_expr_recovering(&text).0, "{text}");
    repaired += usize::from(pulled.0.is_some() && !pulled.1.is_empty());
}
assert!(repaired > 100, "{repaired}");

let tokens = [Token::NUM(100), Token::Char(')')];
tokens.iter().for_each(|token| push.feed(token.clone()));
for errors in [push.finish().unwrap_err(), Parser::new().parse_expr_tokens(tokens).unwrap_err()] {
    let errors = errors.locate("100 )");
    assert_eq!(errors.render("input", "100 )"), "error: unexpected ')'\n --> input", "no spans");
}
"#,
};

/// Each way in which a rule passes on `$1`, between two spellings of a type.
const RESPELLED: Case = Case {
    name: "respelled",
    grammar: r#"%code { type Numbers = Vec<i64>; type Number = i64; type Word = String; }
%token <i64> NUM
%token <String> ID
%type <std::vec::Vec<i64>> path
%type <Numbers> alias kept top
%type <Vec<Number>> pushed
%type <Word> other
%inline alias
%rule same(X) <std::option::Option<X>>: X? '.' ;
%%
top: '!' alias { $2 } | '#' kept { $2 } | '+' pushed { $2 } | path ';'
   | '-' other same(NUM) same(ID) { vec![$2.len() as i64, $3.unwrap(), $4.iter().len() as i64] } ;
path: NUM* ;
alias: NUM+ ;
kept: NUM* { $1.reverse(); } ;
pushed: NUM* ';' { $$.push(0); } ;
other: NUM { $$ = "assigned".to_owned(); } ;
"#,
    scanner: WORDS,
    checks: r##"parses! {
        "1 2;" => "[1, 2]", "! 1 2" => "[1, 2]", "# 1 2" => "[2, 1]", "+ 1;" => "[1, 0]",
        "- 1 2. ." => "[8, 2, 0]",
    }"##,
};

#[test]
fn the_forms_work_together() {
    check(&[EVERYTHING, RESPELLED]);
}
