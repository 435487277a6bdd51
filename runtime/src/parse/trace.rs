//! The trace of a parser made with `-t`, worded as Bison's is.

use std::io::Write;

use super::grammar::Event;
use super::tables::ParseTables;

/// Writes one line to standard error. `rules` holds each rule's line and text.
#[cold]
pub fn trace(event: Event, tables: &ParseTables<'_>, rules: &[(usize, &str)]) {
    let name = |terminal: u32| tables.names[terminal as usize];
    let line = match event {
        Event::Enter { state } => std::format!("Entering state {state}\n"),
        Event::Read { terminal: ParseTables::END } => "Now at end of input.\n".into(),
        Event::Read { terminal } => std::format!("Next token is token {}\n", name(terminal)),
        Event::Shift { terminal } => std::format!("Shifting token {}\n", name(terminal)),
        Event::Reduce { rule } => {
            let (line, text) = rules[rule as usize];
            std::format!("Reducing stack by rule {rule} (line {line}): {text}\n")
        }
        Event::Pop { state } => std::format!("Error: popping state {state}\n"),
        Event::Insert { terminal } => std::format!("Inserting token {}\n", name(terminal)),
        Event::Discard { terminal } => std::format!("Discarding token {}\n", name(terminal)),
    };
    // A trace that nobody reads is no reason to stop parsing.
    let _ = std::io::stderr().write_all(line.as_bytes());
}
