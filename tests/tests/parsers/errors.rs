//! Errors at run time, and recovery from them.

use crate::harness::{Case, WORDS, check};

const ACTION_WORDS: Case = Case {
    name: "action_words",
    grammar: r#"%token <i64> NUM "number"
%token <String> ID
%field heard: Vec<String>
%type <Vec<i64>> list
%type <i64> item
%%
list: { vec![] } | list item ';' { $$.push($2); }
    | list error ';' { $$.push(-i64::from(YYRECOVERING())); }
    | list error '.' { yyerrok; $$.push(-i64::from(YYRECOVERING())); } ;
item: NUM
    | '!' ID { yyerror(format!("no {}", $2)); 0 }
    | '#' { YYERROR; } | '#' '#' { yyerror("twice"); YYERROR; }
    | '^' { YYABORT } | '^' '^' { yyerror("stop"); YYABORT; }
    | '<' NUM { u8::try_from($2)?.into() }
    | '=' NUM { YYACCEPT(vec![$2]); } ;
%%
impl Fields { fn yyerror(&mut self, error: &ParseError) { self.heard.push(error.message().into()); } }
"#,
    scanner: WORDS,
    checks: r##"let run = |text| {
            let mut parser = Parser::new();
            let (value, errors) = parser.parse_recovering(text);
            assert_eq!(parse(text).err().map_or(0, |errors| errors.len()), errors.len());
            let columns: Vec<_> = errors.iter().map(ParseError::column).collect();
            format!("{value:?} {columns:?} {}", parser.fields.heard.join("|"))
        };
        assert_eq!(run("1; ! a; 2;"), "Some([1, 0, 2]) [4] no a");
        assert_eq!(run("#; 2;"), "Some([-1, 2]) [1] ");
        assert_eq!(run("# #; 2;"), "Some([-1, 2]) [1] twice");
        assert_eq!(run("1; ^; 2;"), "None [4] ");
        assert_eq!(run("^^; 2;"), "None [1] stop");
        assert!(run("1; < 300; 2;").starts_with("None [4] out of range"));
        assert_eq!(run("1; = 5 junk"), "Some([5]) [] ");
        assert_eq!(run("?; = 5"), "Some([5]) [1] no questions");
        // Errors are silent until three tokens have shifted, unless `yyerrok` ran.
        assert_eq!(run("?; ?; 1; ?;"), "Some([-1, -1, 1, -1]) [1, 10] no questions|no questions");
        assert_eq!(run("?. ? ? ?."), "Some([0, 0]) [1, 4] no questions|no questions");
        assert_eq!(run("1 2 3"), "None [3] unexpected number, expected ';'");
        use std::error::Error;
        let errors: Box<dyn Error + Send + Sync> = parse("< 300").unwrap_err().into();
        assert!(errors.source().unwrap().is::<std::num::TryFromIntError>());"##,
};

const SYNTAX: Case = Case {
    name: "syntax",
    grammar: r#"%token <i64> NUM "number"
%token <String> ID
%left '+'
%left '*'
%%
e: e '+' e | e '*' e | NUM suffix | '(' e ')' | '(' '.' { YYACCEPT; } ;
suffix: | '!' ;
"#,
    scanner: WORDS,
    checks: r#"parses! {
            "1 + * 2" => "1:5: unexpected '*', expected number or '('",
            "(1\n é" => "2:2: unexpected 'é', expected '+', '*', ')' or '!'",
            "(. 1 1" => "()",
        }
        let error = &parse("1 +\n ab").unwrap_err()[0];
        assert_eq!((error.span().range(), error.line(), error.column()), (5..7, 2, 2));
        assert_eq!((error.token(), error.text(), error.expected().join(" ").as_str()), (Some("ID"), "ab", "number '('"));
        let nested = |depth| "(".repeat(depth) + "1" + &")".repeat(depth);
        assert_eq!(parse(&nested(900_000)), Ok(()));
        assert_eq!(parse(&nested(1_000_001)).unwrap_err()[0].kind(), ParseErrorKind::TooDeep);
        let mut parser = Parser::new();
        parser.set_depth_limit(10);
        assert_eq!(parser.parse(&nested(20)).unwrap_err()[0].kind(), ParseErrorKind::TooDeep);
        assert_eq!(parser.parse(&nested(5)), Ok(()));"#,
};

/// Bison's parser never ends on this, nor on the next.
const ALWAYS_ENDS: Case = Case {
    name: "always_ends",
    grammar: r#"%token <i64> NUM
%token <String> ID
%%
list: | list NUM | list error { yyerrok; } ;
"#,
    scanner: WORDS,
    checks: r#"let (value, errors) = Parser::new().parse_recovering("1 a 2 ? 3");
        assert_eq!((value, errors.len()), (Some(()), 2));"#,
};

const CIRCLES: Case = Case {
    name: "circles",
    grammar: "%start top\n%%\nround: circle;\ntop: circle;\ncircle: round | 'a';",
    scanner: "",
    checks: r#"let errors = Parser::new().parse_tokens([Token::Char('a')]).unwrap_err();
        assert_eq!(errors[0].kind(), ParseErrorKind::NoProgress);"#,
};

/// Characters on both sides of the end of ASCII, and tokens that come without spans.
const BARE_TOKENS: Case = Case {
    name: "bare_tokens",
    grammar: "%token WORD\n%%\ntop: WORD '\\x7f' '\u{80}' '→';",
    scanner: "",
    checks: r#"let all = [Token::WORD, Token::Char('\x7f'), Token::Char('\u{80}'), Token::Char('→')];
        assert_eq!(Parser::new().parse_tokens(all), Ok(()));
        for at in 0..all.len() {
            for stranger in ['\0', '~', '\u{81}', char::MAX] {
                let mut tokens = all;
                tokens[at] = Token::Char(stranger);
                assert_eq!(Parser::new().parse_tokens(tokens).unwrap_err()[0].span().range(), at..at + 1);
            }
            let cut_short = Parser::new().parse_tokens(all[..at].iter().copied());
            assert_eq!(cut_short.unwrap_err()[0].span().range(), at..at);
        }"#,
};

const ASKS_AGAIN: Case = Case {
    name: "asks_again",
    grammar: "%token END 0\n%%\ntop: 'a' END END;",
    scanner: "",
    checks: r#"let mut items = [Some(Token::Char('a')), None].into_iter();
        let tokens = std::iter::from_fn(|| items.next().expect("asked again after the end"));
        assert_eq!(Parser::new().parse_tokens(tokens), Ok(()));"#,
};

#[test]
fn errors() {
    check(&[ACTION_WORDS, SYNTAX, ALWAYS_ENDS, CIRCLES, BARE_TOKENS, ASKS_AGAIN]);
}
