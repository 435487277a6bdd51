//! `--completions`

use yy_tests::{Finish, Scratch, has_tools};

use super::{TOOLS, output_of};

#[test]
fn each_shell_gets_the_flags_that_have_an_effect() {
    for tool in TOOLS {
        for shell in ["bash", "elvish", "fish", "powershell", "zsh"] {
            let script = output_of(&format!("{tool} --completions {shell}"));
            assert!(script.contains("size-limit"), "{tool} {shell}");
            assert!(
                !script.contains("yywrap") && !script.contains("name-prefix"),
                "{tool} {shell}"
            );
        }
    }
}

/// A new clap_complete could word its scripts so that our edits miss.
#[test]
fn the_scripts_for_zsh_and_fish_are_mended() {
    assert!(output_of("ryacc --completions fish").contains("or return 0"));
    let script = output_of("ryacc --completions zsh");
    assert!(script.contains("commands \"$@\"\n    _files") && script.contains("case $line[1] in"));
}

#[test]
fn bash_completes_subcommands_flags_values_and_files() {
    if !has_tools(&["bash"]) {
        return;
    }
    let scratch = Scratch::with_programs();
    scratch.write("script", output_of("ryacc --completions bash"));
    let complete = r#". ./script; COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1))
        _ryacc ryacc "${COMP_WORDS[COMP_CWORD]}" "${COMP_WORDS[COMP_CWORD-1]}"; echo "${COMPREPLY[@]}""#;
    for (line, offered) in [
        ("ryacc tr", "transform"),
        ("ryacc --stand", "--standalone"),
        ("ryacc check --method lr", "lr1 lr0"),
        ("ryacc parse --method b", "backtrack"),
        ("ryacc explain --html calc.y", "calc.y"),
    ] {
        let mut bash = scratch.command("bash");
        bash.args(["-c", complete, "bash"]).args(line.split(' '));
        assert_eq!(bash.finish("").success().trim(), offered, "{line}");
    }
}
