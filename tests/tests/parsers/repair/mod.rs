//! `%define parse.recovery repair`.

mod commands;
mod together;

use crate::harness::{Case, WORDS, check};

/// `repairs!` checks a slice and a reader: the value, and each error after a `|`.
macro_rules! with_helpers {
    ($checks:literal) => {
        concat!(include_str!("helpers.rs.in"), $checks)
    };
}

const STATEMENTS: Case = Case {
    name: "statements",
    grammar: r#"%define parse.recovery repair
%token <i64> NUM "number"
%token <String> ID "name"
%type <Vec<String>> list
%type <i64> expr
%left '+'
%left '/'
%%
list : %empty { Vec::new() } | list ID '=' expr ';' { $$.push(format!("{}{}", $2, $4)); } ;
expr : NUM | expr '+' expr { $1 + $3 } | '(' expr ')' { $2 }
     | expr '/' expr { if $3 == 0 { yyerror("by zero"); YYERROR; } $1 / $3 } ;
"#,
    scanner: WORDS,
    checks: with_helpers!(
        r#"
repairs! {
    "a = 1; b = 2;" => "[a1, b2]",
    "a = (1 + 2; b = 2;" => "[a3, b2]|1:11: missing ')'",
    "a = 1 + + 2;" => "[a3]|1:9: unexpected '+'",
    "a = (1 + 2(;" => "[a3]|1:11: unexpected '(' in place of ')'",
    "a = 1\nb = 2\nc = 3" => "[a1, b2, c3]|2:1: missing ';'|3:1: missing ';'|3:6: missing ';'",
    "a = (1;\nb = 2);" => "[a1, b2]|1:7: missing ')'|2:6: unexpected ')'",
    "a = ((1" => "[a1]|1:8: missing ')', ')' and ';'",
    "a = 1 + ; b = 2;" => "[a1, b2]|1:9: missing number",
    "a = 1; b = ; c = 3;" => "[a1, c3]|1:12: missing number",
    "a = 1; b = (" => "[a1]|1:13: missing number, ')' and ';'",
    "a = 1 ? + 2; b = 3 $;" => "[a3, b3]|1:7: no questions|1:20: unexpected '$'",
    "a = 1 + + ? 2;" => "[a3]|1:9: unexpected '+' and the token after it|1:11: no questions",
    "a = 1 1; b = 2; ? c = 3;" => "[a2, b2, c3]|1:7: missing '+'|1:17: no questions",
    "a = 1; b = 1 / 0; c = 3;" => "[a1, c3]|1:12: by zero",
    "a = 1; b = 1 / 0" => "[a1]|1:17: missing ';'|1:12: by zero",
}
let errors = parse("a = (1 + 2(;").unwrap_err();
let repair = errors[0].repair().unwrap();
assert_eq!((repair.inserted(), repair.deleted(), repair.popped()), (&["')'".to_owned()][..], 1, 0));
assert_eq!(repair.deleted_span().unwrap().range(), 10..11);
assert_eq!((errors[0].token(), errors[0].text()), (Some("'('"), "("));
assert_eq!(errors[0].expected(), ["'+'", "'/'", "')'"]);

let (value, errors) = Parser::new().parse_recovering(&format!("a = {}1", "(".repeat(20_000)));
assert_eq!((value.unwrap(), errors.len()), (vec!["a1".to_owned()], 1));
assert_eq!(errors[0].repair().unwrap().inserted().len(), 20_001);
let (value, errors) = Parser::new().parse_recovering(&"a = 1 ".repeat(3000));
assert_eq!((value.unwrap().len(), errors.len()), (3000, 3000));
let (value, errors) = Parser::new().parse_recovering(&format!("a = 1; {} b = 2;", ")".repeat(3000)));
assert_eq!((value.unwrap().len(), errors.len()), (2, 1));
assert_eq!(errors[0].repair().unwrap().deleted(), 3000);

let tokens = [Token::ID("a".into()), Token::NUM(1), Token::Char(';')];
let (value, errors) = Parser::new().parse_tokens_recovering(tokens);
assert_eq!((value.unwrap(), errors[0].message()), (vec!["a1".to_owned()], "missing '='"));
assert_eq!(errors[0].span().range(), 1..2);

let broken = std::io::Read::chain(&b"a = 1 b = 2; "[..], &b"\xff"[..]);
let (_, errors) = Parser::new().parse_reader_recovering(broken);
assert_eq!((errors[0].message(), errors.len()), ("missing ';'", 2));
"#
    ),
};

