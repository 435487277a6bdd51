//! What the commands make of a grammar that asks for repair.

use yy_tests::{Finish, Scratch};

fn grammar() -> Scratch {
    let scratch = Scratch::new();
    scratch.write("g.y", "%define parse.recovery repair\n%%\ns : '(' s ')' | 'x' ;\n");
    scratch
}

#[test]
fn misuse_is_refused_with_a_way_out() {
    let scratch = grammar();
    for (flag, said) in [
        ("--method=ll1", "an `ll1` parser cannot repair its input"),
        ("-Dparse.recovery=panic", "its values are error-rules, repair"),
        ("-Dparse.repair-lookahead=2", "from 4 to 1000"),
    ] {
        let finished = scratch.ryacc(&[flag, "g.y"]).finish("");
        assert!(
            finished.status != Some(0) && finished.stderr.contains(said),
            "{}",
            finished.stderr
        );
    }
}

#[test]
fn the_interpreter_shows_each_edit() {
    let scratch = grammar();
    let finished = scratch.ryacc(&["parse", "--trace", "g.y", "--tokens", "( ( x x )"]).finish("");
    let said = finished.stdout + &finished.stderr;
    let mut rest = said.as_str();
    for step in ["error", "discard", "insert", "accept", "unexpected 'x' in place of ')'"] {
        rest = rest.split_once(step).unwrap_or_else(|| panic!("no {step} in\n{said}")).1;
    }
    assert_eq!(finished.status, Some(1));
}
