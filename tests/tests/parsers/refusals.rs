//! What gets a message of our own, and not one from rustc about generated code.

use yy_tests::{Finish, Finished, Scratch};

fn run(command: &[&str], grammar: &str, scanner: &str) -> Finished {
    let scratch = Scratch::new();
    scratch.write("test.y", grammar);
    scratch.write("test.l", scanner);
    scratch.ryacc(command).arg("test.y").finish("")
}

const HEAD: &str = "%token <i64> N\n%token <String> S\n%token K\n%type <i64> e\n";

/// Each has one fault after `HEAD`, which `check` shows too.
const REFUSED: &[(&str, &str)] = &[
    ("%%\ne: S;", "type clash: `e` is of type `i64`, but this rule gives it `S`"),
    ("%%\ne: K;", "which has no value"),
    ("%%\ne: %empty;", "this empty rule gives it no value"),
    ("%%\ne: K N { $2; };", "remove the last `;`"),
    ("%%\ne: K { $1 };", "%token <Type> K"),
    ("%%\ne: '+' { $1 };", "%token <char> '+'"),
    ("%%\ne: u { $1 }; u: K;", "%type <Type> u"),
    ("%%\ne: N { $2 };", "there is no `$2`"),
    ("%%\ne: N N { $N };", "ambiguous"),
    ("%%\ne: N[left] { $lefft };", "left"),
    ("%%\ne: N { $0 };", "$<Type>0"),
    ("%%\ne: N { $<String>1 };", "not `String`"),
    ("%%\ne: K { 1 } N { $2 };", "<Type>{ ... }"),
    ("%%\ne: S { $$ += 1; };", "used before it is assigned"),
    ("%%\ne: K N { if $2 > 0 { $$ = $2; } else { yyerror(\"no\"); } };", "every way through"),
    ("%%\ne: K N { if $2 > 0 { 1 } else { 2 }; };", "remove the last `;`"),
    ("%%\ne: N { return 1; };", "cannot `return`"),
    ("%%\ne: N { YYACCEPT; };", "needs a value"),
    ("%%\ne: S { $1.parse().unwrap_or_else(|_| YYERROR) };", "inside a closure"),
    ("%%\ne: N { yyerror(\"bad {}\", $1); };", "format!"),
    ("%%\ne: N { self.yyerror(\"bad\"); };", "is the hook"),
    ("%%\ne: N { BEGIN(A); };", "needs a scanner"),
    ("%%\ne: K { yytext.len() };", "has no `yytext`"),
    ("%%\ne: K { yylineno };", "@1.first_line"),
    ("%%\ne: N;\n%%\nfn yyerror(message: &str) {}", "outside `impl Fields`"),
    ("%%\ne: N;\n%%\nimpl Fields { fn yyerror(&mut self, text: &str) {} }", "wrong shape"),
    ("%token <&'a str> R\n%%\ne: N | R N { $2 };", "%generics <'a>"),
    ("%token <&str> R\n%%\ne: N | R N { $2 };", "'input"),
    ("%token a.b a_b\n%%\ne: N a.b a_b;", "two meanings"),
    ("%token Char\n%%\ne: N Char;", "two meanings"),
    ("%token <i64> '+'\n%%\ne: '+';", "no room for a value"),
];

#[test]
fn each_fault_gets_one_message() {
    for (rest, phrase) in REFUSED {
        for command in [&["-Wnone"][..], &["check", "-Wnone"]] {
            let finished = run(command, &format!("{HEAD}{rest}"), "");
            finished.ends_with(1, &[phrase, "test.y:"]);
            assert_eq!(finished.stderr.matches("-->").count(), 1, "{}", finished.stderr);
        }
    }
}

#[test]
fn faults_beside_a_scanner() {
    for (items, scanner, phrase) in [
        ("", "a return N;", "write `N(value)`"),
        ("", "a return K(1);", "carries no value"),
        ("", "a return KK;", "no token `KK`"),
        ("", ". return yytext[0];", "write `return yytext`"),
        ("enum Token { A }", "a return K;", "`Token` is generated"),
        ("fn parse() {}", "a return K;", "`parse` is generated"),
        ("", "a return K;\n%%\nstruct Fields;", "%field"),
    ] {
        let grammar = format!("%scanner \"test.l\"\n{HEAD}%%\ne: N S K;\n%%\n{items}");
        run(&[], &grammar, &format!("%%\n{scanner}")).ends_with(1, &[phrase]);
    }
}

#[test]
fn a_value_that_looks_thrown_away_draws_a_warning() {
    let grammar = format!("{HEAD}%%\ne: N S K N {{ $1 + $4; }};");
    run(&[], &grammar, "").ends_with(0, &["thrown away"]);
    run(&["check"], &grammar, "").ends_with(0, &["thrown away"]);
}

#[test]
fn check_leaves_the_values_of_other_languages_alone() {
    for grammar in [
        "%token N\n%%\ne: N | e N { $$ = $1 + $2; };",
        "%union { int n; char *s; }\n%token <s> S\n%type <n> e\n%%\ne: S;",
        "%token <String> S\n%type <Node> e\n%%\ne: S | e S { $$ = new Node($2); };",
        "%scanner \"test.l\"\n%%\ne: 'a' { printf(\"%d\", $1); };",
    ] {
        run(&["check"], grammar, "%%\na return 'a';").success();
    }
}
