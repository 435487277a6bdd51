//! `%fallback`

use yy_tests::{Finish, Finished, Scratch};

use crate::harness::{Case, check};

/// A name of this type gets the text as typed, or else the alias or the name.
macro_rules! valued {
    ($($name:literal $option:literal $ty:literal $value:literal),* $(,)?) => {[$(Case {
        name: $name,
        grammar: concat!("%token <", $ty, "> ID\n%type <", $ty, r#"> s
%token IF "if" ELSE
%fallback ID IF ELSE "do"
%%
s: ID | '!' "do" ID { $3 };
%%
pub struct Own(String);
impl From<&str> for Own { fn from(text: &str) -> Self { Self(text.into()) } }
impl Own { #[allow(dead_code)] fn as_bytes(&self) -> &[u8] { self.0.as_bytes() } }
"#),
        scanner: concat!($option, "\n%%\n[iI][fF] return IF;\nelse return ELSE;\ndo|! return yytext;\n"),
        checks: concat!(
            "let text = |value: ", $ty, "| value", $value, ".to_vec();",
            r#"assert_eq!(text(parse("iF".as_ref()).unwrap()), b"iF");
            assert_eq!(text(parse("!dodo".as_ref()).unwrap()), b"do");
            assert_eq!(text(Parser::new().parse_tokens([Token::IF]).unwrap()), b"if");
            assert_eq!(text(Parser::new().parse_tokens([Token::ELSE]).unwrap()), b"ELSE");"#
        ).replace("'input", "'_").leak(),
    }),*]};
}

/// The states after `'a' 'c'` and `'b' 'c'` are one in LALR, which reduces on `KEY` in both.
macro_rules! by_method {
    ($($method:literal),*) => {[$(Case {
        name: $method,
        grammar: concat!("%define lr.type ", $method, r#"
%token <String> ID
%token KEY
%type <String> s c
%fallback ID KEY
%%
s: 'a' c KEY { $2 + " key" } | 'b' c ';' { $2 };
c: 'c' { "bare".into() } | 'c' ID { $2 };
"#),
        scanner: "%%\nK return KEY;\nx return ID(yytext.into());\n. return yytext;\n",
        checks: r#"parses!("acK" => "\"bare key\"", "bcK;" => "\"K\"", "acxK" => "\"x key\"",
            "bcKK" => "1:4: unexpected KEY, expected ';'",
            "bc" => "1:3: unexpected end of input, expected ID or ';'");"#,
    }),*]};
}

const RECOVERY: Case = Case {
    name: "recovery",
    grammar: r#"%token <String> ID SAME
%token KEY
%start list one
%type <Vec<String>> list
%type <String> one
%fallback ID KEY SAME
%%
list: %empty { vec![] } | list one { $1.push($2); $1 };
one: '(' ID ')' { format!("{} {:?}", $2, @2.range()) } | '(' error ID ';' { format!("skipped to {}", $3) }
   | '[' check ID { $3 } | '[' error KEY { "key".into() };
check: '!' { YYERROR; } | '!' '!';
"#,
    scanner: "%%\nK return KEY;\nS return SAME(\"own\".into());\nx return ID(yytext.into());\n. return yytext;\n",
    checks: r#"assert_eq!(parse("(K)(S)").unwrap(), ["K 1..2", "own 4..5"]);
let recovered = |text| Parser::new().parse_one_recovering(text).0.unwrap();
assert_eq!(recovered("(xK;"), "skipped to K");
assert_eq!(recovered("(x((K;"), "skipped to K");
assert_eq!(recovered("[!K"), "key");"#,
};

const PUSHED_LISTS: Case = Case {
    name: "pushed_lists",
    grammar: r#"%define api.push-pull both
%token <String> ID
%token KEY "key"
%start names marked
%type <Vec<String>> names
%type <(bool, Vec<String>)> marked
%fallback ID KEY
%rule parens(X) <X>: '(' X ')' { $2 };
%%
names: parens(separated_list(',', ID));
marked: KEY? ID+ { ($1.is_some(), $2) };
"#,
    scanner: "%%\nK return KEY;\n. return yytext;\n",
    checks: r#"assert_eq!(parse("(K,K)").unwrap(), ["K", "K"]);
let mut push = Parser::new().into_push_marked();
push.feed(Token::KEY);
assert_eq!(push.expected().iter().map(ExpectedToken::name).collect::<Vec<_>>(), ["ID"]);
push.feed(Token::KEY);
assert_eq!(push.finish().unwrap(), (true, vec!["key".to_owned()]));"#,
};

/// Only the bottom of the stack tells what `K` is. What one list showed must not hold for the next.
const LONG_LISTS: Case = Case {
    name: "long_lists",
    grammar: r#"%token ID KEY
%type <Vec<usize>> s
%type <usize> list
%fallback ID KEY
%%
s: %empty { vec![] } | s 'a' list KEY { $1.push($3); $1 } | s 'b' list ';' { $1.push($3); $1 };
list: %empty { 0 } | ID list { $2 + 1 };
"#,
    scanner: "%%\nK return KEY;\nx return ID;\n. return yytext;\n",
    checks: r#"let text = format!("b{};a{}K", "K".repeat(200_000), "x".repeat(100));
assert_eq!(parse(&text).unwrap(), [200_000, 100]);"#,
};

#[test]
fn keywords_count_as_names_and_have_their_values() {
    let mut cases = vec![RECOVERY, PUSHED_LISTS, LONG_LISTS];
    cases.extend(by_method!("lalr", "ielr", "lr1", "slr", "lr0"));
    cases.extend(valued! {
        "string" "" "String" ".as_bytes()",
        "borrowed" "" "&'input str" ".as_bytes()",
        "boxed" "" "Box<str>" ".as_bytes()",
        "shared" "" "std::rc::Rc<str>" ".as_bytes()",
        "cow" "" "std::borrow::Cow<'input, str>" ".as_bytes()",
        "own" "" "Own" ".as_bytes()",
        "bytes_of_text" "" "&'input [u8]" "",
        "bytes" "%option bytes" "Vec<u8>" "",
        "text_of_bytes" "%option bytes" "&'input str" ".as_bytes()",
    });
    check(&cases);
}

fn run(command: &[&str], declarations: &str) -> Finished {
    let scratch = Scratch::new();
    let rules = "%%\ns: ID | A ID;\n%%\npub struct Own;";
    scratch.write("test.y", format!("%scanner \"test.l\" %token ID A B\n{declarations}\n{rules}"));
    scratch.write("test.l", "%%\na return A;\nb return B;\n");
    scratch.ryacc(command).arg("test.y").finish("")
}

#[test]
fn misuse_is_refused_at_its_line() {
    let refused = [
        ("%fallback ID", "names no keyword"),
        ("%fallback ID ID", "falls back to itself"),
        ("%fallback ID A %fallback A B", "which falls back to `ID`"),
        ("%fallback ID A %fallback A ID", "which falls back to"),
        ("%fallback ID A %fallback B A", "two fallbacks"),
        ("%fallback s A", "is a nonterminal"),
        ("%fallback ID C", "is not a token"),
        ("%fallback ID \"c\"", "is not a token"),
        ("%fallback ID error", "neither a name nor a keyword"),
        ("%fallback <u8> ID A", "takes no type"),
        ("%fallback ID A %type <u8> A", "cannot fall back to `ID`, of type `()`"),
        ("%fallback ID A %type <i64> ID", "cannot make a `i64`"),
        ("%fallback ID A %type <&'static str> ID", "cannot make a `&'static str`"),
        ("%fallback ID A %type <Own> ID", "cannot make a `Own`"),
        ("%fallback ID A %define lr.type ll1", "`ll1` has no `%fallback`"),
    ];
    for (declarations, message) in refused {
        run(&["run", "-Wnone"], declarations).ends_with(1, &[message, "test.y:2:"]);
    }
}

#[test]
fn the_commands_know_of_it() {
    let parse = |flags: &[&str]| run(&[&["parse"], flags].concat(), "%fallback ID A B");
    let parsed = parse(&["--tokens", "A A", "--tree", "--trace", "-Wall"]);
    assert_eq!(parsed.stderr, "");
    assert!(parsed.stdout.contains("[A ID]") && parsed.stdout.ends_with("├── A\n└── ID\n"));
    parse(&["--tokens", "B B"]).ends_with(1, &["unexpected B, expected end of input"]);
    parse(&["--tokens", "B", "--method", "backtrack"]).ends_with(1, &["has no `%fallback`"]);
    run(&["transform"], "%fallback ID B").ends_with(0, &["`%fallback` is left out"]);
}
