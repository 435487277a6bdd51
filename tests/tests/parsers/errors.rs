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

#[test]
fn errors() {
    check(&[ACTION_WORDS, SYNTAX, ALWAYS_ENDS, CIRCLES]);
}
