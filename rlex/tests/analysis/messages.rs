//! Faulty and doubtful files, and what is said of them.

use rlex::analysis::analyse;
use rlex::spec::Overrides;
use yy_common::diagnostic::{Diagnostic, Diagnostics};
use yy_common::source::Source;
use yy_tests::Random;

fn messages(text: &str) -> Vec<String> {
    let (source, mut diagnostics) = (Source::new("test.l", text), Diagnostics::new());
    let analysis = analyse(&source, &Overrides::default(), &mut diagnostics);
    assert_eq!(analysis.is_none(), diagnostics.has_errors());
    diagnostics.extend(analysis.into_iter().flat_map(|analysis| analysis.spec.refusals));
    let show = |found: Diagnostic| {
        assert!(!found.help.is_empty(), "{found:?}");
        assert!(source.text().get(found.primary.span.range()).is_some(), "{text:?}: {found:?}");
        let place = source.position(found.primary.span.start);
        let labels = found.secondary.into_iter().map(|label| label.message);
        let details: Vec<String> = labels.chain(found.notes).chain(found.help).collect();
        format!(
            "{}:{} {:?}: {} | {}",
            place.line,
            place.column,
            found.severity,
            found.message,
            details.join(" | ")
        )
    };
    diagnostics.into_sorted().into_iter().map(show).collect()
}

/// Each message must begin as expected.
#[track_caller]
fn check(text: &str, expected: &[&str]) {
    let found = messages(text);
    let agree =
        found.len() == expected.len() && found.iter().zip(expected).all(|(a, b)| a.starts_with(b));
    assert!(agree, "{text:.200}\nfound {found:#?}\nexpected {expected:#?}");
}

