//! What holds of every report and of all generated code.

use yy_common::diagnostic::Severity;
use yy_common::files::Input;
use yy_common::report::{Report, Style};
use yy_common::stack::{Depth, with_room};
use yy_common::translation::Translation;

use crate::files;

/// Gives the report as it is shown.
pub fn report(report: &Report) -> String {
    for input in &report.inputs {
        for diagnostic in input.diagnostics.iter() {
            let mut labels = diagnostic.secondary.iter().chain([&diagnostic.primary]);
            let is_inside = labels.all(|it| input.source.text().get(it.span.range()).is_some());
            assert!(is_inside, "a span is no part of the file: {diagnostic:?}");
            let has_way_out = diagnostic.severity != Severity::Error || !diagnostic.help.is_empty();
            assert!(has_way_out, "an error has no help: {diagnostic:?}");
        }
    }
    let shown = report.render(Style::Plain) + &report.render_briefly().concat();
    let control = shown.chars().find(|c| c.is_control() && !"\n\t".contains(*c));
    assert_eq!(control, None, "a control character reaches the terminal");
    shown
}

/// Gives the report and the code.
pub fn translation(outcome: &Result<Translation, Report>) -> String {
    match outcome {
        Ok(translation) => {
            let code = translation.as_one_file();
            with_room(Depth::DEFAULT, || is_rust(&code));
            report(&translation.report) + &code
        }
        Err(faults) => {
            assert!(faults.has_errors(), "there is neither code nor an error");
            report(faults)
        }
    }
}

fn is_rust(code: &str) {
    if let Err(error) = syn::parse_file(code) {
        let line = code.lines().nth(error.span().start().line - 1).unwrap_or_default();
        // Whether one may stand there depends on how the file is included, so rustc judges it.
        let is_inner_attribute = ["#!", "//!", "/*!"].iter().any(|mark| line.contains(mark));
        assert!(is_inner_attribute, "generated code is not Rust: {error}\n{line}");
    }
}

/// Saved with CRLF, in UTF-8 or UTF-16, the file reads the same. Gives one such copy.
pub fn saved_on_windows(input: &Input) -> Input {
    let (name, text) = (input.source.name(), input.source.text());
    let saved = format!("\u{feff}{}", text.replace('\n', "\r\n"));
    let wide = Vec::from_iter(saved.encode_utf16().flat_map(u16::to_le_bytes));
    let [_, copy] = [saved.as_bytes(), &wide].map(|bytes| {
        let copy = files::decode(name, bytes).expect("a well-formed file is read");
        assert_eq!(copy.source.text(), text, "CRLF or the encoding changes the text");
        copy
    });
    Input { diagnostics: input.diagnostics.clone(), ..copy }
}

/// A second run shows any dependence on hash order too, but is too dear for every input.
pub fn is_run_twice(data: &[u8]) -> bool {
    data.len().is_multiple_of(7)
}
