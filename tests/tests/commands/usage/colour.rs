//! Colour, on a terminal and off it.

use yy_tests::{Finish, Scratch, has_tools};

/// Our diagnostics, clap's help and errors, and an error that we word and clap lays out.
const SPEAKING: [&str; 6] = [
    "rlex check bad.l",
    "ryacc missing.y",
    "yyport missing.l -o rust",
    "rlex --help",
    "ryacc --no-such-flag",
    "ryacc check -Wno-such bad.l",
];

fn scratch() -> Scratch {
    let scratch = Scratch::new();
    scratch.write("bad.l", "%%\n{missing} ;\n");
    scratch.write("typo.l", "%%\na nowhere();\n");
    scratch
}

#[test]
fn a_terminal_gets_colour_unless_the_user_says_no() {
    if !has_tools(&["script"]) {
        return;
    }
    let scratch = scratch();
    let is_coloured = |variables: &str, line: &str| {
        let line = format!("unset NO_COLOR; TERM=xterm {variables} script -qc '{line}' typescript");
        let shown = scratch.shell(&line).env("SHELL", "/bin/sh").finish("").success();
        assert!(shown.contains("error") || shown.contains("Usage"), "{shown}");
        shown.contains('\x1b')
    };
    for line in SPEAKING {
        assert!(is_coloured("", line) && is_coloured("NO_COLOR=", line), "{line}");
        assert!(!is_coloured("NO_COLOR=1 CLICOLOR_FORCE=1", line), "{line}");
        assert!(!is_coloured("TERM=dumb CI=1", line), "{line}");
        assert!(!is_coloured("", &format!("{line} --color=never")), "{line}");
    }
    assert!(is_coloured("", "rlex run typo.l") && !is_coloured("NO_COLOR=1", "rlex run typo.l"));
}

#[test]
fn a_pipe_gets_colour_only_from_the_flag() {
    let scratch = scratch();
    for line in SPEAKING {
        for (flag, is_coloured) in [("", false), ("--color=always", true), ("--color", true)] {
            let finished = scratch.shell(&format!("{line} {flag}")).finish("");
            assert_eq!(
                (finished.stdout + &finished.stderr).contains('\x1b'),
                is_coloured,
                "{line}"
            );
        }
    }
}
