//! The `yyport` command: its files, messages and exit status. `porting` tests what it translates.

use yy_tests::{Finish, Finished, Scratch};

const COUNT: &str =
    "%{\nint n;\n%}\n%%\n[a-z]+  n++;\n%%\nint main() { yylex(); printf(\"%d\", n); }\n";
const SCANNER: &str =
    "%{\n#include \"y.tab.h\"\n%}\n%%\n[0-9]+  { yylval = atoi(yytext); return NUM; }\n";
const GRAMMAR: &str = "%token NUM\n%%\nline : NUM  { printf(\"%d\", $1); } ;\n";

fn programs() -> Scratch {
    let scratch = Scratch::new();
    scratch.write("count.l", COUNT);
    scratch.write("sum.l", SCANNER);
    scratch.write("sum.y", GRAMMAR);
    scratch
}

fn port(scratch: &Scratch, arguments: &[&str]) -> Finished {
    scratch.tool("yyport", arguments).finish("")
}

#[test]
fn a_pair_is_ported_in_either_order_and_under_any_names() {
    let scratch = programs();
    let said = port(&scratch, &["sum.l", "sum.y", "-o", "new/rust"]).quiet_success();
    assert!(said.contains("ryacc run new/rust/sum.y"), "{said}");
    assert_eq!(
        scratch.read("new/rust/sum.l"),
        "%option default\n%%\n[0-9]+  { return NUM(atoi(yytext)); }\n"
    );
    let grammar = scratch.read("new/rust/sum.y");
    assert!(
        grammar.starts_with("%scanner \"sum.l\"\n%token <i32> NUM\n%%\nline : NUM  { print!"),
        "{grammar}"
    );

    scratch.write("old/rules.txt", GRAMMAR.replace('\n', "\r\n"));
    port(&scratch, &["old/rules.txt", "sum.l", "-o", "other"]).quiet_success();
    assert_eq!(scratch.read("other/rules.txt"), grammar);
}

#[test]
fn what_is_no_program_in_c_gets_one_message_and_no_files() {
    let scratch = programs();
    scratch.write("rust.l", "%%\na  println!(\"a\");\n");
    scratch.write("broken.l", "%%\n[a  n++;\n");
    for (file, phrases) in [
        ("sum.l", ["sum.l:2:10", "needs its grammar", "yyport sum.l sum.y"]),
        ("sum.y", ["no `yylex`", "needs its scanner", "yyport sum.y sum.l"]),
        ("rust.l", ["rust.l:2:", "Rust already", "rlex run rust.l"]),
        ("broken.l", ["broken.l:2:1", "error", "help"]),
        ("cuont.l", ["cannot read", "cuont.l", "did you mean `count.l`"]),
    ] {
        port(&scratch, &[file, "-o", "rust"]).ends_with(1, &phrases);
        assert!(!scratch.path("rust").exists(), "{file}");
    }
}

#[test]
fn what_lex_and_yacc_mean_is_never_guessed() {
    const UNION: &str = "%union { int n; char *s; }\n%token <s> ID\n%token <n> NUM\n%%\n";
    let copied =
        "%%\na { yylval.s = strdup(yytext); return ID; }\n1 { yylval.n = 1; return NUM; }\n";
    for (scanner, rest, place, reason) in [
        (
            "%%\na { yylval.s = yytext; return ID; }\n",
            "s: ID ID { puts($1); };",
            "a.l:2:5",
            "without a copy",
        ),
        (
            "%%\na return ID;\n1 { yylval.n = 1; return NUM; }\n",
            "s: ID { puts($1); };",
            "a.l:2:3",
            "not set here",
        ),
        (copied, "s: ID { puts($1); printf(\"%d\", $<n>1); };", "a.y:5:32", "is taken for `<n>`"),
        (copied, "s: ID;\n%%\nvoid yyerror() { yyparse(); }", "a.y:7:18", "cannot begin another"),
        (copied, "s: ID { input(); };", "a.y:5:9", "only the scanner"),
        (
            copied,
            "%error-verbose\ns: ID;\n%%\nvoid yyerror(char *s) { puts(s); }",
            "a.y:8:30",
            "verbose",
        ),
    ] {
        let scratch = Scratch::new();
        scratch.write("a.l", scanner);
        scratch.write("a.y", format!("{UNION}{rest}"));
        port(&scratch, &["a.l", "a.y", "-o", "rust"])
            .ends_with(1, &[place, reason, "1 place was not translated"]);
        assert!(scratch.read(format!("rust/{}", &place[..3])).contains("compile_error!"));
    }
}

#[test]
fn what_the_generators_refuse_is_no_success() {
    let scratch = programs();
    scratch.write("sum.y", format!("%glr-parser\n{GRAMMAR}"));
    port(&scratch, &["sum.l", "sum.y", "-o", "rust"])
        .ends_with(1, &["rust/sum.y:2:1", "%glr-parser", "by hand"]);
}

#[test]
fn wrong_usage_has_status_2() {
    let scratch = programs();
    port(&scratch, &["count.l"]).ends_with(2, &["--output"]);
    port(&scratch, &["count.l", "sum.l", "-o", "rust"]).ends_with(2, &["both scanners"]);
    port(&scratch, &["count.l", "sum.l", "sum.y", "-o", "rust"]).ends_with(2, &["one of each"]);
    assert!(port(&scratch, &["--help"]).success().contains("yyport sum.l sum.y -o rust"));
}

#[test]
fn the_generators_name_the_command_for_files_in_c() {
    let scratch = programs();
    scratch.rlex(&["run", "count.l"]).finish("").ends_with(1, &["`yyport count.l -o rust`"]);
    scratch.rlex(&["sum.l"]).finish("").ends_with(1, &["`yyport sum.l GRAMMAR.y -o rust`"]);
    scratch.ryacc(&["sum.y"]).finish("").ends_with(1, &["`yyport SCANNER.l sum.y -o rust`"]);
}

#[test]
fn a_textbook_grammar_has_nothing_to_port() {
    let scratch = Scratch::new();
    scratch.write("g.y", "S -> a S | b\n");
    port(&scratch, &["g.y", "-o", "rust"]).ends_with(1, &["g.y:1:1", "textbook notation"]);
    assert!(!scratch.path("rust").exists());
}
