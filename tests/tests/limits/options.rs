//! Setting the limits.

use yy_tests::Scratch;

use crate::{nested, rlex, ryacc};

#[test]
fn absurd_values_are_told_the_range() {
    for value in ["0", "-1", "1e30", "99999999999999999999999"] {
        for name in ["nesting", "expression", "repeat", "expansion", "nfa", "dfa"] {
            let option = format!("{name}-limit={value}");
            rlex(&["check", &format!("--{option}")], "%%\n").ends_with(2, &["from 1 to"]);
            rlex(&["check"], &format!("%option {option}\n%%\n"))
                .ends_with(1, &["t.l:1:9", "from 1 to"]);
        }
        for name in ["nesting", "expression", "rule.expansion", "lr.state", "report.size"] {
            ryacc(&["check", &format!("-D{name}-limit={value}")], "%%\ns: ;\n")
                .ends_with(1, &["from 1 to"]);
        }
    }
}

#[test]
fn the_builders_raise_limits() {
    let scratch = Scratch::new();
    let code = nested("{", "", "}", 300);
    scratch.write("t.l", format!("%%\na {code}\n"));
    scratch.write("t.y", format!("%%\ns: {code};\n"));
    let scanner = rlex::Builder::new(scratch.path("t.l")).out_dir(scratch.path("out"));
    assert!(scanner.build().unwrap_err().to_string().contains("nesting-limit"));
    scanner.option("nesting-limit=300").build().unwrap();
    let grammar = ryacc::Builder::new(scratch.path("t.y")).out_dir(scratch.path("out"));
    assert!(grammar.build().unwrap_err().to_string().contains("nesting-limit"));
    grammar.define("nesting-limit=300").build().unwrap();
}

#[test]
fn a_file_is_refused_just_past_the_default_size() {
    let text = format!("%%\n{}", " ".repeat((4 << 20) - 2));
    rlex(&["check"], &text).ends_with(1, &["larger than 4194304 bytes", "--size-limit"]);
}
