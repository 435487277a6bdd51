//! Text that is safe to show on a terminal.

/// In characters. A message may quote a name of any length.
const LONGEST_MESSAGE_LINE: usize = 2_000;

/// Messages quote the file, whose control characters must not reach the terminal.
pub(super) fn printable(message: &str) -> String {
    let line = |line: &str| {
        let mut characters = line.chars();
        let safe = |c: char| if c.is_control() && c != '\t' { '\u{fffd}' } else { c };
        let kept: String = characters.by_ref().take(LONGEST_MESSAGE_LINE).map(safe).collect();
        if characters.next().is_some() { kept + "..." } else { kept }
    };
    message.lines().map(line).collect::<Vec<_>>().join("\n")
}
