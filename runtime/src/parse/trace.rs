//! The trace of a parser made with `-t`, worded as Bison's is.

use alloc::format;

use super::grammar::Event;
use super::tables::ParseTables;

/// Writes one line to standard error. `rules` holds each rule's line and text.
#[cold]
pub fn trace(event: Event, tables: &ParseTables<'_>, rules: &[(usize, &str)]) {
    let name = |terminal: u32| tables.names[terminal as usize];
    let line = match event {
        Event::Enter { state } => format!("Entering state {state}\n"),
        Event::Read { terminal: ParseTables::END } => "Now at end of input.\n".into(),
        Event::Read { terminal } => format!("Next token is token {}\n", name(terminal)),
        Event::Shift { terminal } => format!("Shifting token {}\n", name(terminal)),
        Event::Reduce { rule } => {
            let (line, text) = rules[rule as usize];
            format!("Reducing stack by rule {rule} (line {line}): {text}\n")
        }
        Event::Pop { state } => format!("Error: popping state {state}\n"),
        Event::Insert { terminal } => format!("Inserting token {}\n", name(terminal)),
        Event::Discard { terminal } => format!("Discarding token {}\n", name(terminal)),
    };
    show(&line);
}

#[cfg(feature = "std")]
fn show(line: &str) {
    // A trace that nobody reads is no reason to stop parsing.
    let _ = std::io::Write::write_all(&mut std::io::stderr(), line.as_bytes());
}

/// Never called: a traced parser fails in `require_std`, and that should be its only error.
#[cfg(not(feature = "std"))]
fn show(_: &str) {}
