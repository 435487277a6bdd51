//! Lab programs in C, from `data/porting`, put through yyport.
//!
//! `NAME.out` is what the C build does with `NAME.in`, and so what the port must do. The snapshots
//! hold the Rust; after a change, read and accept them with `INSTA_UPDATE=always`.

mod lab;
mod library;
mod manual;
mod refusals;

use lab::Lab;
use yy_tests::{Finish, Scratch, has_tools};

macro_rules! labs {
    ($($name:ident)*) => {
        const NAMES: &[&str] = &[$(stringify!($name)),*];

        $(mod $name {
            const NAME: &str = stringify!($name);

            #[test]
            fn the_rust_is_as_recorded() {
                let lab = super::Lab::new(NAME);
                lab.port().success();
                insta::with_settings!({ prepend_module_to_snapshot => false }, {
                    insta::assert_snapshot!(NAME, lab.ported_text());
                });
            }

            #[test]
            fn the_port_behaves_as_recorded() {
                let lab = super::Lab::new(NAME);
                lab.port().success();
                lab.check_run(lab.rust_command());
            }
        })*
    };
}

labs! {
    action_words calc conversions count defines files formats old_style own_scanner postfix prompts
    quadruples real reparse statements strings tables token_codes token_names tree validator
}

#[test]
fn the_c_builds_behave_as_recorded() {
    if has_tools(&["flex", "bison", "gcc"]) {
        for lab in NAMES.iter().map(|name| Lab::new(name)) {
            lab.check_run(lab.c_command());
        }
    }
}

#[test]
fn no_program_is_left_out() {
    assert_eq!(lab::stems("", "out"), NAMES);
}

#[test]
fn a_value_type_that_nothing_uses_is_left_out() {
    let scratch = Scratch::new();
    let grammar = "%{\ntypedef struct { int size; } YYSTYPE;\nint yylex(void) { return 0; }\n%}\n%%\nall: ;\n";
    scratch.write("idle.y", grammar);
    scratch.tool("yyport", &["idle.y", "-o", "rust"]).finish("").success();
    assert!(!scratch.read("rust/idle.y").contains("struct"));
}
