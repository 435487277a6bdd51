//! A scanner in C, or a grammar and after a line of `=====` its scanner, if it has one.

use yy_common::report::Report;
use yy_common::stack::{Depth, with_room};
use yyport::port::{Files, port};

use crate::{files, invariants};

pub fn check(data: &[u8]) {
    let (grammar, scanner) = match files::divide(data) {
        (scanner, None) => (None, Some(scanner)),
        (grammar, scanner) => (Some(grammar), scanner.filter(|bytes| !bytes.is_empty())),
    };
    let scanner = scanner.and_then(|bytes| files::decode("fuzz.l", bytes));
    let grammar = grammar.and_then(|bytes| files::decode("fuzz.y", bytes));
    let mut program = Files { scanner, grammar };
    if program.inputs().is_empty() {
        return;
    }
    invariants::report(&program.mend());
    let ported = match with_room(Depth::DEFAULT, || port(&mut program)) {
        Ok(ported) => ported,
        Err(report) => return drop(invariants::translation(&Err(report))),
    };
    invariants::report(&program.errors());
    let scanner = ported.scanner.and_then(|text| files::decode("fuzz.l", text.as_bytes()));
    let outcome = match ported.grammar.and_then(|text| files::decode("fuzz.y", text.as_bytes())) {
        Some(grammar) => files::grammar(grammar, scanner, None).translate(files::TARGET),
        None => files::scanner(scanner.expect("a port has a file")).translate(files::TARGET),
    };
    invariants::translation(&outcome);
    if let Err(report) = outcome {
        is_rust_all_the_same(&report);
    }
}

/// A generator may refuse what a port asks for, but never its syntax, even around a gap.
fn is_rust_all_the_same(report: &Report) {
    for input in &report.inputs {
        for fault in input.diagnostics.iter() {
            let is_syntax = ["not valid Rust", "never closed", "closes nothing"];
            let is_syntax = is_syntax.iter().any(|words| fault.message.contains(words));
            let line = input.source.line_span(input.source.line(fault.primary.span.start));
            let line = line.map_or("", |span| input.source.slice(span));
            assert!(!is_syntax, "in the port, {}\n{line}", fault.message);
        }
    }
}
