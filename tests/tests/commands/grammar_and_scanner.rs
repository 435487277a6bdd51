//! What ryacc says of a grammar and its `%scanner` together.

use yy_tests::{Finish, Scratch};

const GRAMMAR: &str = "%scanner \"s.l\"\n%token ID IF LE \"<=\"\n%%\ns: ID IF LE '+' '-';\n";

fn never_returned(rules: &str) -> String {
    let scratch = Scratch::new();
    scratch.write("g.y", GRAMMAR);
    scratch.write("s.l", format!("%%\n{rules}\n"));
    let stderr = scratch.ryacc(&["check", "g.y"]).finish("").stderr;
    let names = stderr.lines().filter_map(|line| line.split_once("never returns `"));
    names.map(|(_, name)| name.trim_end_matches('`')).collect::<Vec<_>>().join(" ")
}

#[test]
fn only_tokens_that_cannot_come_are_named() {
    for (rules, missing) in [
        ("if return IF;\n[a-z]+ return Token::ID;\n\"<=\"|[-+] return yytext;", ""),
        ("[a-z]+ return ID;\nif return IF;\n[+<] return yytext;", "IF LE '-'"),
        ("a |\nb { if x { return ID } yyemit('-'); /* return IF; */ }", "IF LE '+'"),
        ("\"++\" return yytext[0];\n\"--\" return yytext;", "ID IF LE '-'"),
        ("\"-\"/x return yytext;\n<<EOF>> return IF;", "ID LE '+'"),
        (".+ return word(yytext);\n%%\nfn word(_: &str) -> Token { Token::IF }", "ID"),
        (".+ return crate::word(yytext);", ""),
    ] {
        assert_eq!(never_returned(rules), missing, "{rules}");
    }
}

#[test]
fn generating_warns_too() {
    let scratch = Scratch::new();
    scratch.write("g.y", GRAMMAR);
    scratch.write("s.l", "%%\na return ID;\n");
    scratch.ryacc(&["g.y"]).finish("").ends_with(0, &["never returns `IF`", "g.y:4:7"]);
    scratch.ryacc(&["-Wno-never-returned", "g.y"]).finish("").quiet_success();
}

#[test]
fn one_run_reports_the_faults_of_both_files() {
    let scratch = Scratch::new();
    scratch.write("g.y", "%scanner \"s.l\"\n%%\ns: missing;\n");
    scratch.write("s.l", "%%\n{nowhere} ;\n");
    for command in [&["check", "g.y"][..], &["g.y"]] {
        scratch.ryacc(command).finish("").ends_with(1, &["g.y:3:4", "s.l:2:1"]);
    }
}
