//! The fuzzer's bytes as files, read under limits so low that every run is quick.

use std::path::Path;

use rlex::driver::ScannerFile;
use ryacc::driver::GrammarFile;
use ryacc::spec::{Definition, Method};
use yy_common::fault::Fault;
use yy_common::files::Input;
use yy_common::generated::Target;

/// Stands between a grammar and its scanner.
const DIVIDER: &[u8] = b"\n=====\n";

const SCANNER_LIMITS: &[&str] =
    &["repeat-limit=100", "expansion-limit=20000", "nfa-limit=10000", "dfa-limit=1000"];
const GRAMMAR_LIMITS: &[&str] =
    &["lr.state-limit=300", "rule.expansion-limit=5000", "inline.rule-limit=100"];

pub const TARGET: Target = Target { standalone: false, supply_main: false };

/// A grammar and its scanner, or one file alone.
pub fn divide(data: &[u8]) -> (&[u8], Option<&[u8]>) {
    match data.windows(DIVIDER.len()).position(|window| window == DIVIDER) {
        Some(at) => (&data[..=at], Some(&data[at + DIVIDER.len()..])),
        None => (data, None),
    }
}

pub fn decode(name: &str, bytes: &[u8]) -> Option<Input> {
    Input::decode(Path::new(name), bytes).ok()
}

pub fn scanner(input: Input) -> ScannerFile {
    let mut settings = rlex::driver::Settings::default();
    SCANNER_LIMITS.iter().for_each(|limit| settings.overrides.set(limit).unwrap());
    ScannerFile::new(input, &settings)
}

/// `beside` is the `%scanner`, whatever path the grammar gives.
pub fn grammar(input: Input, beside: Option<Input>, method: Option<Method>) -> GrammarFile {
    let mut settings = ryacc::driver::Settings::default();
    settings.overrides.method = method;
    settings.overrides.definitions.extend(GRAMMAR_LIMITS.iter().copied().map(Definition::new));
    let load_scanner = |_: &Path| {
        beside
            .map(scanner)
            .ok_or_else(|| Fault::new("there is no scanner").help("put one after the grammar"))
    };
    GrammarFile::new(input, &settings, load_scanner)
}

/// By the length, so that a file needs no extra byte to choose with.
pub fn some_method(data: &[u8]) -> Method {
    Method::ALL[data.len() % Method::ALL.len()]
}
