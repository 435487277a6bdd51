//! What each form of pattern matches.

use serde_json::Value;

use crate::walker::{analysed, tokens};

/// `expected` is the input with `«N:` and `»` around each match of a rule but the default one.
#[track_caller]
fn check(declarations: &str, rules: &[&str], expected: &str) {
    let analysis = analysed(&format!("{declarations}\n%%\n{}\n", rules.join(" ;\n")));
    let unmarked =
        |(index, part): (usize, &str)| part[if index == 0 { 0 } else { 2 }..].replace('»', "");
    let input: String = expected.split('«').enumerate().map(unmarked).collect();
    let marked = |(rule, text): (usize, &str)| {
        if rule == 0 { text.to_owned() } else { format!("«{rule}:{text}»") }
    };
    assert_eq!(tokens(&analysis, &input).into_iter().map(marked).collect::<String>(), expected);
}

#[test]
fn faults_reported_of_other_generators() {
    for line in include_str!("../data/scan.jsonl").lines() {
        let case: Value = serde_json::from_str(line).unwrap();
        let lines = |key: &str| -> String {
            case[key]
                .as_array()
                .unwrap()
                .iter()
                .map(|line| format!("{}\n", line.as_str().unwrap()))
                .collect()
        };
        let analysis = analysed(&format!("{}%%\n{}", lines("definitions"), lines("rules")));
        let found = serde_json::json!(tokens(&analysis, case["input"].as_str().unwrap()));
        assert_eq!(found, case["expect"], "{}", case["kind"]);
    }
}

#[test]
fn definitions() {
    check("D a|b", &["x{D}y"], "«1:xay»«1:xby»xa");
    check("%option lex-compat\nD a|b", &["x{D}y"], "«1:xa»y«1:by»");
    check("D ^a", &["{D}b"], "«1:ab»ab\n«1:ab»");
    check("D a$", &["b{D}"], "ba«1:ba»\n");
    check("D x", &["\"{D}\"", "[{D}]"], "«1:{D}»«2:D»x");
    check("A {B}+ /* one */\nB [ ] // two", &["{A}"], "«1:  »");
    check("D a b", &["(?x:{D})"], "«1:ab»");
    check("D a", &["(?i:{D}){D}"], "«1:Aa»AA");
}

#[test]
fn counts() {
    check("", &["ab{3}"], "«1:abbb»ababab");
    check("%option posix", &["ab{3}"], "abbb«1:ababab»");
    check("", &["a{2,}", "b{0,2}c", "\"de\"{2}"], "«1:aaa»b«2:bbc»«2:c»«3:dede»a");
}

#[test]
fn anchors() {
    check("", &["^a|b"], "«1:b»ab\n«1:a»");
    check("", &["c|d$"], "cd«1:c»\n«1:d»\nd\r\nd");
    check("", &["a^b$c"], "«1:a^b$c»");
}

#[test]
fn classes_and_escapes() {
    check("", &[".", "[^a]"], "«1:b»«2:\n»");
    check("", &["\\d\\s\\b", ".*?>"], "«1:ds\x08»\n«2:a>b>»");
    check("", &["[]a-]+", "[^]x]"], "«1:]a-»«2:b»x");
    check("", &["[a-z]{-}[aeiou]{+}[0]+"], "«1:b0c»a");
    check("", &["[[:digit:][:upper:]]+", "[[:^alpha:]]"], "«1:1A»a«2:é»");
    check("", &["\\101\\x42\\0\"\\t\\\"\""], "«1:AB\0\t\"»");
}

#[test]
fn flags_and_comments() {
    check("", &["(?i:a(?-i:b))"], "«1:Ab»AB");
    check("", &["(?s:a.)"], "«1:a\n»");
    check("", &["(?x: a /* ) */ \" \"\n  [ ] \\  b )(?# a note )c"], "«1:a   bc»");
}

#[test]
fn trailing_context() {
    check("", &["abc", "a/bcd"], "«2:a»bcd«1:abc»");
    check("", &["zx*/xy*"], "«1:zx»xy");
    check("", &["é+/é€*"], "«1:éé»é€€");
    check("", &["[aé]/b+"], "«1:a»bb«1:é»b");
}

#[test]
fn unicode() {
    check("L [a-z]", &["\\p{L}+", "\\u{20AC}", "[^a]"], "«1:aßж字»«2:€»«3:𝄞»");
    check("", &["[\\p{Greek}_]{-}[β]+", "\\P{L}"], "«1:α_»β«2:1»");
    check("%option caseless", &["été", "σ+"], "«1:ÉtÉ»«2:Σςσ»");
    check("%option caseless", &["[\\u{80}-\\u{10FFFF}]"], "ks«1:é»");
}

#[test]
fn bytes() {
    check("%option bytes", &[".."], "«1:é»");
    check("%option bytes", &["\"é\"|\"€\"|\"\\u{DF}\""], "«1:é»«1:€»«1:ß»");
    check("%option bytes\nL b", &["\\p{L}", "\\u{2}"], "«1:pb»«2:uu»");
    assert!(analysed("%%\n\\200 ;").spec.options.bytes);
    assert!(!analysed("%%\n\\177\\u{80} ;").spec.options.bytes);
}
