//! The flags of lex and flex, and the options that they stand for.

use yy_tests::{Finish, Scratch};

const SCANNER: &str = "unused x\nD a|b\n%%\nab{2} ;\nc{D} ;\n\"é=>\" ;\n";

fn scratch() -> Scratch {
    let scratch = Scratch::new();
    scratch.write("s.l", SCANNER);
    scratch
}

fn code(scratch: &Scratch, flags: &str) -> String {
    scratch.rlex(&["-t"]).args(flags.split_whitespace()).arg("s.l").finish("").success()
}

#[test]
fn a_flag_changes_the_code_as_its_option_does() {
    let scratch = scratch();
    let plain = code(&scratch, "");
    for (option, spellings) in [
        ("caseless", &["-i", "-8ii", "--case-insensitive", "--caseful -i"][..]),
        ("nodefault", &["-s", "--nodefault"]),
        ("debug", &["-d"]),
        ("lex-compat", &["-l"]),
        ("posix", &["-X", "--posix"]),
        ("full", &["-f", "-F", "-Cf", "-CFa", "-Cfer"]),
        ("tables", &["--tables"]),
        ("main", &["--main"]),
        ("token-limit=9", &["--token-limit 9"]),
    ] {
        let expected = code(&scratch, &format!("-D{option}"));
        assert!(expected != plain, "{option}");
        spellings.iter().for_each(|flags| assert!(code(&scratch, flags) == expected, "{flags}"));
    }
    for idle in ["-78BILRTpcnt", "-C", "-Cem", "-Pfoo -P foo", "--header-file=x.h", "--yylineno"] {
        assert!(code(&scratch, idle) == plain, "{idle}");
    }
    assert!(code(&scratch, "-i -Dcaseful") == plain);
}

#[test]
fn what_cannot_be_done_is_refused_with_a_reason() {
    for flag in ["-+", "--yyclass=A", "-Sskeleton", "--tables-file", "--backup-file=x"] {
        scratch().rlex(&[flag, "s.l"]).finish("").ends_with(2, &["is not supported"]);
    }
    scratch().rlex(&["-e", "s.l"]).finish("").ends_with(2, &["-C"]);
}

#[test]
fn without_a_file_the_scanner_is_standard_input() {
    let scratch = scratch();
    scratch.rlex(&["-woout.rs"]).finish(SCANNER).quiet_success();
    assert!(scratch.read("out.rs").contains("pub struct Lexer"));
}

#[test]
fn statistics_are_shown_when_asked_for() {
    let scratch = scratch();
    scratch.rlex(&["-wv", "s.l"]).finish("").ends_with(0, &["rules: 3,", "that back up: 2,"]);
    scratch.rlex(&["-wvn", "s.l"]).finish("").quiet_success();
}

#[test]
fn the_backup_report_has_an_example_of_each_state() {
    let scratch = scratch();
    scratch.rlex(&["-b", "s.l"]).finish("").success();
    let report = scratch.read("lex.backup");
    for phrase in ["\"ab\" in INITIAL", "to \"é\" for the default rule", "back up: 2."] {
        assert!(report.contains(phrase), "{report}");
    }
    let builder = rlex::Builder::new(scratch.path("s.l")).out_dir(scratch.path("out"));
    let built = builder.option("backup").option("verbose").build().unwrap();
    assert_eq!(scratch.read("out/s.l.backup"), report);
    assert!(built.warnings().iter().any(|note| note.contains("rules: 3,")));

    scratch.rlex(&["-bt"]).finish("%%\n\\p{L}+ ;\n").success();
    assert_eq!(scratch.read("lex.backup"), "No backing up.\n");
}

#[test]
fn run_supplies_a_main_despite_nomain() {
    assert_eq!(yy_tests::run_scanner("%option nomain\n%%\na ;\n", "abc").success(), "bc");
}
