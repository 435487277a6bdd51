//! Several start symbols.

use yy_tests::{Finish, Finished, Scratch};

use crate::harness::{Case, WORDS, check};

const MIXED: Case = Case {
    name: "mixed",
    grammar: r#"%token <i64> NUM
%token <&'input str> ID
%start file sum
%start Name a-mark sum
%type <Vec<i64>> file
%type <i64> sum
%type <&'input str> Name
%%
file: %empty { vec![] } | file sum ';' { $1.push($2); $1 } | file error ';' { $1 }
    | file '!' { YYACCEPT(vec![-1]) };
sum: NUM | sum '+' NUM { $1 + $3 };
Name: ID | '!' { YYACCEPT("bang") };
a-mark: %empty | '!' { YYACCEPT; };
"#,
    scanner: WORDS,
    checks: r#"use crate::shown;
assert_eq!(parse("1+2;3;").unwrap(), [3, 3]);
assert_eq!(parse_file("1;!").unwrap(), [-1]);
assert_eq!(parse_sum("1+2").unwrap(), 3);
assert_eq!((parse_Name("x").unwrap(), parse_Name("!").unwrap()), ("x", "bang"));
assert!(parse_a_mark("").is_ok() && parse_a_mark("!").is_ok());
assert_eq!(shown(parse_sum("")), "1:1: unexpected end of input, expected NUM");
assert_eq!(shown(parse_sum("1;")), "1:2: unexpected ';', expected '+' or end of input");
let mut parser = Parser::new();
assert_eq!(parser.parse_sum_tokens([Token::NUM(4)]).unwrap(), 4);
assert_eq!(parser.parse_file_recovering("+;2;").0.unwrap(), [2]);
assert_eq!(parser.parse_sum_tokens_recovering([Token::Char('+')]).0, None);"#,
};

macro_rules! by_method {
    ($($method:literal),*) => {[$(Case {
        name: $method,
        grammar: concat!("%define lr.type ", $method, r#"
%token <i64> NUM
%token <String> ID
%start pair item
%type <(i64, i64)> pair
%type <i64> item
%%
pair: item { } item { ($1, $3) };
item: NUM | '(' pair ')' { $2.0 * $2.1 } | ID { $1.len() as i64 };
"#),
        scanner: WORDS,
        checks: r#"parses!("1 (2 3)" => "(1, 6)", "1" => "1:2: unexpected end of input, expected NUM, ID or '('");
assert_eq!(Parser::new().parse_item_reader(&b"(2 abc)"[..]).unwrap(), 6);
assert_eq!(Parser::new().parse_pair_reader_recovering(&b"1 2"[..]).0, Some((1, 2)));
assert_eq!(crate::shown(parse_item("1 2")), "1:3: unexpected NUM, expected end of input");"#,
    }),*]};
}

const ONE_TYPE: Case = Case {
    name: "one_type",
    grammar: "%debug\n%token <i64> NUM\n%start a b\n%type <i64> a b\n%%\n\
              a: b b { $1 + $2 }; b: NUM | '!' { YYACCEPT(0) };",
    scanner: "",
    checks:
        "assert_eq!(Parser::new().parse_a_tokens([Token::NUM(1), Token::Char('!')]).unwrap(), 0);
             assert_eq!(Parser::new().parse_b_tokens([Token::NUM(1)]).unwrap(), 1);",
};

const INLINED: Case = Case {
    name: "inlined",
    grammar: r#"%token <i64> NUM
%token <String> ID
%start sum names
%type <i64> sum sign
%type <Vec<String>> names
%type <String> name
%inline sign name
%fallback ID '+'
%%
sum: NUM | sum sign NUM { $1 + $2 * $3 };
sign: '+' { 1 } | '-' { -1 } | '!' { YYACCEPT(0) };
names: name*;
name: ID | '!' { YYACCEPT(Vec::new()) };
"#,
    scanner: WORDS,
    checks: r#"parses!("5-2+1" => "4", "5!1" => "0");
assert_eq!(parse_names("a + b").unwrap(), ["a", "+", "b"]);
assert!(parse_names("a !").unwrap().is_empty());"#,
};

#[test]
fn each_start_symbol_gives_its_own_value_by_every_method() {
    let mut cases = vec![MIXED, ONE_TYPE, INLINED];
    cases.extend(by_method!("lalr", "ielr", "lr1", "slr", "lr0", "ll1"));
    check(&cases);
}

fn run(command: &[&str], grammar: &str) -> Finished {
    let scratch = Scratch::new();
    scratch.write("test.y", grammar);
    scratch.write("test.l", "%%\n. return yytext;\n");
    scratch.ryacc(command).arg("test.y").finish("")
}

#[test]
fn misuse_is_refused() {
    let refused = [
        ("%start a tokens\n%%\na: ; tokens: ;", "`parse_tokens` would have two meanings"),
        ("%start a-b a_b\n%%\na-b: ; a_b: ;", "`parse_a_b` would have two meanings"),
        ("%start a_reader a\n%%\na: ; a_reader: ;", "`parse_a_reader` would have two"),
        ("%start a b\n%%\na: ; b: ;\n%%\nfn parse_b() {}", "`parse_b` is generated"),
        ("%start a b\n%%\na: ; b: ;\n%%\nimpl Parser { fn parse_b_tokens() {} }", "is generated"),
        ("%start a b\n%type <u8> b\n%%\na: b {}; b: { YYACCEPT(1) };", "no one type"),
        ("%start a b\n%%\na: ; b: b 'x';", "`b` derives no sentence"),
        ("%start a 'x'\n%%\na: ;", "is a token"),
        ("%start a b\n%%\na: ;", "`b`"),
    ];
    for (grammar, message) in refused {
        for command in [&[][..], &["check"]] {
            let said = run(command, &format!("%scanner \"test.l\"\n{grammar}")).stderr;
            assert!(said.contains("error") && said.contains(message), "{grammar}\n{said}");
        }
    }
}

const AMBIGUOUS: &str = "%token N\n%start f e\n%%\nf: e | f e | f;\ne: N | e '+' e;";

#[test]
fn no_message_shows_a_selector() {
    for method in ["lalr", "ielr", "lr1", "slr", "lr0", "ll1"] {
        let said = run(&["check", "-Wall", "--method", method], AMBIGUOUS).stderr;
        assert!(said.contains("conflict") && !said.contains("$parse"), "{said}");
    }
}

/// The figures are those of Bison 3.8.2.
#[test]
fn check_counts_as_bison_does() {
    let json = run(&["check", "--json"], AMBIGUOUS).stdout.replace([' ', '\n'], "");
    for count in [r#""rules":6,"#, r#""states":12}"#, r#""shift_reduce":3"#] {
        assert!(json.contains(count), "{json}");
    }
}

#[test]
fn the_commands_take_a_start_symbol() {
    for command in [&["parse", "--trace", "--tree"][..], &["explain"]] {
        let from =
            |start| run(&[command, &["--start", start, "--tokens", "N N"]].concat(), AMBIGUOUS);
        let (accepted, rejected) = (from("f"), from("e"));
        assert!(accepted.stdout.contains("accept") && !accepted.stderr.contains("unexpected"));
        assert!(!accepted.stdout.contains("$parse"), "{}", accepted.stdout);
        assert!(rejected.stderr.contains("unexpected N, expected '+' or end of input"));
        assert!(from("g").stderr.contains("choose from `f`, `e`"));
    }
}

#[test]
fn transform_says_that_it_keeps_one() {
    run(&["transform"], AMBIGUOUS).ends_with(0, &["only the first start symbol"]);
}
