//! What a recursive-descent parser does at run time.

use yy_tests::{Finish, Scratch};

use crate::harness::{Case, WORDS, check};

const EXPRESSIONS: Case = Case {
    name: "expressions",
    grammar: r#"%define lr.type ll1
%token <i64> NUM "number"
%token <String> ID
%type <i64> expr rest term list more
%%
expr: term rest { $1 + $2 };
rest: '+' term rest { $2 + $3 } | %empty { 0 };
term: NUM | '(' expr ')' { $2 } | '[' list ']' { $2 } | ID { YYACCEPT($1.len() as i64); };
list: expr more { $1 - $2 };
more: ',' list { $2 } | %empty { 0 };
"#,
    scanner: WORDS,
    checks: r#"parses! {
            "1 + (2 + 3) + [9, 5, 1]" => "11",
            "1 + abc junk" => "3",
            "[1 2" => "1:4: unexpected number, expected '+', ']' or ','",
            "1 )" => "1:3: unexpected ')', expected '+' or end of input",
            "1 + %" => "1:5: unexpected '%', expected number, ID, '(' or '['",
            "1 ?" => "1:3: no questions",
        }
        let on_small_stack = std::thread::Builder::new().stack_size(1 << 20).spawn(|| {
            assert_eq!(parse(&("1+".repeat(100_000) + "1")), Ok(100_001));
            assert_eq!(parse(&format!("[{}1]", "1,".repeat(100_000))), Ok(1));
            let nested = |depth| parse(&format!("{}1{}", "(".repeat(depth), ")".repeat(depth)));
            assert_eq!(nested(1999), Ok(1));
            let errors = nested(100_000).unwrap_err();
            assert_eq!(errors[0].kind(), ParseErrorKind::TooDeep);
            assert!(errors[0].message().ends_with("limit of 4000 calls"), "{errors}");
        });
        on_small_stack.unwrap().join().unwrap();
        let mut parser = Parser::new();
        parser.set_depth_limit(10);
        assert_eq!(parser.parse("((1))"), Ok(1));
        assert_eq!(parser.parse(&"1+".repeat(20)).unwrap_err()[0].kind(), ParseErrorKind::TooDeep);"#,
};

const ACTIONS: Case = Case {
    name: "actions",
    grammar: r#"%define lr.type ll1
%token <i64> NUM
%token <String> ID
%field heard: Vec<String>
%initial-action { self.heard.push("start".into()); }
%type <i64> top rest
%%
top: NUM rest { self.heard.push(format!("{:?} {}", @$.range(), @2.last_column)); $2 }
   | ID { $1.push('!'); } ID { yyerror($1 + &$3); 0 } | '#' { YYERROR; } | '^' { YYABORT; };
rest: '-' NUM <i64>{ $<i64>0 - $2 } rest { $4 } | %empty { *&$<i64>0 };
%%
impl Fields { fn yyerror(&mut self, error: &ParseError) { self.heard.push(error.to_string()); } }
"#,
    scanner: WORDS,
    checks: r##"let run = |text| {
            let mut parser = Parser::new();
            let (value, errors) = parser.parse_recovering(text);
            format!("{value:?} {} {}", errors.len(), parser.fields.heard.join("|"))
        };
        assert_eq!(run(" 9 - 3 - 2"), "Some(4) 0 start|1..10 11");
        assert_eq!(run("a b"), "Some(0) 1 start|1:1: a!b");
        assert_eq!(run("9 -"), "None 1 start|1:4: unexpected end of input, expected NUM");
        assert_eq!(run("#"), "None 1 start");
        assert_eq!(run("^"), "None 1 start");"##,
};

const FEEDBACK: Case = Case {
    name: "feedback",
    grammar: r#"%define lr.type ll1
%token <String> RAW
%type <Vec<String>> items
%type <String> item
%%
items: item items { $2.insert(0, $1); $2 } | %empty { vec![] };
item: '<' raw RAW { BEGIN(INITIAL); $3 };
raw: %empty { BEGIN(TEXT); };
"#,
    scanner: "%x TEXT\n%%\n\"<\" return '<';\n<TEXT>.. return RAW(yytext.into());\n",
    checks: r##"parses! { "<<<<ab" => r#"["<<", "ab"]"# }"##,
};

const DANGLING_ELSE: Case = Case {
    name: "dangling_else",
    grammar: r#"%define lr.type ll1
%expect 1
%token <i64> NUM
%token <String> ID
%type <String> stmt else
%%
stmt: '<' stmt else { format!("({}{})", $2, $3) } | ID | NUM { $1.to_string() };
else: %empty { String::new() } | '>' stmt { format!(" else {}", $2) };
"#,
    scanner: WORDS,
    checks: r#"parses! {
            "< < a > b" => "\"((a else b))\"",
            "< a > b >" => "1:9: unexpected '>', expected end of input",
        }"#,
};

const NAMES: Case = Case {
    name: "names",
    grammar: r#"%define lr.type ll1
%token PLUS END_OF_INPUT self
%%
parser: token a.b a_b Ok Self Parsed YY_STARTS;
token: PLUS | '+' | END_OF_INPUT | self | "self" | '\n' | '\r' | "é" | "1" | '_' | "*/";
a.b: ; a_b: ; Ok: ; Self: ; Parsed: ; YY_STARTS: ;
"#,
    scanner: "",
    checks: r#"for token in [Token::PLUS, Token::Char('+'), Token::literal("é").unwrap()] {
            assert_eq!(Parser::new().parse_tokens([token]), Ok(()));
            assert!(Parser::new().parse_tokens([token, token]).is_err());
        }"#,
};

#[test]
fn values_errors_and_limits() {
    check(&[EXPRESSIONS, ACTIONS, FEEDBACK, DANGLING_ELSE, NAMES]);
}

#[test]
fn the_code_reads_as_the_grammar_does() {
    let scratch = Scratch::new();
    scratch.write("test.y", EXPRESSIONS.grammar);
    scratch.ryacc(&["test.y"]).finish("").quiet_success();
    let function = "
    fn rest(parser: &mut Descent<'_>) -> Parsed {
        match parser.peek()? {
            // Rule 2. rest: '+' term rest
            token::PLUS => {
                parser.expect(token::PLUS)?;
                parser.call(term)?;
                parser.tail_call(rest, 2)
            }
            // Rule 3. rest: %empty
            _ => {
                parser.also_expected(&[token::PLUS]);
                parser.reduce(3)
            }
        }
    }
";
    let code = scratch.read("y_tab.rs");
    assert!(code.contains(function), "{code}");
}

#[test]
fn run_traces_tokens_and_reductions() {
    let scratch = Scratch::new();
    scratch.write("test.y", "%scanner \"test.l\"\n%%\ns: 'a' s | ;");
    scratch.write("test.l", "%%\n. return yytext;\n");
    let traced = ["Shifting token 'a'\nNow at end of input.\nReducing stack by rule 2"];
    scratch.ryacc(&["run", "--method=ll1", "-t", "test.y"]).finish("a").ends_with(0, &traced);
}
