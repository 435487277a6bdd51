//! The result of `check`, for people or as JSON.

use serde_json::{Map, Value, json};

use super::{Outcome, streams};
use crate::report::{Entry, Report};

/// A count under its name in JSON. A file with errors may have none.
pub type Figure = (&'static str, Option<usize>);

pub fn conclude(report: &Report, figures: &[Figure], as_json: bool) -> Outcome {
    if as_json {
        let mut object: Map<String, Value> =
            figures.iter().map(|&(name, count)| (name.to_owned(), json!(count))).collect();
        object.insert("diagnostics".into(), report.entries().iter().map(entry_json).collect());
        streams::print(format!("{}\n", Value::Object(object)), &report.inputs)?;
    } else {
        report.print();
    }
    if report.has_errors() { Err(Report::default().into()) } else { Ok(()) }
}

fn entry_json(entry: &Entry) -> Value {
    let position = entry.position();
    json!({
        "severity": entry.severity_name(),
        "message": entry.diagnostic.message,
        "file": entry.source.map(|source| source.name()),
        "line": position.map(|position| position.line),
        "column": position.map(|position| position.column),
        "category": entry.diagnostic.category,
        "notes": entry.diagnostic.notes,
        "help": entry.diagnostic.help,
    })
}
