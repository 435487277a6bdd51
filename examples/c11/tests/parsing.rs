//! The parser on snippets of our own, with gcc as the judge of them, and on the standard headers.

use c11::Kind;
use yy_tests::{Finish, Finished, Scratch, has_tools};

const HEADERS: &str = "assert complex ctype errno fenv float inttypes iso646 limits locale math \
    setjmp signal stdalign stdarg stdatomic stdbool stddef stdint stdio stdlib stdnoreturn string \
    tgmath threads time uchar wchar wctype";

/// Blank lines separate the translation units of a file.
fn units(file: &str) -> Vec<String> {
    file.replace("\r\n", "\n").split("\n\n").map(|unit| format!("{unit}\n")).collect()
}

fn valid() -> Vec<String> {
    units(include_str!("data/valid.c"))
}

fn invalid() -> Vec<String> {
    units(include_str!("data/invalid.c"))
}

fn gcc(scratch: &Scratch, arguments: &[&str]) -> Finished {
    scratch.command("gcc").arg("-std=c11").args(arguments).finish("")
}

fn preprocess(source: &str) -> String {
    let scratch = Scratch::new();
    scratch.write("no_gnu.h", include_str!("../no_gnu.h"));
    scratch.write("main.c", source);
    gcc(&scratch, &["-E", "-include", "no_gnu.h", "main.c"]).success()
}

#[test]
fn valid_units_are_accepted() {
    for unit in valid() {
        assert_eq!(c11::parse(unit.as_bytes()).err(), None, "{unit}");
    }
}

#[test]
fn invalid_units_are_rejected_at_the_marked_line() {
    for unit in invalid() {
        let marked = unit.lines().position(|line| line.ends_with("/* here */")).unwrap() + 1;
        let error = c11::parse(unit.as_bytes()).expect_err(&unit);
        assert_eq!(error.line, marked, "{error}\n{unit}");
    }
}

#[test]
fn gcc_judges_the_units_alike() {
    if !has_tools(&["gcc"]) {
        return;
    }
    let scratch = Scratch::new();
    for (units, is_valid) in [(valid(), true), (invalid(), false)] {
        for unit in units {
            scratch.write("unit.c", &unit);
            let judged = gcc(&scratch, &["-fsyntax-only", "-pedantic-errors", "unit.c"]);
            assert_eq!(judged.status == Some(0), is_valid, "{unit}{}", judged.stderr);
        }
    }
}

#[test]
fn the_declarations_at_file_scope_are_given_in_order() {
    let found = c11::parse(b"typedef enum { A } T; T x, g(T y); int f(int z) { int w; }").unwrap();
    let found: Vec<_> = found.iter().map(|found| (char::from(found.name[0]), found.kind)).collect();
    let wanted = [
        ('A', Kind::Enumerator),
        ('T', Kind::Typedef),
        ('x', Kind::Object),
        ('g', Kind::Object),
        ('f', Kind::FunctionDefinition),
    ];
    assert_eq!(found, wanted);
}

#[test]
fn line_markers_place_an_error() {
    let place = |text: &str| {
        let error = c11::parse(text.as_bytes()).unwrap_err();
        (error.file.unwrap_or_default(), error.line)
    };
    assert_eq!(place("int\n# 7 \"a.h\" 1 3\nx;\n#pragma once\n)"), ("a.h".into(), 9));
    assert_eq!(place("# 1 \"a\\\\b.c\"\n  #line 40\n)\n# 1 \"c.c\"\n"), ("a\\b.c".into(), 40));
    assert_eq!(place("int x;\n#define N 1\n"), (String::new(), 2));
    assert_eq!(place("int x;\n# 99999999999\n"), (String::new(), 2));
}

#[test]
fn every_standard_header_parses_alone_and_with_the_others() {
    if !has_tools(&["gcc"]) {
        return;
    }
    let includes: Vec<_> = HEADERS.split(' ').map(|h| format!("#include <{h}.h>\n")).collect();
    for include in &includes {
        assert_eq!(c11::parse(preprocess(include).as_bytes()).err(), None, "{include}");
    }
    let all = preprocess(&includes.concat());
    let found = c11::parse(all.as_bytes()).unwrap();
    for (name, kind) in [("size_t", Kind::Typedef), ("printf", Kind::Object)] {
        assert!(found.contains(&c11::Declaration { name: name.as_bytes(), kind }), "{name}");
    }
}

#[test]
fn an_error_after_headers_is_placed_in_the_source_file() {
    if !has_tools(&["gcc"]) {
        return;
    }
    let text = preprocess("#include <stdio.h>\n\nFILE *f = NULL;\nFIEL *g;\n");
    assert_eq!(
        c11::parse(text.as_bytes()).unwrap_err().to_string(),
        "main.c:4: unexpected ordinary identifier, expected typedef name"
    );
}