#[rustfmt::skip]
const FILES: &[(&str, &str)] = &[
    ("D a\n", "1:4 Error: the file has no `%%`"),
    ("#include <a.h>\n%%", "1:1 Error: this line is neither a definition nor a directive | code goes between"),
    ("%{\nuse a;\n%%", "1:1 Error: this `%{` is never closed"),
    ("%top{\n%%", "1:5 Error: the block of `%top` is never closed"),
    ("/* a\n%%", "1:1 Error: this comment is never closed"),
    ("%feild a: u8\n%%", "1:1 Error: unknown directive `%feild` | did you mean `%field`?"),
    ("%field a: u8\n%field a: u8\n%%", "2:8 Error: field `a` is declared twice"),
    ("%token-type\n%%", "1:1 Error: `%token-type` needs a type"),
    ("%token-type A\n%token-type B\n%%", "2:1 Error: `%token-type` is given twice"),
    ("%helper x\n%%", "1:1 Error: `%helper` needs a function"),
    ("%option noywrap\n%%", "1:9 Error: unknown option `noywrap` | did you mean `noyywrap`?"),
    ("%option token-limit=0\n%%", "1:9 Error: option `token-limit` needs a number"),
    ("%option extra-type=\"T *\"\n%%", "1:9 Error: option `extra-type` is not supported | declare"),
    ("D\n%%", "1:1 Error: definition `D` has no pattern"),
    ("D a\nD b\n%%", "2:1 Error: `D` is defined twice"),
    ("%x STRING\n%%\n<STRNG>a", "3:2 Error: unknown start condition `STRNG` | did you mean `STRING`?"),
    ("%%\n<= x", "2:1 Error: a `<` that begins a rule"),
    ("%%\n<*>{\na", "2:4 Error: this `{` opens a scope that is never closed"),
    ("%%\na {\nb { }\n%%\n}", "2:3 Error: this action's `{` is never closed"),
    ("%%\na |", "2:1 Error: the last rule's action is `|`"),
    ("%%\na\n%{ x(); %}", "3:4 Error: code between rules would never run"),
    ("%%\n<<EOF>>\n<INITIAL><<EOF>>", "3:10 Error: start condition `INITIAL` has two `<<EOF>>` rules"),
    ("digit [0-9]\n%%\n{digt}", "3:1 Error: unknown definition `digt` | did you mean `digit`?"),
    ("%{\nD a\n%}\n%%\n{D}", "5:1 Error: unknown definition `D` | the line that begins with `D` is read as code"),
    ("A {B}\nB {A}\n%%\n{A}", "2:3 Error: definition `A` uses itself | in this rule"),
    ("A a b\n%%\n{A}\nx{A}", "1:4 Error: a blank cannot stand inside a pattern"),
    ("%%\n[a-z x", "2:1 Error: this class is never closed"),
    ("%%\n\"a x", "2:1 Error: this quote is never closed"),
    ("%%\n(a b)", "2:1 Error: this `(` is never closed"),
    ("%%\na)", "2:2 Error: this `)` closes nothing"),
    ("%%\n+ x", "2:1 Error: there is nothing here to repeat"),
    ("%%\na| x", "2:2 Error: this operator needs a pattern beside it"),
    ("%%\n//.* x", "2:1 Error: this operator needs a pattern beside it"),
    ("%%\n[+-*/]", "2:2 Error: the range `+-*` runs backwards"),
    ("%%\na{3,2}", "2:2 Error: this count runs backwards"),
    ("%%\na{x();}", "2:2 Error: this `{` begins neither a name nor a count"),
    ("%%\n(a/b)", "2:3 Error: trailing context cannot begin inside parentheses"),
    ("%%\na/b$", "2:4 Error: this rule has trailing context twice"),
    ("%%\na(?=b)", "2:2 Error: lex has no look-around"),
    ("%%\na{-}[b]", "2:2 Error: `{-}` and `{+}` stand between two classes"),
    ("%%\n[[:alpah:]]", "2:2 Error: unknown character class `[:alpah:]` | did you mean `alpha`?"),
    ("%%\n\\p{Elvish}", "2:1 Error: unknown Unicode property `Elvish`"),
    ("%%\n\\u{D800}", "2:1 Error: this is not a Unicode character"),
    ("%option bytes\n%%\n\\p{L}", "3:1 Error: a scanner of bytes has no Unicode properties"),
    ("%%\n[\\x80-\\xff]", "2:2 Note: `\\x80` is a byte above 0x7F"),
    ("%%\n[a-z]+\nif", "3:1 Warning: this rule can never match | this earlier rule takes \"if\""),
    ("%%\n[a]{-}[a]", "2:1 Warning: this rule can never match | it matches no text"),
    ("%%\n<<EOF>>\n<<EOF>>", "3:1 Warning: this rule can never match"),
    ("%%\na*", "2:1 Warning: this rule matches the empty string"),
    ("D a\n%%", "1:1 Warning: definition `D` is never used"),
    ("%x A B\n%%\na BEGIN B;", "1:4 Warning: start condition `A` is never used"),
    ("%%\n\\d+", "2:1 Warning: `\\d` is just the letter `d` in lex | for a digit"),
    ("%%\na.*?b", "2:3 Warning: `*?` is not lazy"),
    ("%%\n[:digit:]", "2:1 Warning: `[:digit:]` is a class of just these letters"),
    ("%%\n(?i:[@-C])", "2:6 Warning: the range `@-C` is taken as written"),
    ("%%\na | b x\nc y", "2:3 Warning: text after the action `|` is ignored"),
    ("%option nodefault\n%%\n.", "2:1 Warning: `nodefault` is set, but some input matches no rule | for example \"\\n\""),
];

#[test]
fn each_file_gets_its_one_message() {
    for (text, expected) in FILES {
        check(text, &[expected]);
    }
}

#[test]
fn sound_files_get_none() {
    for text in
        ["%%", "%option nodefault\n%%\n.|\\n", "%option nowarn\n%%\na*\na", "%%\n[a-z] REJECT;\na"]
    {
        check(text, &[]);
    }
}

#[test]
fn code_without_its_marker_is_named() {
    for (code, what) in [
        ("fn main() {}", "function"),
        ("fn main() {\n    let x = (1;\n}", "function"),
        ("pub(crate) fn f<'a, T: Copy>(\n    x: &'a T,\n) -> Result<(), T>\n{\n}", "function"),
        ("  #[inline]\n  const fn f() -> u8 { 1 }", "function"),
        ("int main()\n{\nyylex();\n}", "function"),
        ("int\nmain(int argc, char **argv) {\n}", "function"),
        ("static const char *name(void){ return 0; }", "function"),
        ("main()\n{\nyylex();\n}", "function"),
        ("yywrap() { return 1; }", "function"),
        ("use std::io::{self, Read};\nfn main() {}", "declaration"),
        ("#[derive(Debug)]\npub enum Kind {\n A,\n}", "declaration"),
        ("impl std::fmt::Display for Kind {\n}", "declaration"),
        ("const LIMIT: usize = 3;", "declaration"),
        ("#include <stdio.h>", "declaration"),
    ] {
        let column = 1 + code.len() - code.trim_start().len();
        let error = format!("3:{column} Error: a {what} stands among the rules");
        check(&format!("%%\na ECHO;\n{code}\n"), &[&format!("{error} | write `%%`")]);
        check(&format!("%%\na ECHO;\n{code}\n%%\n"), &[&format!("{error} | move it below")]);
    }
}

