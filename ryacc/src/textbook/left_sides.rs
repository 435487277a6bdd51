//! Checks that what stands before each arrow is a nonterminal.

use indexmap::IndexSet;
use yy_common::diagnostic::{Diagnostic, Diagnostics};

use super::heads::{Heads, angle_name, name};
use super::letters::{is_in_word, span};
use super::lines::WrittenRule;
use super::pieces::{Alternative, Kind};
use super::split::Spacing;

/// Refuses every head that is not one name.
pub fn check(
    rules: &[WrittenRule],
    heads: &Heads,
    alternatives: &[Alternative],
    spacing: Spacing,
    found: &mut Diagnostics,
) {
    let pieces = alternatives.iter().flat_map(|alternative| &alternative.pieces);
    let words: IndexSet<&str> =
        pieces.filter(|piece| piece.kind == Kind::Word).map(|piece| &*piece.text).collect();
    for rule in rules {
        let name = name(rule.head);
        if angle_name(rule.head) == Some(rule.head.len()) {
            continue;
        }
        let stands_alone = spacing == Spacing::Blanks && words.contains(&*name);
        let is_start = heads.iter().next() == Some(&*name);
        let is_name = name.chars().all(|c| is_in_word(c) || "'-.".contains(c));
        if name.contains([' ', '<']) || !stands_alone && !is_start && is_glued(&name, heads) {
            let message = format!("the grammar is not context-free: `{name}` is several symbols");
            found.push(
                Diagnostic::error(span(rule.head), message)
                    .label("a context-free rule has one nonterminal on its left")
                    .help(format!("if it is one name, write it as `<{name}>` everywhere")),
            );
        } else if !is_name || name == "ε" || name.starts_with('\'') {
            let fault = Diagnostic::error(span(rule.head), format!("`{name}` cannot head a rule"));
            found.push(fault.help("name a nonterminal like `A`, `E'`, `stmt_list` or `<if part>`"));
        }
    }
}

/// `aB`, `CB` and `0A`; but not `Op`, `NP` or `A1`.
fn is_glued(name: &str, heads: &Heads) -> bool {
    let capitals = || name.chars().filter(|c| c.is_uppercase());
    let is_several = name.chars().filter(|c| c.is_alphabetic()).count() > 1;
    let is_short = name.chars().count() <= 3 && !name.contains(['_', '\'']);
    is_short
        && capitals().next().is_some()
        && (!name.starts_with(char::is_uppercase)
            || is_several && capitals().all(|capital| heads.contains(&capital.to_string())))
}
