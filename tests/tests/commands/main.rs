//! The commands and `build.rs`, driven as a user drives them.

mod build_script;
mod builder;
mod check;
mod explain;
mod generate;
mod generated_code;
mod grammar_and_scanner;
mod lex_flags;
mod no_std;
mod parse;
mod parse_methods;
mod run;
mod rustc_messages;
mod scanner_explain;
mod textbook;
mod tokens;
mod usage;
mod yacc_flags;
mod yyport;

/// Each program in `data/programs`: its command and its file.
const PROGRAMS: [(&str, &str); 3] = [("ryacc", "calc.y"), ("rlex", "shout.l"), ("rlex", "words.l")];

/// The names of a program's input and of what it must print.
fn input_and_output(file: &str) -> [std::path::PathBuf; 2] {
    ["in", "out"].map(|extension| std::path::Path::new(file).with_extension(extension))
}
