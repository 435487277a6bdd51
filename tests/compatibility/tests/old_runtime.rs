//! Code from a later generator meets today's runtime.

use std::fs;
use std::path::Path;

use yy_tests::{Finish, Scratch, read_page, workspace};

const MAIN: &str = "mod sum { include!(\"sum.y.rs\"); }
    use sum::{ParseErrors, Span};
    pub fn main() -> Result<Span, ParseErrors> { sum::parse(\"1\").map(|_| Span::default()) }";

/// Today's code, with a later revision, more arguments, and calls to what we lack.
fn with_later_code() -> Scratch {
    let scratch = Scratch::new();
    for name in ["sum.y.rs", "sum.l.rs"] {
        let code = fs::read_to_string(Path::new(env!("OUT_DIR")).join("0_2_0").join(name)).unwrap();
        let later = code
            .replace("link_generated!(", "link_generated!(999, \"0.3.0\", ")
            .replace("yy_rt::Context", "yy_rt::LaterContext")
            .replace("yy_rt::pop", "yy_rt::later_pop")
            .replace("yy_scan.scan(", "yy_scan.later_scan(");
        assert_ne!(later, code);
        scratch.write(name, later);
    }
    scratch.write("main.rs", MAIN);
    scratch
}

/// Each error but the failed import, which says the same, and which later compilers leave out.
fn errors(scratch: &Scratch, arguments: &[&str]) -> Vec<String> {
    let mut rustc = scratch.command("rustc");
    rustc.args(["--edition=2024", "--crate-type=lib", "--emit=metadata", "-L."]).args(arguments);
    let said = rustc.finish("").stderr;
    let errors = said.lines().filter(|line| line.starts_with("error"));
    let is_own = |line: &&str| !line.contains("new_enough_runtime") && !line.contains("aborting");
    errors.filter(is_own).map(str::to_owned).collect()
}

#[test]
fn one_error_says_what_to_upgrade() {
    let scratch = with_later_code();
    let runtime = workspace().join("runtime/src/lib.rs");
    assert_eq!(errors(&scratch, &["--crate-name=yy_runtime", runtime.to_str().unwrap()]), [""; 0]);
    let page = read_page("docs/compatibility.md");
    let shown = page.lines().find(|line| line.starts_with("error: ")).unwrap();
    assert_eq!(errors(&scratch, &["--extern=yy_runtime", "main.rs"]), [shown]);
}

#[test]
fn one_error_names_a_runtime_that_is_missing() {
    let errors = errors(&with_later_code(), &["main.rs"]);
    assert!(matches!(&errors[..], [error] if error.contains("yy_runtime")), "{errors:?}");
}
