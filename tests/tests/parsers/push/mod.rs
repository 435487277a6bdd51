//! Parsers that are fed one token at a time.

mod random;

use yy_tests::{Finish, Scratch};

use crate::harness::{Case, WORDS, check};

const QUESTIONS: Case = Case {
    name: "questions",
    grammar: r#"%define api.push-pull both
%token <i64> NUM "number"
%token <String> ID
%token LE "<=" BARE
%field seen: Vec<i64>
%type <i64> sum
%initial-action { self.seen.clear(); }
%%
sum: NUM { self.seen.push($1); $1 } | sum '+' NUM { self.seen.push($3); $1 + $3 }
   | sum "<=" "é\"" { YYACCEPT(-$1); } | sum BARE { YYABORT } ;
"#,
    scanner: WORDS,
    checks: r#"fn storable<T: Send + Sync + 'static>(value: T) -> T { value }
        let mut push: PushParser = storable(Parser::new().into_push());
        let next = |push: &PushParser| -> Vec<_> {
            push.expected().iter().map(|token| (token.name(), token.spelling())).collect()
        };
        assert_eq!((push.status(), next(&push)), (PushStatus::Incomplete, vec![("number", None)]));
        Lexer::new("1 + 2").spanned().for_each(|token| push.feed(token));
        assert_eq!((push.status(), &push.parser.fields.seen), (PushStatus::Complete, &vec![1, 2]));
        let mut all = next(&push);
        all.sort();
        assert_eq!(all, [("'+'", Some("+")), ("<=", Some("<=")), ("BARE", None), ("end of input", None)]);
        assert_eq!(push.expected().into_iter().filter(ExpectedToken::is_end).count(), 1);
        assert_eq!((push.finish(), &push.parser.fields.seen), (Ok(3), &vec![1, 2]));

        // The next token begins a new parse.
        assert_eq!(push.status(), PushStatus::Incomplete);
        [Token::NUM(5), Token::LE].into_iter().for_each(|token| push.feed(token));
        assert_eq!(push.parser.fields.seen, [5]);
        push.feed(Token::literal(push.expected()[0].spelling().unwrap()).unwrap());
        push.feed(Token::BARE);
        assert!(push.has_ended() && push.status() == PushStatus::Complete && next(&push).is_empty());
        assert_eq!(push.finish(), Ok(-5));
        assert_eq!(crate::shown(push.finish()), crate::shown(Parser::new().parse_tokens(None::<Token>)));

        for text in ["1 + + 2 3", "1 ? 2"] {
            Lexer::new(text).spanned().for_each(|token| push.feed(token));
            assert!(push.has_ended() && push.status() == PushStatus::Wrong && push.errors().len() == 1);
            assert_eq!(push.finish().unwrap_err().locate(text), parse(text).unwrap_err());
        }
        push.feed(Token::NUM(1));
        push.restart();
        push.feed(Token::NUM(2));
        assert_eq!((push.finish(), push.parser.parse("4")), (Ok(2), Ok(4)));"#,
};

const BORROWS: Case = Case {
    name: "borrows",
    grammar: r#"%define api.push-pull push
%generics <'out, 'unused>
%parse-param { out: &'out mut Vec<String> }
%token <&'input str> WORD
%type <Vec<&'input str>> words
%%
words: { vec![] } | words WORD { self.out.push(format!("{} {:?}", $2, @2.range())); $$.push($2); } ;
"#,
    scanner: "",
    checks: r#"struct Holder<'input, 'out>(PushParser<'input, 'out>);
        fn sendable(_: impl Future + Send) {}
        let (text, mut out) = (String::from("ab cd"), Vec::new());
        let mut held = Holder(Parser::new(&mut out).into_push());
        held.0.feed((Token::WORD(&text[..2]), 0..2));
        held.0.feed((3, Token::WORD(&text[3..]), 5));
        assert_eq!(held.0.finish(), Ok(vec!["ab", "cd"]));
        sendable(async move { std::future::ready(()).await; held.0.finish() });
        assert_eq!(out, ["ab 0..2", "cd 3..5"]);"#,
};

const DROPS: Case = Case {
    name: "drops",
    grammar: r#"%define api.push-pull both
%token <std::rc::Rc<()>> HELD
%%
list: HELD list | '!' { panic!("in an action"); } | '.' ;
"#,
    scanner: "",
    checks: r#"let held = std::rc::Rc::new(());
        let mut parser = Parser::new();
        parser.set_depth_limit(3);
        let mut push = parser.into_push();
        let feed = |push: &mut PushParser, count| {
            (0..count).for_each(|_| push.feed(Token::HELD(held.clone())));
            std::rc::Rc::strong_count(&held) - 1
        };
        assert_eq!(feed(&mut push, 2), 2);
        push.restart();
        assert_eq!(feed(&mut push, 1), 1);
        assert_eq!(feed(&mut push, 9), 0);
        assert_eq!(push.finish().unwrap_err()[0].kind(), ParseErrorKind::TooDeep);
        feed(&mut push, 1);
        let fails = std::panic::AssertUnwindSafe(|| push.feed(Token::Char('!')));
        assert!(std::panic::catch_unwind(fails).is_err());
        assert_eq!(feed(&mut push, 0), 0);
        push.feed(Token::Char('.'));
        assert_eq!(push.finish(), Ok(()));"#,
};

const NAMED_END: Case = Case {
    name: "named_end",
    grammar: "%define api.push-pull both\n%token END 0 \"the end\"\n%%\ns: 'a' END | 'b' END 'c' ;\n",
    scanner: "",
    checks: r#"for (letter, status) in [('a', PushStatus::Complete), ('b', PushStatus::Incomplete)] {
            let mut push = Parser::new().into_push();
            push.feed(Token::Char(letter));
            assert_eq!((push.status(), push.expected()[0].spelling()), (status, None));
            assert_eq!(push.finish().is_ok(), status == PushStatus::Complete);
        }"#,
};

