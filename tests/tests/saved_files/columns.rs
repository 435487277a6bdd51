//! A column counts characters as they were typed, and a caret stands under its character.

use crate::run;

/// A scanner's line that names `{zz}`, the column of that, and how wide the text before it is shown.
const LINES: &[(&str, usize, usize)] = &[
    ("\"\t\"{zz} ;", 4, 6),
    ("漢字{zz} ;", 3, 4),
    ("e\u{301}{zz} ;", 3, 1),
    ("“ﬁx”{zz} ;", 5, 4),
    ("a\u{200b}b{zz} ;", 4, 2),
];

#[test]
fn in_text_and_json() {
    for &(line, column, width) in LINES {
        let files = [("x.l", format!("%%\r\n{line}"))];
        let carets = format!("\n  | {}^^^^\n", " ".repeat(width));
        run(&files, "rlex check x.l", "").ends_with(1, &[&format!("x.l:2:{column}\n"), &carets]);
        let report = run(&files, "rlex check --json x.l", "").stdout;
        let report: serde_json::Value = serde_json::from_str(&report).unwrap();
        let error =
            report["diagnostics"].as_array().unwrap().iter().find(|it| it["severity"] == "error");
        assert_eq!(error.unwrap()["column"], column, "{line}");
    }
}

#[test]
fn in_what_rustc_says() {
    let scanner = "1 %%\n2 “ﬁx”\t{ print!(“漢\t{}”, yytext); wrong; }\n";
    let shown = ["x.l:2:34\n", "“ﬁx”", "cannot find value `wrong`"];
    run(&[("x.l", scanner)], "rlex run x.l", "").ends_with(1, &shown);
}

#[test]
fn in_the_text_that_is_scanned() {
    let files = [("x.l", "%%\n[^!] ;\n"), ("x.y", "%scanner \"x.l\"\n%%\ns: ;\n")];
    run(&files, "ryacc parse x.y", "\n\t漢e\u{301}!").ends_with(1, &["<stdin>:2:5:"]);
}
