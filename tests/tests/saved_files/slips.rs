//! What slides and PDFs do to a file is undone where the meaning is plain, and otherwise named.

use crate::{generate, run, without_blanks};

/// The file's name, the text as pasted, the text as meant, and what is said of it.
#[rustfmt::skip]
const MENDED: &[(&str, &str, &str, &str)] = &[
    ("x.l", "%%\n“if”|“+” ECHO;", "%%\n\"if\"|\"+\" ECHO;", "warning[regex-habit]: this typographic quote is read as `\"`"),
    ("x.l", "%%\n“café” println!(\"hit\");", "%%\n\"café\" println!(\"hit\");", "warning[regex-habit]: this typographic quote is read as `\"`"),
    ("x.l", "%%\n“ﬁancé”∣“≤”|“если не” ;", "%%\n\"fiancé\"|\"≤\"|\"если не\" ;", "bar is read as `|`"),
    ("x.l", "%%\n“می\u{200c}رود”|“×∗÷” ;", "%%\n\"می\u{200c}رود\"|\"×∗÷\" ;", "x.l:2:1"),
    ("x.l", "%%\n“ ” ECHO;\n“[” ;\n”{” ;\n“|” ;", "%%\n\" \" ECHO;\n\"[\" ;\n\"{\" ;\n\"|\" ;", "x.l:5:1"),
    ("x.l", "%%\n\\”[ˆ”]∗\\” print!(“{{//”);", "%%\n\\\"[^\"]*\\\" print!(\"{{//\");", "caret is read as `^`"),
    ("x.l", "%%\na { print!(\"a”); }\nb { print!(\"b\"); }", "%%\na { print!(\"a\"); }\nb { print!(\"b\"); }", "x.l:2:14"),
    ("x.l", "%%\na { let _: &’static _ = &[‘}’, ’\\n’]; }", "%%\na { let _: &'static _ = &['}', '\\n']; }", "note: this typographic quote"),
    ("x.l", "d [0–9a—f]\n%%\n{d}+ ;", "d [0-9a-f]\n%%\n{d}+ ;", "dash is read as `-`"),
    ("x.l", "%%\n[+−]?[0−9] ;\n\"−\" { let _ = 2 − 1; }", "%%\n[+-]?[0-9] ;\n\"-\" { let _ = 2 - 1; }", "minus sign"),
    ("x.l", "%%\nˆ(a∣b)∗ ;", "%%\n^(a|b)* ;", "bar is read as `|`"),
    ("x.l", "d\u{a0}[0-9]\u{a0}\n%%\n{d}\u{a0}{\u{a0}ECHO; }\nb\u{a0}ECHO;", "d [0-9]\n%%\n{d} { ECHO; }\nb ECHO;", "no-break space"),
    ("x.l", "identiﬁer ﬂoat\n%%\n{identiﬁer}|\"ﬁnal\" ;", "identifier float\n%%\n{identifier}|\"final\" ;", "ligature"),
    ("x.l", "dig\u{ad}it [0-9]\n%%\u{200b}\n{dig\u{ad}it}+\u{200b} EC\u{200b}HO;", "digit [0-9]\n%%\n{digit}+ ECHO;", "soft hyphen"),
    ("x.l", "/∗ a ∗/\n％％\na ECHO；", "/* a */\n%%\na ECHO;", "full-width"),
    ("x.l", "%%\n\"if” print!(\"a\");", "%%\n\"if\" print!(\"a\");", "x.l:2:4"),
    ("x.l", "%%\u{b}a ;\u{2028}[0–9] ;", "%%\na ;\n[0-9] ;", "x.l:3:3"),
    ("x.l", "%field n: u8\n%%\n  0|1 ;\n[a–b] ;", "%field n: u8\n%%\n0|1 ;\n[a-b] ;", "x.l:4:3"),
    ("x.l", "1%%\n20|1 ;\n3a ;", "%%\n0|1 ;\na ;", "numbers at the starts of the lines"),
    ("x.l", "% option caseless\n% %\na ;", "%option caseless\n%%\na ;", "the blank after this `%`"),
    ("x.y", "%token A “a”\n%%\ns: ‘+’ '*’ “a” ;", "%token A \"a\"\n%%\ns: '+' '*' \"a\" ;", "quote"),
    ("x.y", "%%\ns： ‘–’ ∣ 'a\u{200b}' ;", "%%\ns: '-' | 'a' ;", "warning[other]: this typographic dash is read as `-`"),
    ("x.y", "%%\ns: 'a' { print!(“}}”) } ;\n%%\nfn f() –> u8 { 1 }", "%%\ns: 'a' { print!(\"}}\") } ;\n%%\nfn f() -> u8 { 1 }", "dash"),
    ("x.y", "% left A\n%%\ns: deﬁne % prec A;\nde\u{ad}fine: A;", "%left A\n%%\ns: define %prec A;\ndefine: A;", "ligature"),
];