#[test]
fn rules_that_look_like_code_stay_rules() {
    for rule in [
        "int return(INT);",
        "fn emit(x);",
        "fn emit()",
        "void foo();",
        "int if (x) { y(); }",
        "int FOR_EACH(x) { y(); }",
        "fn match (a, b) { _ => {} }",
        "fn last()->kind = FN;",
        "struct loop { break; }",
        "struct { x(); }",
        "const Token::Const",
        "use std::cout << 1;",
        "impl for x in y { z(); }",
        "#include BEGIN(INITIAL);",
        "int\nmain { x(); }",
        "enum\nother { x(); }",
        "static\nstruct\nunion { x(); }",
    ] {
        check(&format!("D [0-9]\n%%\n{rule}\n{{D}} {{ x(); }}\n"), &[]);
    }
}

#[test]
fn a_definition_has_no_sign() {
    for sign in ["=", ":=", "::=", "->", "→", ":"] {
        let error = format!("1:3 Error: a definition has no `{sign}` | write `D [0-9]`");
        check(&format!("D {sign} [0-9]\n%%\n{{D}}+ ;\nx{{D}} ;"), &[&error]);
    }
    check("D: [0-9]\nN {D}+\n%%\n{N} ;", &["1:2 Error: a definition has no `:` | write `D [0-9]`"]);
    check("D=[0-9]\n%%\n{D} ;", &["1:2 Warning: a definition has no `=`, so this one is matched"]);
    check("D = | <\n%%\n{D} ;", &["1:4 Error: a blank cannot stand"]);
    check("A =\nB := /* c */\nC =[0-9]\nD = x\n%%\n{A}|{B}|{C}|(?x:{D}) ;", &[]);
}

#[test]
fn all_faults_come_in_one_run() {
    check(
        "%option c++ x\n%%\n<A>a\n(\n[",
        &["1:9 Warning", "1:13 Error", "3:2 Error", "4:1 Error", "5:1 Error"],
    );
}

#[test]
fn past_a_limit_the_rule_is_named() {
    let refused = |declarations: &str, pattern: &str, message: &str| {
        let line = declarations.lines().count() + 3;
        check(
            &format!("{declarations}%%\nx+\n{pattern}\n[a-z]+"),
            &[&format!("{line}:1 Error: {message}")],
        );
    };
    refused("", "(a|b)*a(a|b){40}", "this rule makes the DFA too large");
    refused("%option dfa-limit=10\n", "a{20}", "this rule makes the DFA too large");
    refused("", "((a{1000}){1000}){1000}", "this rule makes the NFA too large");
    refused("", &"(".repeat(200_000), "this pattern nests more than 256 deep");
    refused("", &format!("a{}", "+".repeat(300)), "this pattern nests more than 256 deep");
    let doubling: String = (0..60).map(|n| format!("D{} {{D{n}}}{{D{n}}}\n", n + 1)).collect();
    refused(&format!("D0 a\n{doubling}"), "{D60}", "with this rule, the patterns grow past");
    check("%%\na{99999999999}", &["2:2 Error: this count is above the limit"]);
}

#[test]
fn no_jumble_of_syntax_panics() {
    #[rustfmt::skip]
    let pieces = [
        "\n", "\n", "\n", " ", " ", "%%", "%{", "%}", "%x A", "%option ", "%top", "%helper ", "fn ", "%field ", "%token-type ",
        "=", "D ", "{D}", "<A>", "<", ">", "<<EOF>>", "{", "}", "(", "(?x:", "(?#", ")", "[", "[:", "]", "-", "^", "$", "/",
        "/*", "*/", "*", "|", "\"", "'", "\\", "\\u", "\\p", "\\xff", "a", "2", ",", "é", "\u{a0}", "r#", "\x0c",
    ];
    let mut random = Random::new(3);
    for _ in 0..5000 {
        let (first, second) = (random.below(6), random.below(12));
        messages(&format!("{}\n%%\n{}", random.text(&pieces, first), random.text(&pieces, second)));
    }
}