const STARTS: Case = Case {
    name: "starts",
    grammar: r#"%define api.push-pull both
%start list item nothing
%token <&'input str> WORD
%type <Vec<&'input str>> list
%type <usize> item
%%
list: { vec![] } | list WORD { $$.push($2); } ;
item: '#' list ';' { $2.len() } | '!' { YYACCEPT(9); } ;
nothing: '.' ;
"#,
    scanner: "",
    checks: r#"let mut list: PushParser<'_> = Parser::new().into_push_list();
        list.feed(Token::WORD("a"));
        assert_eq!((list.status(), list.finish()), (PushStatus::Complete, Ok(vec!["a"])));
        let mut item: PushParser<'_, usize> = list.parser.into_push_item();
        assert_eq!((item.status(), item.expected().len()), (PushStatus::Incomplete, 2));
        [Token::Char('#'), Token::WORD("a"), Token::Char(';')].into_iter().for_each(|it| item.feed(it));
        assert_eq!((item.status(), item.finish()), (PushStatus::Complete, Ok(1)));
        item.feed(Token::Char('!'));
        assert_eq!(item.finish(), Ok(9));
        let mut nothing = item.parser.into_push_nothing();
        nothing.feed(Token::Char('.'));
        assert_eq!((nothing.status(), nothing.finish()), (PushStatus::Complete, Ok(())));"#,
};

/// The second `YYERROR` would repeat the first, so recovery drops a token that is not yet fed.
const REPEATED_ERROR: Case = Case {
    name: "repeated_error",
    grammar: r#"%define api.push-pull both
%field tries: usize
%%
s: 'a' bad 'c' ;
bad: 'x' | error { self.tries += 1; if self.tries < 3 { yyclearin; YYERROR; } } ;
"#,
    scanner: "",
    checks: r#"let (tokens, mut pull) = (|| "a??c".chars().map(Token::Char), Parser::new());
        let (mut push, mut has_waited) = (Parser::new().into_push(), false);
        for token in tokens() {
            push.feed(token);
            has_waited |= push.expected().is_empty() && !push.has_ended();
        }
        assert!(has_waited);
        assert_eq!(push.finish_recovering(), pull.parse_tokens_recovering(tokens()));
        assert_eq!((push.parser.fields.tries, pull.fields.tries), (3, 3));"#,
};

#[test]
fn push_parsers_do_as_documented() {
    check(&[QUESTIONS, BORROWS, DROPS, NAMED_END, STARTS, REPEATED_ERROR]);
}

#[test]
fn the_trace_is_that_of_the_pull_parser() {
    let scratch = Scratch::new();
    let grammar = r#"%define api.push-pull both
%debug
%%
list: %empty | list 'a' ';' | list error ';' ;
%%
fn main() {
    let tokens = || "a;aa;a;".chars().map(Token::Char);
    let _ = Parser::new().parse_tokens(tokens());
    eprintln!("====");
    let mut push = Parser::new().into_push();
    tokens().for_each(|token| push.feed(token));
    let _ = push.finish();
}
"#;
    scratch.write("traced.y", grammar);
    let trace = scratch.ryacc(&["run", "traced.y"]).finish("").stderr;
    let (pulled, pushed) = trace.split_once("====\n").expect(&trace);
    assert!(pulled.lines().count() > 20, "{pulled}");
    assert_eq!(pushed, pulled);
}

#[test]
fn ll1_is_refused() {
    let scratch = Scratch::new();
    scratch.write("g.y", "%define api.push-pull both\n%%\ns: 'a';\n");
    let errors = scratch.ryacc(&["--method", "ll1", "g.y"]).finish("").stderr;
    assert!(errors.contains("error: an `ll1` parser cannot be fed"), "{errors}");
    assert!(errors.contains("g.y:1:23") && !scratch.path("y_tab.rs").exists(), "{errors}");
}
