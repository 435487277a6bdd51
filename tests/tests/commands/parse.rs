//! `ryacc parse`

use yy_tests::{Finish, Finished, Scratch};

const GRAMMAR: &str = r#"%scanner "s.l"
%token NUM "number" LE "<="
%left '+' "<="
%%
e: e '+' e { $$ = $1 + $3; } | e LE e | '(' e ')' | NUM | '[' list ']';
list: %empty | list NUM;
"#;

const SCANNER_IN_C: &str = r#"%x NOTE
%%
[0-9]+    { yylval.number = atoi(yytext); return (NUM); }
"<="      return LE;
"{"       BEGIN NOTE;
<NOTE>"}" { BEGIN(INITIAL); }
<NOTE>.   ;
"!"       |
"?"       { if (strict) return NUM; }
"$"       return 0;
[ \n]     { /* skip */ }
.         return yytext[0];
"#;

fn parse(arguments: &[&str], input: &str) -> Finished {
    parse_with(GRAMMAR, SCANNER_IN_C, arguments, input)
}

fn parse_with(grammar: &str, scanner: &str, arguments: &[&str], input: &str) -> Finished {
    let scratch = Scratch::new();
    scratch.write("g.y", grammar);
    scratch.write("s.l", scanner);
    scratch.ryacc(&["parse", "-Wnone", "g.y"]).args(arguments).finish(input)
}

#[test]
fn a_token_may_be_written_in_any_of_its_ways() {
    for tokens in ["NUM + NUM LE NUM", "number '+' \"number\" \"<=\" NUM $", "(NUM+NUM)<=NUM"] {
        assert_eq!(parse(&["--tokens", tokens], "").quiet_success(), "accepted\n");
    }
    let phrases = ["no token `NUMM`", "did you mean `NUM`?", "`e` is a nonterminal"];
    parse(&["--tokens", "NUMM + e"], "").ends_with(1, &phrases);
    let message = "<tokens>:1:6: unexpected end of input, expected number, '(' or '['";
    parse(&["--tokens", "NUM +"], "").ends_with(1, &[message]);
}

#[test]
fn the_derivations_replace_from_either_side() {
    let derive = |side| parse(&["--tokens", "[ ] + NUM", "--derivation", side], "").success();
    let left = "e ⇒ e '+' e\n  ⇒ '[' list ']' '+' e\n  ⇒ '[' ']' '+' e\n  ⇒ '[' ']' '+' NUM\n";
    let right = "e ⇒ e '+' e\n  ⇒ e '+' NUM\n  ⇒ '[' list ']' '+' NUM\n  ⇒ '[' ']' '+' NUM\n";
    assert_eq!([derive("left"), derive("right")], [left, right]);
}

#[test]
fn text_goes_through_a_scanner_in_c() {
    let tree = parse(&["--tree"], "12 {a ! note} + [] $ ?").quiet_success();
    let expected = "\
e
├── e
│   └── NUM \"12\"
├── '+'
└── e
    ├── '['
    ├── list
    │   └── ε
    └── ']'
";
    assert_eq!(tree, expected);
}

#[test]
fn an_action_stands_in_the_way_only_if_it_runs() {
    let stopped = parse(&[], "1 +\n !");
    stopped.ends_with(1, &["s.l:9:11", "it runs for the input at 2:2"]);
    assert!(stopped.stdout.is_empty() && !stopped.stderr.contains("unexpected"));
    assert_eq!(parse(&[], "1 !").stdout, "");
    let rejected = parse(&[], "1 # !");
    rejected.ends_with(1, &["<stdin>:1:3: unexpected '#'"]);
    assert!(!rejected.stderr.contains("s.l"));

    let steering = "%scanner \"s.l\"\n%token NUM LE\n%%\ns: NUM { BEGIN(NOTE); } NUM;";
    parse_with(steering, SCANNER_IN_C, &[], "1 2").ends_with(1, &["g.y:4:8", "steers the scanner"]);
    parse_with("%%\ns: 'a';", "", &[], "a").ends_with(1, &["no `%scanner`", "--tokens"]);
}

#[test]
fn errors_and_recovery_are_those_of_the_compiled_parser() {
    let (scratch, input) = (Scratch::with_programs(), "1 + * 2\n)\n2 ? é\nx = = 1\n(1\n3 +");
    let compiled = scratch.ryacc(&["run", "calc.y"]).finish(input).success();
    let parsed = scratch.ryacc(&["parse", "calc.y", "--trace"]).finish(input);
    assert_eq!(compiled.lines().count(), 6);
    let errors = parsed.stderr.lines().filter_map(|line| line.strip_prefix("error: <stdin>:"));
    assert_eq!(errors.collect::<Vec<_>>(), compiled.lines().collect::<Vec<_>>());
    for step in ["pop '+'", "shift error", "discard '*'", "$ lines [error '\\n']"] {
        assert!(parsed.stdout.contains(step), "no {step:?} in:\n{}", parsed.stdout);
    }
    assert_eq!(parsed.status, Some(1));
}

#[test]
fn deep_and_endless_parses_end() {
    let deep = format!("{}1{}", "(".repeat(50_000), ")".repeat(50_000));
    assert_eq!(parse(&[], &deep).success(), "accepted\n");
    parse(&["-Dparse.depth-limit=9"], &deep).ends_with(1, &["limit of 9"]);
    let cyclic = "%start s\n%%\na: a | 'x';\ns: a;";
    parse_with(cyclic, "", &["--tokens", "x"], "").ends_with(1, &["round in a circle"]);
}

#[test]
fn the_trace_is_the_one_in_the_manual() {
    let grammar = "%token NUM\n%%\nsum: sum '+' NUM | NUM;";
    let trace = parse_with(grammar, "", &["--tokens", "NUM+NUM", "--trace"], "").success();
    let page = yy_tests::read_page("docs/commands.md");
    assert!(page.contains(&format!("```text\n{trace}```")), "{trace}");
}