const PLACES: Case = Case {
    name: "places",
    grammar: r#"%define parse.recovery repair
%field heard: Vec<String>
%token <i64> NUM
%token <String> ID
%type <Vec<String>> list
%%
list : %empty { Vec::new() }
     | list ID NUM ';' { $$.push(format!("{:?} {:?} {}:{}", @2.range(), @4.range(), @4.first_line, @4.first_column)); } ;
%%
impl Fields {
    fn yyerror(&mut self, error: &ParseError) {
        self.heard.push(format!("{error} {:?}", error.repair().unwrap().inserted()));
    }
}
"#,
    scanner: WORDS,
    checks: with_helpers!(
        r#"
repairs! { "a 1\n b 2;\nc 3 ;" => "[0..1 3..3 1:4, 5..6 8..9 2:5, 10..11 14..15 3:5]|2:2: missing ';'" }
let mut parser = Parser::new();
assert!(parser.parse("a 1 b 2;").is_err() && parser.parse("a 1;").is_ok());
assert_eq!(parser.fields.heard, ["1:5: missing ';' [\"';'\"]"]);
"#
    ),
};

const ERROR_RULES: Case = Case {
    name: "error_rules",
    grammar: r#"%define parse.recovery repair
%token <i64> NUM
%token <String> ID
%type <Vec<i64>> list
%type <i64> item
%%
list : %empty { Vec::new() }
     | list item { $$.push($2); } ;

item : ID '=' NUM ';' { if $3 > 9 { YYERROR; } $3 } | error ';' { -1 } ;
"#,
    scanner: WORDS,
    checks: with_helpers!(
        r#"
repairs! {
    "a 1; b = 2;" => "[1, 2]|1:3: missing '='",
    "a = ; b = 2;" => "[-1, 2]|1:5: unexpected ';', expected NUM",
    "a = 10; ; b = 2;" => "[-1, 2]|1:1: syntax error",
    "a = 1; b =" => "[1]|1:11: missing NUM and ';'",
}
"#
    ),
};

/// Its actions undo repairs, and reach below their rules.
const HOSTILE: Case = Case {
    name: "hostile",
    grammar: r#"%define parse.recovery repair
%code { use std::rc::Rc; }
%field count: Rc<()>
%token <Rc<()>> NUM
%type <Rc<()>> item items
%%
items : %empty { self.count.clone() } | items item { drop($1); $2 } ;
item  : NUM ';' | '(' items ')' { $2 } | '!' { YYERROR; } NUM { $3 }
      | '[' NUM below ']' { $2 } | '<' items '>' { if Rc::strong_count(&$2) > 0 { YYERROR; } $2 }
      | '-' { yyclearin; } NUM '-' { $3 } ;
below : %empty { assert!(Rc::strong_count(&$<Rc<()>>0) > 1 && @$.start == @$.end); } ;
"#,
    scanner: "%%\n1  return NUM(self.count.clone());\n.  return yytext;\n",
    checks: r#"
let (mut seed, mut values) = (1u64, 0);
for length in (0..400).map(|round| round % 25) {
    let text: String = (0..length).map(|_| {
        seed = seed.wrapping_mul(6364136223846793005).wrapping_add(1);
        b"11;;()![]<>-?"[(seed >> 33) as usize % 13] as char
    }).collect();
    let mut parser = Parser::new();
    let (value, errors) = parser.parse_recovering(&text);
    assert!(value.is_some() || !errors.is_empty(), "{text}");
    values += usize::from(value.is_some());
    drop(value);
    assert_eq!(Rc::strong_count(&parser.fields.count), 1, "{text}");
}
assert!(values > 385, "{values}");
"#,
};

#[test]
fn parsers_repair_their_input() {
    check(&[
        STATEMENTS,
        PLACES,
        ERROR_RULES,
        HOSTILE,
        together::FORMS,
        together::PUSHED,
        together::STEERED,
    ]);
}
