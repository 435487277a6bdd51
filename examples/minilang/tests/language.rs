//! Programs, and what they print.

fn run(text: &str) -> Result<String, String> {
    let mut out = Vec::new();
    minilang::run("test.mini", text, &mut out).map(|()| String::from_utf8(out).unwrap())
}

/// The place and message of each error.
fn errors(text: &str) -> Vec<String> {
    let summary = |error: &str| {
        let lines: Vec<_> = error.lines().collect();
        format!("{} {}", lines[1].split_once("test.mini:").unwrap().1, &lines[0]["error: ".len()..])
    };
    run(text).unwrap_err().split("\n\n").map(summary).collect()
}

#[test]
fn the_sample_runs_with_either_line_end() {
    let sample = include_str!("../sample.mini").replace("\r\n", "\n");
    let printed = "gcd: 21 fib: 610\nwords: Fizz Buzz 11 Fizz 13 14 FizzBuzz\n";
    assert_eq!(run(&sample).unwrap(), printed);
    assert_eq!(run(&sample.replace('\n', "\r\n")).unwrap(), printed);
}

#[test]
fn inlined_operators_keep_their_precedence() {
    let text = "print(1 + 2 * 3, 8 - 2 - 1, -2 * -3, not 1 > 2 and \"a\" <= \"b\", true or 1 / 0)";
    assert_eq!(run(text).unwrap(), "7 5 6 true true\n");
}

#[test]
fn blocks_close_at_the_end_and_ignore_blank_lines() {
    let text = "\n  # note\nif true:\n  if true:\n\n # note\n\t\n    print()\n    print(1)";
    for ending in ["", "\n", "\n  ", " # note", "\n# note"] {
        assert_eq!(run(&format!("{text}{ending}")).unwrap(), "\n1\n");
    }
    assert_eq!(run("").unwrap(), "");
}

#[test]
fn a_call_has_its_own_variables() {
    let text = "in = 1\nto = 2\nfn f():\n  in = to\n  return\nprint(f(), in)\n";
    assert_eq!(run(text).unwrap(), "nothing 1\n");
}

#[test]
fn repair_finds_each_syntax_error_once() {
    let found = errors("x = (1 + 2\nif x > 1\n  print(x))\nprint(x)\n");
    assert_eq!(found, ["1:11 missing ')'", "2:9 missing ':'", "3:11 unexpected ')'"]);
}

#[test]
fn the_scanner_names_its_faults() {
    assert_eq!(
        errors("if true:\n    x = 1\n  y = 2\n"),
        ["3:1 no outer block has this indentation"]
    );
    assert_eq!(errors("x = 1\n\ty = 2\n"), ["2:1 indent with spaces, not tabs"]);
    assert_eq!(errors("x = \"a\n"), ["1:5 this string is never closed"]);
}

#[test]
fn faults_at_run_time_show_their_place() {
    let shown = "error: division by zero\n --> test.mini:2:11\n  |\n2 | print(1 + 6 / x)\n  |           ^^^^^";
    assert_eq!(run("x = 0\nprint(1 + 6 / x)\n").unwrap_err(), shown);
    for (text, error) in [
        ("y", "1:1 `y` has no value yet"),
        ("f()", "1:1 no function is named `f`"),
        ("fn f(a, b):\n  a\nf(1)", "3:1 this call does not fit `f(a, b)`"),
        ("while 1:\n  1", "1:7 expected true or false, found a number"),
        ("1 - \"a\"", "1:1 this operator cannot take a number and a string"),
        ("9223372036854775807 + 1", "1:1 the result is too large"),
        ("fn f():\n  for i in 1 to 2:\n    f()\nf()", "3:5 calls and expressions nest too deep"),
        (&("1".to_owned() + &"+1".repeat(50_000)), "1:1 calls and expressions nest too deep"),
    ] {
        assert_eq!(errors(text), [error]);
    }
}