#[test]
fn a_plain_slip_is_mended() {
    for &(name, pasted, meant, said) in MENDED {
        let mended = generate(name, pasted);
        assert!(mended.stderr.contains(said), "{pasted}\n{}", mended.stderr);
        let clean = generate(name, meant).success();
        assert!(without_blanks(&mended.success()) == without_blanks(&clean), "{pasted}");
    }
}

/// A pattern, a text that it matches whole, and whether it draws a warning.
const KEPT: &[(&str, &str, bool)] = &[
    ("“[^”]*”", "“a”", true),
    ("“|”", "”", true),
    ("–", "–", true),
    ("\"–\"", "–", true),
    ("∗", "∗", true),
    ("[+−]1", "−1", true),
    ("1\u{a0}[0-9]", "1\u{a0}2", true),
    ("^\u{feff}", "\u{feff}", true),
    ("\"“\"[a-z]\"”\"", "“a”", false),
    ("\u{3000}+", "\u{3000}\u{3000}", false),
    ("\"：\"", "：", false),
    ("[“”‘’]", "’", false),
    ("[-–—]", "—", false),
    ("[a-z’]+", "it’s", false),
    ("[ \u{a0}]", "\u{a0}", false),
    ("[×∗÷]", "∗", false),
    ("“|«|”", "”", false),
    ("“[а-я]+”", "“да”", false),
    ("\"“é”\"", "“é”", false),
    ("\"می\u{200c}رود\"", "می\u{200c}رود", false),
    ("0\\u{2013}9", "0–9", false),
];

#[test]
fn a_character_that_may_be_meant_is_matched() {
    for &(pattern, text, is_doubted) in KEPT {
        let scanner = format!("%%\n{pattern}  print!(\"“–”\"); // don’t\n");
        let found = run(&[("x.l", scanner)], "rlex tokens --json x.l", text);
        let warned = found.stderr.contains("is matched as a character");
        assert!(warned == is_doubted && !found.stderr.contains("read as"), "{}", found.stderr);
        let lexeme: serde_json::Value = serde_json::from_str(&found.success()).unwrap();
        assert!(lexeme["rule"] == 1 && lexeme["text"] == text, "{pattern}");
    }
}

#[test]
fn a_token_that_may_be_meant_is_kept() {
    let parse = |rules: &str, tokens: &str| {
        run(
            &[("x.y", format!("%%\ns: {rules};"))],
            &format!("ryacc parse x.y --tokens {tokens}"),
            "",
        )
    };
    parse("'–'", "–").ends_with(0, &["x.y:2:5", "matched as a character", "\\u{2013}"]);
    parse("'–'", "-").ends_with(1, &["no token `-`"]);
    parse("'–' '-' '’' \"“\"", "–-’“").quiet_success();
    parse("'–' '-'", "––").ends_with(1, &["unexpected"]);
}

#[test]
fn a_line_full_of_doubts_draws_one_warning() {
    let report = run(&[("x.l", format!("%%\n{} ;", "[−]".repeat(50)))], "rlex check x.l", "");
    assert_eq!(report.stderr.matches("warning").count(), 1);
}

#[test]
fn code_that_looks_like_a_slip_stays_code() {
    let scanner = "  const N: usize = 7\n  % 4;\n  use std::fmt;\nN a\n%%\n  let x = N;\n{N} ;\n% {\n print!(\"{x}\n% %\n\"); }\n%%";
    let code = generate("x.l", scanner).quiet_success();
    assert!(code.contains("  % 4;") && code.contains("\n% %\n"));
    assert!(
        run(&[("x.l", scanner)], "rlex check --json x.l", "").success().contains("\"rules\":2")
    );
}

#[test]
fn a_textbook_grammar_and_arguments_may_be_pasted() {
    let grammar = [("g", "S –> ﬁ ˆ S ∣ a − b ∗ c")];
    run(&grammar, "ryacc parse g --tokens fi^a-b*c", "").quiet_success();
    run(&grammar, "ryacc parse g --tokens ﬁˆ\u{200b}a\u{a0}–b∗c", "").quiet_success();
    run(&grammar, "ryacc parse g --tokens ﬁˆq", "").ends_with(1, &["<tokens>:1:3"]);
    let explain = |regex| run(&grammar, &format!("rlex explain --regex {regex}"), "").success();
    assert_eq!(explain("(a∣ε)∗[0–9]\"∗\""), explain("(a|ε)*[0-9]\"∗\""));
}
