//! Whether messages are in colour.

use std::io::{self, IsTerminal};
use std::sync::OnceLock;

/// What `--color` asked for. Like the variables that it overrides, it holds for the whole process.
static FORCED: OnceLock<Style> = OnceLock::new();

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Style {
    Plain,
    Coloured,
}

impl Style {
    pub fn of_stderr() -> Self {
        Self::of(&io::stderr())
    }

    pub fn of(stream: &impl IsTerminal) -> Self {
        let variable = |name| std::env::var_os(name).unwrap_or_default();
        let is_wanted = variable("NO_COLOR").is_empty() && variable("TERM") != "dumb";
        let usual = if is_wanted && stream.is_terminal() { Self::Coloured } else { Self::Plain };
        FORCED.get().copied().unwrap_or(usual)
    }

    /// Makes this the style of every stream. Only the first call counts.
    pub fn force(self) {
        FORCED.get_or_init(|| self);
    }
}
