//! Turns rustc's messages about generated code into diagnostics on the user's own text.

use serde_json::Value;

use super::align::in_original;
use crate::diagnostic::{Diagnostic, Label, Severity};
use crate::fault::Fault;
use crate::report::Report;
use crate::source::{Source, Span};
use crate::translation::Translation;

/// Adds what rustc said, as lines of JSON, to the generator's own warnings.
pub(super) fn report(messages: &str, translation: Translation) -> Report {
    if messages.is_empty() {
        return translation.report;
    }
    let outputs = translation.outputs("".as_ref());
    let mut report = translation.report;
    let files = outputs.iter().zip(&report.inputs).map(|(output, input)| File {
        generated: Source::new("", &output.text),
        original: input.source.clone(),
    });
    let files = Files(files.collect());

    for message in messages.lines().filter_map(|line| serde_json::from_str::<Value>(line).ok()) {
        let is_error = is_error(&message);
        match files.diagnostic(&message, is_error) {
            Some((file, diagnostic)) => report.inputs[file].diagnostics.push(diagnostic),
            None if is_error && !is_summary(&message) => {
                report.faults.push(files.fault(&message));
            }
            None => {}
        }
    }
    report
}

/// The messages as rustc would have printed them.
pub(super) fn as_rustc_shows(messages: &str) -> String {
    let show = |line| match serde_json::from_str::<Value>(line) {
        Ok(message) => text(&message["rendered"]).to_owned(),
        Err(_) => format!("{line}\n"),
    };
    messages.lines().map(show).collect()
}

/// Whether [`report`] would find an error.
pub(super) fn has_errors(messages: &str) -> bool {
    let mut parsed = messages.lines().filter_map(|line| serde_json::from_str::<Value>(line).ok());
    parsed.any(|message| is_error(&message) && !is_summary(&message))
}

/// The messages that quote none of the user's text: those about files, the linker and rustc itself.
pub(super) fn about_no_code(messages: &str) -> String {
    let has_place = |line| {
        serde_json::from_str::<Value>(line).is_ok_and(|message| !list(&message["spans"]).is_empty())
    };
    messages.lines().filter(|&line| !has_place(line)).map(as_rustc_shows).collect()
}

fn is_error(message: &Value) -> bool {
    text(&message["level"]).starts_with("error")
}

fn is_summary(message: &Value) -> bool {
    text(&message["message"]).starts_with("aborting due to")
}

struct File {
    generated: Source,
    original: Source,
}

/// One of rustc's spans in the user's text.
struct Placed {
    file: usize,
    label: Label,
    /// Whether rustc points at what the user wrote, apart from `$1` and its like.
    is_verbatim: bool,
}

/// In the order of the report's inputs.
struct Files(Vec<File>);

impl Files {
    /// Gives `None` if the message points at none of the user's lines.
    fn diagnostic(&self, message: &Value, is_error: bool) -> Option<(usize, Diagnostic)> {
        let mut spans: Vec<&Value> = list(&message["spans"]).iter().collect();
        spans.sort_by_key(|span| span["is_primary"] != true);
        let mut labels = spans.into_iter().filter_map(|span| self.label(span));
        let Placed { file, label: primary, .. } = labels.next()?;
        let line = |label: &Label| self.0[file].original.line(label.span.start);
        // On another line, code of ours would be blamed on text that has nothing to do with it.
        let belongs = |other: &Placed| {
            other.file == file && (other.is_verbatim || line(&other.label) == line(&primary))
        };
        let secondary = labels.filter(belongs).map(|other| other.label).collect();
        let severity = if is_error { Severity::Error } else { Severity::Warning };
        let bare = Diagnostic::new(severity, primary.span, text(&message["message"]));
        let mut diagnostic = Diagnostic { primary, secondary, ..bare };
        for child in list(&message["children"]) {
            let remarks =
                if child["level"] == "help" { &mut diagnostic.help } else { &mut diagnostic.notes };
            remarks.push(self.remark(child));
        }
        if let Some(code) = message["code"]["code"].as_str().filter(|code| code.starts_with('E')) {
            diagnostic.notes.push(format!("`rustc --explain {code}` says more"));
        }
        Some((file, diagnostic))
    }

    /// A span inside a macro is blamed on the call that the user wrote.
    fn label(&self, span: &Value) -> Option<Placed> {
        let mut calls =
            std::iter::successors(Some(span), |span| span.get("expansion")?.get("span"));
        calls.find_map(|call| self.place(call, text(&span["label"])))
    }

    fn place(&self, span: &Value, message: &str) -> Option<Placed> {
        let file = self.0.iter().position(|file| span["file_name"] == file.original.name())?;
        let File { generated, original } = &self.0[file];
        let offset = |name| usize::try_from(span[name].as_u64()?).ok();
        let ours = Span::new(offset("byte_start")?, offset("byte_end")?);
        let theirs = in_original(generated, ours, original)?;
        let written = original.slice(theirs);
        let is_verbatim =
            generated.text().get(ours.range()) == Some(written) || written.contains('$');
        Some(Placed {
            file,
            label: Label { span: theirs, message: message.to_owned() },
            is_verbatim,
        })
    }

    /// A note or a help on one line, with the code it proposes or the line it points at.
    fn remark(&self, child: &Value) -> String {
        let words = text(&child["message"]);
        let spans = list(&child["spans"]);
        let proposals = spans.iter().map(|span| text(&span["suggested_replacement"]).trim());
        let proposals: Vec<&str> = proposals.filter(|code| !code.is_empty()).collect();
        if !proposals.is_empty() {
            return format!("{words}: `{}`", proposals.join("`, `"));
        }
        match spans.iter().find_map(|span| self.label(span)) {
            Some(Placed { file, label, .. }) => {
                let original = &self.0[file].original;
                format!("{words} ({}:{})", original.name(), original.line(label.span.start))
            }
            None => {
                let labels = spans.iter().filter_map(|span| span["label"].as_str());
                labels.fold(words.to_owned(), |words, label| format!("{words}\n  {label}"))
            }
        }
    }

    /// An error in our own code, in a neighbouring file, or from the linker.
    fn fault(&self, message: &Value) -> Fault {
        let mut shown = text(&message["rendered"]).trim().to_owned();
        for File { original, .. } in &self.0 {
            let name = original.name();
            shown = shown.replace(&format!(" {name}:"), &format!(" code generated from {name}:"));
        }
        Fault::new(shown.split_once(": ").map_or(&*shown, |(_level, rest)| rest))
    }
}

fn text(value: &Value) -> &str {
    value.as_str().unwrap_or_default()
}

fn list(value: &Value) -> &[Value] {
    value.as_array().map_or(&[], Vec::as_slice)
}
