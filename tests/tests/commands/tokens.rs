//! `rlex tokens`

use std::io::{BufRead, BufReader, Write};
use std::process::Stdio;

use serde_json::{Value, json};
use yy_tests::{Finish, Finished, Scratch, workspace};

fn tokens(scanner: &str, flags: &[&str], input: impl AsRef<[u8]>) -> Finished {
    let scratch = Scratch::new();
    scratch.write("t.l", scanner);
    scratch.rlex(&["tokens", "t.l"]).args(flags).finish(input)
}

fn objects(lines: &str) -> Vec<Value> {
    lines.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

#[test]
fn every_scan_case_gives_its_tokens() {
    let cases = std::fs::read_to_string(workspace().join("rlex/tests/data/scan.jsonl")).unwrap();
    for case in objects(&cases) {
        let lines = |key: &str| -> String {
            let items = case[key].as_array().unwrap().iter();
            items.map(|item| format!("{}\n", item.as_str().unwrap())).collect()
        };
        let scanner = format!("{}%%\n{}", lines("definitions"), lines("rules"));
        let found = tokens(&scanner, &["--json"], case["input"].as_str().unwrap()).success();
        let pairs: Value = objects(&found).iter().map(|t| json!([t["rule"], t["text"]])).collect();
        assert_eq!(pairs, case["expect"], "{}", case["id"]);
    }
}

#[test]
fn text_has_place_rule_lexeme_and_pattern_whatever_the_actions() {
    let scanner = "%%\n[a-zé]+ { printf(\"%s\", yytext); REJECT; }\n\\n ;\n";
    let expected = "1:1\t1\t\"é\"\t[a-zé]+\n1:2\t2\t\"\\n\"\t\\n\n2:1\t0\t\"?\"\t(default)\n";
    assert_eq!(tokens(scanner, &[], "é\n?").success(), expected);
}

#[test]
fn start_chooses_the_condition() {
    let scanner = "%x STRING\n%%\na ;\n<STRING>a ;\n";
    assert!(tokens(scanner, &["--start", "STRING"], "a").success().starts_with("1:1\t2\t"));
    tokens(scanner, &["--start", "STRNG"], "a").ends_with(2, &["did you mean `STRING`"]);
}

#[test]
fn bytes_that_are_not_utf8_are_listed_or_are_errors() {
    let found = objects(&tokens("%%\n.+ ;\n", &["--json", "--bytes"], b"a\xFF").success());
    assert_eq!((&found[0]["bytes"], &found[0]["end"]), (&json!([97, 255]), &json!(2)));
    let rejected = tokens("%%\n.+ ;\n", &[], b"a\xFFb");
    rejected.ends_with(1, &["<stdin>:1:2: invalid UTF-8"]);
    assert!(rejected.stdout.contains("1:3\t1\t\"b\""), "{}", rejected.stdout);
}

#[test]
fn faults_end_the_scan() {
    let stuck = tokens("%%\na*/b ;\n", &[], "ab");
    stuck.ends_with(1, &["1:2: the scanner makes no progress: rule 1"]);
    assert_eq!(stuck.stdout.lines().count(), 1);
    tokens("%%\na+ ;\n", &["--token-limit=2"], "aaaa").ends_with(1, &["longer than 2 bytes"]);
    tokens("%%\na ;\n", &["missing.txt"], "").ends_with(1, &["cannot read `missing.txt`"]);
    tokens("%%\n(a ;\n", &[], "").ends_with(1, &["t.l:2:"]);
}

#[test]
fn a_lexeme_is_shown_before_the_input_ends() {
    let scratch = Scratch::new();
    scratch.write("t.l", "%%\n.*\\n ;\n");
    let mut command = scratch.rlex(&["tokens", "t.l"]);
    let mut child = command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
    let mut lines = BufReader::new(child.stdout.take().unwrap()).lines();
    for word in ["one", "two"] {
        writeln!(child.stdin.as_mut().unwrap(), "{word}").unwrap();
        assert!(lines.next().unwrap().unwrap().contains(word));
    }
    assert!(child.wait().unwrap().success());
}
