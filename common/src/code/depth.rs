//! Keeps `syn`, which recurses on operators and type arguments too, from overflowing the stack.

use super::snippet::Snippet;
use super::tokens::Kind;
use crate::diagnostic::Diagnostic;
use crate::stack::Depth;

/// The construct being read at one depth of brackets.
#[derive(Clone, Copy, Default)]
struct Construct {
    /// Its tokens so far, with those of the constructs around it.
    length: usize,
    around: usize,
    open_angles: usize,
    /// A comma after a `|` may stand among a closure's parameters.
    has_bar: bool,
}

impl Construct {
    fn within(around: usize) -> Self {
        Self { length: around, around, ..Self::default() }
    }
}

pub(super) fn check_lengths(code: &Snippet<'_>) -> Result<(), Box<Diagnostic>> {
    let limit = Depth::allowed().expression;
    let (mut current, mut outer) = (Construct::default(), Vec::new());
    for (index, token) in code.tokens.iter().enumerate() {
        current.length += 1;
        if current.length > limit {
            let message = format!("this expression or type is over {limit} tokens long");
            let fault = Diagnostic::error(token.span, message);
            return Err(Box::new(fault.help("split it, move it into a module of its own, or raise the limit with `-Dexpression-limit=N`")));
        }
        let (previous, next) = (code.before(index, 1), code.text(index + 1));
        let mut ends = false;
        match code.text(index) {
            "(" | "[" | "{" => {
                outer.push(current);
                current = Construct::within(current.length);
            }
            ")" | "]" => current = outer.pop().unwrap_or_default(),
            "}" => {
                current = outer.pop().unwrap_or_default();
                let starts_anew = next == "#" || code.kind(index + 1) == Some(Kind::Word);
                ends = starts_anew && !matches!(next, "else" | "as" | "in");
            }
            ";" => ends = true,
            "," => ends = current.open_angles == 0 && !current.has_bar,
            "|" => current.has_bar = true,
            ">" if previous == "=" => ends = true,
            ">" if previous != "-" => current.open_angles = current.open_angles.saturating_sub(1),
            "<" if next != "=" && !is_shift(code, index) => current.open_angles += 1,
            _ => {}
        }
        if ends {
            current = Construct::within(current.around);
        }
    }
    Ok(())
}

/// Whether this `<` is half of a `<<` that cannot be the start of `A<<T as U>::V>`.
fn is_shift(code: &Snippet<'_>, index: usize) -> bool {
    let first = index - usize::from(code.before(index, 1) == "<");
    let is_number = |index| code.kind(index) == Some(Kind::Number);
    code.text(first + 1) == "<"
        && (is_number(first.wrapping_sub(1)) || is_number(first + 2) || code.text(first + 2) == "=")
}
