//! What gets a message of our own, and not one from rustc about generated code.

use yy_tests::{Finish, Finished, Scratch};

fn generate(scanner: &str) -> Finished {
    let scratch = Scratch::new();
    scratch.write("test.l", scanner);
    scratch.rlex(&["test.l"]).finish("")
}

/// Each file has one fault.
const REFUSED: &[(&str, &str)] = &[
    ("%token-type &'input str\n%%\na unput('b');", "`unput` cannot be used where types borrow"),
    ("%field t: &'input str\n%%\na yypush_input(r);", "`yypush_input` cannot be used where"),
    ("%field t: &'a str\n%%\na", "%generics <'a>"),
    ("%%\na\n%%\nfn yywrap() -> bool { true }", "outside `impl Fields`"),
    ("%%\na\n%%\nimpl Fields { fn yywrap(&mut self) -> i32 { 1 } }", "wrong shape"),
    ("%%\na return 1;", "%token-type"),
    ("%token-type u8\n%%\na return;", "gives no token"),
    ("%token-type String\n%%\na return Err(\"no\");", "Err(error)?"),
    ("%token-type T\n%%\na return Some(T);\n%%\nstruct T;", "the scanner wraps it"),
    ("%x STRING\n%%\na BEGIN(STRNG);\n<STRING>b", "STRING"),
    ("%%\na yylineno += 1;", "counts lines itself"),
    ("%%\n<<EOF>> REJECT;", "no match to `REJECT`"),
    ("%%\na (0..1).for_each(|_| yyterminate());", "inside a closure"),
    ("%%\na\n%%\nfn show() { println!(\"{}\", yytext); }", "only in actions"),
    ("%%\na\n%%\nimpl Fields { fn f(&mut self) { BEGIN(INITIAL); } }", "%helper"),
    (
        "%helper fn h(&self) {}\n%%\na\n%%\nimpl Fields { fn f(&self) { self.h(); } }",
        "`h` works only",
    ),
    ("%%\na\n%%\nfn main() { yylex(); }", "Lexer::from_reader"),
    ("%{\nlet mut count = 0;\n%}\n%%\na", "%field"),
    ("%field n: u8\n%%\na { self.n++; }", "+= 1"),
    ("%helper fn h(&self, yytext: &str) {}\n%%\na", "cannot name a variable"),
    ("%before-action { break; }\n%%\na", "cannot skip"),
    ("%{\nint n;\n%}\n%%\na n++;\nb printf(\"b\");\n%%\nint main() { yylex(); }", "written in C"),
    ("%%\na { printf(\"%s\", yytext); }", "written in C"),
];

#[test]
fn each_fault_gets_one_message() {
    for (scanner, phrase) in REFUSED {
        let finished = generate(scanner);
        finished.ends_with(1, &[phrase, "test.l:"]);
        assert_eq!(finished.stderr.matches("-->").count(), 1, "{}", finished.stderr);
    }
}

#[test]
fn a_token_without_return_draws_a_warning() {
    generate("%token-type T\n%%\na { T::A(1) }").ends_with(0, &["thrown away"]);
    let scanner = "%token-type T\n%s A\n%%\na ECHO\nb { BEGIN A }\nc BEGIN(A)\nd self.v.pop()";
    generate(scanner).quiet_success();
}

#[test]
fn a_token_may_bear_the_name_of_an_action_word() {
    let grammar = "%scanner \"test.l\"\n%token BEGIN ECHO\n%%\ns: BEGIN ECHO { print!(\"ok\"); };";
    let scanner = "%%\nb return BEGIN;\ne return ECHO;";
    assert_eq!(yy_tests::run_grammar(grammar, scanner, "be").success(), "ok");
}
