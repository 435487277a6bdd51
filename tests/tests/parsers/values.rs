//! Where a rule's value comes from, and what an action can name.

use crate::harness::{Case, WORDS, check};

const ORIGINS: Case = Case {
    name: "origins",
    grammar: r#"%token <i64> NUM
%token <String> ID
%field seen: Vec<String>
%type <Vec<String>> top list
%type <String> word
%%
top: unit list { $2 } ;
unit: %empty { 1 + 2 } | '!' { self.seen.pop() } ;
list: word              { vec![$1] }
    | list ',' word     { $$.push($3) }
    | list ';' word     { $$ = $1; $$.insert(0, $3); }
    | list '+' word     { $$.push($3); $$ }
    | list '-' word     { $$ = vec![$3]; $$.extend($1); $$ }
    | list '*' NUM      { for _ in 0..$3 { $1.push("x".into()); } }
    | list '/' NUM      { if $3 > 0 { $1.clear() } }
    | list '%' NUM      { if $3 > 0 { $1 } else { Vec::new() } }
    | list '^' NUM      { match $3 { 0 => YYERROR, _ => $1 } }
    | list '&' NUM      { if $3 > 0 { $$ = Vec::new(); } }
    | list '=' NUM      { if $3 > 0 { $$ = $1; } else { YYERROR; } }
    | list '.'          { $1.reverse(); }
    | list '~'          {}
    | list '#' word
    ;
word: ID | NUM { format!("<{}>", $1) } | '(' word[inner] ')' { $inner } ;
"#,
    scanner: WORDS,
    checks: r#"parses! {
        "! a, 1" => "[\"a\", \"<1>\"]", "a; b" => "[\"b\", \"a\"]", "a + b" => "[\"a\", \"b\"]",
        "a - b" => "[\"b\", \"a\"]", "a * 1" => "[\"a\", \"x\"]", "a / 1" => "[]", "a / 0" => "[\"a\"]",
        "a % 0" => "[]", "a ^ 1" => "[\"a\"]", "a & 0" => "[\"a\"]", "a & 1" => "[]",
        "a, b. ~ # c" => "[\"b\", \"a\"]", "a = 1" => "[\"a\"]", "a ^ 0" => "1:1: syntax error",
    }"#,
};

const REFERENCES: Case = Case {
    name: "references",
    grammar: r#"%union { n: i64, text: String }
%token <n> NUM
%token <text> ID
%token <char> '+' '-'
%field log: Vec<String>
%type <n> sum
%type <char> sign
%%
top: sum { self.log.push($sum.to_string()); }
   | ID NUM ':' names
   | '[' ID { $2.push('!'); } <usize>{ $ID.len() }[length] ID <n>{ $$ = 7; } ']'
     { self.log.push(format!("{} {} {} {}", $2, $length, $5, $<n>6)); }
   ;
sum[total]: NUM | sum[left] sign NUM[the.right]
     { $total = if $sign == '+' { $left + $[the.right] } else { $left - $3 }; } ;
sign: '+' | '-' ;
names: name | names ',' { $<n>-1 += 1; } ID { self.log.push(format!("{} {}", $<i64>-1, $4)); } ;
name: ID { self.log.push(format!("{} {} {}", $<text>-2, $<n>-1, $1)); } ;
"#,
    scanner: "%%\n[0-9]+ return NUM(yytext.parse()?);\n[a-z]+ return ID(yytext.into());\n\" \"\n. return yytext;",
    checks: r#"let log = |text| { let mut parser = Parser::new(); parser.parse(text).unwrap(); parser.fields.log };
        assert_eq!(log("5 - 2 + 1"), ["4"]);
        assert_eq!(log("int 4 : a, b"), ["int 4 a", "5 b"]);
        assert_eq!(log("[ ab c ]"), ["ab! 3 c 7"]);"#,
};

const LOCATIONS: Case = Case {
    name: "locations",
    grammar: r#"%locations
%token <i64> NUM
%token <String> ID
%type <String> top
%type <Span> none
%type <Vec<usize>> lines
%%
top: ID none NUM[n] { format!("{:?} {:?} {:?} {:?}", @1.start..@1.end, $2.range(), @n.range(), @$.range()) }
   | '!' lines { format!("{:?}", $2) } ;
none: %empty { @$ } ;
lines: ID NUM { vec![@1.first_line, @1.first_column, @2.first_line, @$.last_line, @$.last_column] } ;
"#,
    scanner: WORDS,
    checks: r#"parses! { " ab  12 " => "\"1..3 3..3 5..7 1..7\"", "!\n ab\n123" => "\"[2, 2, 3, 3, 4]\"" }
        let (id, number) = (Token::ID("a".into()), Token::NUM(1));
        let spanned = Parser::new().parse_tokens([(id.clone(), 1..3), (number.clone(), 5..7)]);
        assert_eq!(spanned.unwrap(), "1..3 3..3 5..7 1..7");
        assert_eq!(Parser::new().parse_tokens([id, number]).unwrap(), "0..1 1..1 1..2 0..2");"#,
};

/// Every string of up to five tokens, which takes each way out of each rule.
const DROPS: Case = Case {
    name: "drops",
    grammar: r#"%{
use std::rc::Rc;
pub struct Held(#[allow(dead_code)] Rc<()>);
%}
%parse-param { count: Rc<()> }
%token <Held> A
%token <Box<Held>> B
%type <Held> list item
%%
list: item | list item | list error 'e' { yyerrok; } ;
item: A
    | B <Held>{ Held(self.count.clone()) } A { $2 }
    | B B { yyclearin; *$1 }
    | 'e' A { YYERROR; } | 'e' B { YYABORT; }
    | 'x' A { YYACCEPT($2); } | 'x' B { Err("no")? }
    | 'x' 'x' item { $3 }
    | 'x' 'e' A { panic!("in an action") }
    ;
"#,
    scanner: "",
    checks: r#"let count = Rc::new(());
        std::panic::set_hook(Box::new(|_| ()));
        let mut outcomes = [0; 3];
        for code in 0..6_usize.pow(5) {
            let held = || Held(count.clone());
            let tokens = (0..5).filter_map(|place| match code / 6_usize.pow(place) % 6 {
                0 => None,
                1 => Some(Token::A(held())),
                2 => Some(Token::B(Box::new(held()))),
                other => Some(Token::Char(['e', 'x', '?'][other - 3])),
            });
            let mut parser = Parser::new(count.clone());
            parser.set_depth_limit(4);
            let parse = std::panic::AssertUnwindSafe(move || parser.parse_tokens(tokens).is_ok());
            outcomes[std::panic::catch_unwind(parse).map_or(2, usize::from)] += 1;
            if Rc::strong_count(&count) != 1 { outcomes = [0; 3]; break; }
        }
        drop(std::panic::take_hook());
        assert!(outcomes.iter().all(|&times| times > 10), "{outcomes:?}");"#,
};

#[test]
fn values() {
    check(&[ORIGINS, REFERENCES, LOCATIONS, DROPS]);
}
