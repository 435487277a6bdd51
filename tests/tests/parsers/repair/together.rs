//! Repair beside the other forms that go beyond yacc.

use crate::harness::{Case, WORDS};

pub const FORMS: Case = Case {
    name: "forms",
    grammar: r#"%define parse.recovery repair
%start file call
%token <&'input str> NAME "name"
%token <String> LABEL
%token SHOW "show" END "end"
%fallback NAME SHOW
%fallback LABEL END
%type <Vec<String>> file
%type <String> call
%%
file : call* ;
call : SHOW '(' NAME* ')' ';' { $3.join("+") } | '@' LABEL ';' { $2 } ;
"#,
    scanner: "%option case-insensitive\n%%\nshow  return SHOW;\nend  return END;\n\
              [a-z]+  return NAME(yytext);\n[0-9]+  return LABEL(yytext.into());\n\
              \" \"  ;\n.  return yytext;\n",
    checks: r#"
let (value, errors) = Parser::new().parse_recovering("show a Show b); @ End; show(SHOW");
assert_eq!(value.unwrap(), ["a+Show+b", "End", "SHOW"]);
let messages: Vec<_> = errors.iter().map(ParseError::message).collect();
assert_eq!(messages, ["missing '('", "missing ')' and ';'"]);
let (value, errors) = Parser::new().parse_call_recovering("show(a b;");
assert_eq!((value.unwrap().as_str(), errors[0].message()), ("a+b", "missing ')'"));
"#,
};

pub const PUSHED: Case = Case {
    name: "pushed",
    grammar: r#"%define parse.recovery repair
%define parse.repair-lookahead 6
%define api.push-pull both
%token <i64> NUM
%token <String> ID
%type <String> items item
%%
items : %empty { String::new() } | items item { $1 + &$2 } ;
item  : ID '=' NUM ';' { if $3 == 0 { YYERROR; } format!("{}{}@{:?}", $1, $3, @$.range()) }
      | '(' items ')'  { format!("({})", $2) }
      | '[' items ']'  { $2 }
      | '[' error ']'  { "error".to_owned() } ;
"#,
    scanner: WORDS,
    checks: r#"
let (mut seed, mut repaired) = (7u64, 0);
for length in (0..200).map(|round| round % 20) {
    let text: String = (0..length).map(|_| {
        seed = seed.wrapping_mul(6364136223846793005).wrapping_add(1);
        ["a=1;", "b=2;", "c=0;", "a ", "=", "1 ", ";", "(", ")", "[", "]", "?"][(seed >> 33) as usize % 12]
    }).collect();
    let mut push = Parser::new().into_push();
    Lexer::new(&text).spanned().for_each(|item| push.feed(item));
    let pulled = Parser::new().parse_tokens_recovering(Lexer::new(&text).spanned());
    assert_eq!(push.finish_recovering(), pulled, "{text}");
    repaired += pulled.1.iter().filter(|error| error.repair().is_some()).count();
}
assert!(repaired > 165, "{repaired}");

let mut push = Parser::new().into_push();
push.feed(Token::Char(')'));
assert_eq!((push.status(), push.errors().len()), (yy_runtime::PushStatus::Wrong, 0));
Lexer::new("a=1; (").spanned().for_each(|item| push.feed(item));
assert_eq!(push.errors()[0].message(), "missing '('");
assert_eq!(push.expected().len(), 4);
"#,
};

/// The scanner gives a `RAW` only if the action has run, so no repair may read as far as one.
pub const STEERED: Case = Case {
    name: "steered",
    grammar: r#"%define parse.recovery repair
%define api.push-pull both
%token <String> ID "name" RAW
%type <Vec<String>> file
%type <String> item
%rule enclosed(Open, Inner, Close) <Inner>: Open Inner Close { $2 } ;
%%
file : item* ;
item : ID '=' enclosed('(', ID, ')') ';' { $1 + &$3 }
     | enclosed('[', item*, ']')         { $1.join("+") }
     | '<' { BEGIN(VERBATIM); } RAW '>'  { $3 } ;
"#,
    scanner: "%x VERBATIM\n%%\n[a-z]+  return ID(yytext.into());\n[ \\n]  ;\n.  return yytext;\n\
              <VERBATIM>[^>]+  { BEGIN(INITIAL); return RAW(yytext.into()); }\n",
    checks: r#"
for (text, items, said) in [
    ("a = (b; c = (d); <x = (;>", "ab cd x = (;", "1:7: missing ')'"),
    ("<;;> a = b);\nc = (d)); [e = (f);", ";; ab cd ef", "1:10: missing '('|2:8: unexpected ')'|2:20: missing ']'"),
    ("[a = (b) c = (d); <]>]", "ab+cd+]", "1:10: missing ';'"),
] {
    let (value, errors) = Parser::new().parse_recovering(text);
    let errors: Vec<_> = errors.iter().map(ToString::to_string).collect();
    assert_eq!((value.unwrap().join(" ").as_str(), errors.join("|").as_str()), (items, said));
}

// A push parser waits for just the tokens that the other reads, also where that reads on.
let mut seed = 3u64;
for length in (0..400).map(|round| round % 30) {
    let text: String = (0..length).map(|_| {
        seed = seed.wrapping_mul(6364136223846793005).wrapping_add(1);
        ["a=(b);", "c=(d);", "e=(f);", "[", "[", "]", "a ", "=", ")", ";"][(seed >> 33) as usize % 10]
    }).collect();
    let mut push = Parser::new().into_push();
    Lexer::new(&text).spanned().for_each(|item| push.feed(item));
    let pulled = Parser::new().parse_tokens_recovering(Lexer::new(&text).spanned());
    assert_eq!(push.finish_recovering(), pulled, "{text}");
}
"#,
};
