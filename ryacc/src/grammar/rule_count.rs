//! The limit on the number of rules, in either notation.

use yy_common::diagnostic::{Diagnostic, Diagnostics};
use yy_common::source::Span;

/// Gives nothing if there are more `rules` than `limit`.
pub(crate) fn count_rules(
    mut rules: impl Iterator<Item = Span>,
    limit: usize,
    found: &mut Diagnostics,
) -> Option<()> {
    let Some(excess) = rules.nth(limit) else { return Some(()) };
    let fault = Diagnostic::error(excess, format!("the grammar has more than {limit} rules"))
        .label("this is the first one too many")
        .help("split the grammar, or raise the limit with `-Drule.count-limit=N`");
    found.push(fault);
    None
}
