//! Generated code among the user's own types and names.

use crate::harness::{Case, check};

#[test]
fn generated_code_fits_in() {
    check(CASES);
}

const CASES: &[Case<'_>] = &[
    (
        "borrowing",
        r#"%token-type &'input str
%field words: Vec<&'input str>
%helper fn keep(&mut self) -> &'input str { self.words.push(yytext); input(); yytext }
%%
[a-z]+  return self.keep();
[0-9]+  { yyless(1); yyemit(yytext); }
"#,
        r#"let text = String::from("ab 12cd");
        let mut lexer = Lexer::new(&text);
        let found: Vec<&str> = lexer.by_ref().map(Result::unwrap).collect();
        assert_eq!((found, lexer.fields.words), (vec!["ab", "1", "2", "cd"], vec!["ab", "cd"]));"#,
    ),
    (
        "generics",
        r#"%generics <'names>
%token-type &'names str
%field names: &'names [String]
%%
[0-9]  return &self.names[yytext.parse::<usize>()?];
"#,
        r#"let names = ["a".to_owned(), "b".to_owned()];
        let mut lexer = Lexer::from_reader(&b"10"[..]);
        lexer.fields.names = &names;
        assert_eq!(shown!(lexer), "b|a");"#,
    ),
    (
        "shadowing",
        r#"%{
#[allow(dead_code)]
mod own {
    pub struct Result; pub struct Option; pub struct Box; pub struct Vec; pub struct Default;
    pub struct Iterator; pub struct Some; pub struct None; pub struct Ok; pub struct Err;
}
#[allow(unused_imports)]
use own::{Box, Default, Err, Iterator, None, Ok, Option, Result, Some, Vec};
struct Span(u8);
struct Condition(u8);
%}
%token-type u8
%x A
%field n: u8
%helper fn stop(&mut self) -> u8 { yyterminate() }
%%
a     { BEGIN(A); yyemit(Span(1).0); return Condition(2).0; }
<A>b  { if YY_START == A { self.n = self.stop(); } REJECT; }
"#,
        r#"assert!(Lexer::new("ab").flatten().eq([1, 2]));"#,
    ),
    (
        "like_c",
        r#"%token-type String
%{
use self::text::*;
mod text { pub use std::primitive::str as Text; pub use self::inner::length as strlen; mod inner { pub fn length(text: &str) -> usize { text.len() } } }
#[derive(Debug)]
enum Keyword { BEGIN, ECHO }
fn twice(yytext: &Text) -> String { yytext.repeat(2) }
%}
%%
a  { let (int, long) = (strlen(yytext), 1); return (int + long).to_string(); }
b  return format!("{:?} i++ printf()", [Keyword::BEGIN, Keyword::ECHO]);
c  { let input = twice(yytext); return input; }
"#,
        r#"tokens!("abc" => "2|[BEGIN, ECHO] i++ printf()|cc");"#,
    ),
    (
        "optional",
        r#"%token-type Option<u8>
%%
a  return Some(1);
b  return None;
"#,
        r#"let lexer = Lexer::from_reader(&b"ab"[..]);
        let found = std::thread::spawn(move || lexer.flatten().collect::<Vec<_>>());
        assert_eq!(found.join().unwrap(), [Some(1), None]);"#,
    ),
];
