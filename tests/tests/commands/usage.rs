//! Help, versions and wrong usage.

use yy_tests::{Finish, Scratch};

#[test]
fn help_has_examples_and_the_version_is_shown() {
    let scratch = Scratch::new();
    for tool in ["rlex", "ryacc"] {
        for arguments in [&["--help"][..], &["run", "--help"], &["check", "--help"]] {
            let help = scratch.tool(tool, arguments).finish("").quiet_success();
            assert!(help.contains(&format!("Usage: {tool}")) && help.contains("Example"), "{help}");
        }
        let version = scratch.tool(tool, &["--version"]).finish("").quiet_success();
        assert!(version.starts_with(&format!("{tool} 0.")), "{version}");
    }
}

#[test]
fn wrong_usage_is_status_2() {
    let scratch = Scratch::with_programs();
    for (tool, file) in [("rlex", "words.l"), ("ryacc", "calc.y")] {
        for arguments in [
            &[][..],
            &["run"],
            &["check"],
            &["--standalone"],
            &["--no-such-flag", file],
            &["check", "-Wno-such-warning", file],
        ] {
            scratch.tool(tool, arguments).finish("").ends_with(2, &["Usage:"]);
        }
    }
    scratch.rlex(&["chek", "words.l"]).finish("").ends_with(2, &["did you mean `check`"]);
    scratch.rlex(&["words.l", "shout.l"]).finish("").ends_with(2, &["give one file"]);
    scratch.rlex(&["-t", "-o", "x.rs", "words.l"]).finish("").ends_with(2, &["cannot be used"]);
    scratch.rlex(&["-Dnodefalt", "words.l"]).finish("").ends_with(2, &["did you mean `nodefault`"]);
}
