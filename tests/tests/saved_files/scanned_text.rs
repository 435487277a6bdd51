//! The text to scan is data: it is never rewritten, but how it was saved is named as a cause.

use crate::run;

const FILES: [(&str, &str); 2] = [
    ("x.l", "%%\n[a-z]+ return W;\n\\n ;\n"),
    ("x.y", "%scanner \"x.l\"\n%token W\n%%\ns: W | s W;\n"),
];

const TEXTS: [(&[u8], &str); 5] = [
    (b"\xEF\xBB\xBFab\n", "byte-order mark"),
    (b"\xFF\xFEa\0b\0", "UTF-16"),
    (b"a\0b\0", "UTF-16"),
    (b"\0a\0b", "UTF-16"),
    (b"ab\r\ncd\r\n", "carriage return"),
];

#[test]
fn the_cause_is_named() {
    for (text, cause) in TEXTS {
        run(&FILES, "ryacc parse x.y", text).ends_with(1, &[cause]);
        assert!(run(&FILES, "rlex tokens x.l", text).stderr.contains(cause), "{cause}");
    }
}

#[test]
fn a_scanner_that_expects_it_hears_nothing() {
    let scanner = [("x.l", "%%\n\\u{FEFF} ;\n\\r\\n ;\n")];
    let lexemes = run(&scanner, "rlex tokens --json x.l", "\u{feff}a\r\n").quiet_success();
    assert!(lexemes.contains(r#""text":"\r\n","line":1,"column":3,"start":4"#), "{lexemes}");
}
