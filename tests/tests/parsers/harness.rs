//! Compiles many parsers as the modules of one program, with warnings denied.

use yy_tests::{Finish, Module, Scratch, check_modules, runtime};

pub struct Case {
    pub name: &'static str,
    /// Gets a `%scanner` at the start of its first line, if there is one.
    pub grammar: &'static str,
    pub scanner: &'static str,
    /// Statements that run inside the parser's module.
    pub checks: &'static str,
}

/// `NUM` is a number, `ID` a word, and any other character is itself.
pub const WORDS: &str = r#"%%
[0-9]+  return NUM(yytext.parse()?);
[a-z]+  return ID(yytext.into());
[ \n]
\?      Err("no questions")?;
.       return yytext;
"#;

pub fn check(cases: &[Case]) {
    let scratch = Scratch::new();
    let mut modules = Vec::new();
    for Case { name, grammar, scanner, checks } in cases {
        let (spec, module) = (format!("{name}.y"), format!("{name}.rs"));
        let head =
            if scanner.is_empty() { String::new() } else { format!("%scanner \"{name}.l\" ") };
        scratch.write(&spec, head + grammar);
        scratch.write(format!("{name}.l"), scanner);
        scratch.ryacc(&["-o", &module, &spec]).finish("").success();
        scratch.ryacc(&["check", &spec]).finish("").success();
        modules.push(Module { name, checks });
    }
    check_modules(&scratch, include_str!("support.rs.in"), &modules);
}

/// Compiles and runs a program that passes by printing nothing.
pub fn run_program(scratch: &Scratch, root: &str) {
    scratch.write("root.rs", root);
    let mut rustc = scratch.command("rustc");
    rustc.args(["--edition=2024", "-Dwarnings", "root.rs", "--extern", runtime()]);
    rustc.finish("").quiet_success();
    scratch.command(scratch.path("root")).finish("").quiet_success();
}
