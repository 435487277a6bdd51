//! Symbols that may have been meant otherwise than they were read.

use std::collections::HashSet;

use yy_common::diagnostic::{Diagnostic, Diagnostics};

use super::heads::Heads;
use super::letters::is_in_word;
use super::note;
use super::split::{Mention, Production, Role, Spacing};

/// What some courses write for `ε`, and others use as terminals.
const MAYBE_EMPTY: &[&str] = &["#", "@", "^", "e", "null", "NULL", "empty", "lambda"];

pub fn check(productions: &[Production], heads: &Heads, spacing: Spacing, found: &mut Diagnostics) {
    let mentions = || productions.iter().flat_map(|production| &production.body);
    let terminals: HashSet<&str> =
        mentions().filter(|one| one.role != Role::Nonterminal).map(|one| &*one.name).collect();
    let mut seen = HashSet::new();
    for mention in mentions().filter(|one| one.role != Role::Quoted && seen.insert(&one.name)) {
        found.extend(match mention.role {
            Role::Nonterminal if spacing == Spacing::Blanks => None,
            Role::Nonterminal => longest_match(mention, heads, &terminals),
            _ => terminal(mention, heads, &terminals),
        });
    }
    if productions.iter().any(|production| production.body.is_empty()) {
        return;
    }
    let in_company = productions.iter().filter(|one| one.body.len() > 1).flat_map(|one| &one.body);
    let in_company: HashSet<&str> = in_company.map(|mention| &*mention.name).collect();
    for Mention { name, role, span } in mentions() {
        if *role == Role::Bare && MAYBE_EMPTY.contains(&&**name) && !in_company.contains(&**name) {
            let reading = note(*span, format!("`{name}` is read as a terminal"));
            found.push(reading.help("write `ε` or `eps` for the empty string"));
        }
    }
}

/// `A1`, where there are also `A` and `1`.
fn longest_match(
    mention: &Mention,
    heads: &Heads,
    terminals: &HashSet<&str>,
) -> Option<Diagnostic> {
    let name = &mention.name;
    let is_symbol = |part: &str| heads.contains(part) || terminals.contains(part);
    let mut halves = name.char_indices().map(|(at, _)| name.split_at(at));
    let (left, right) = halves.find(|(left, right)| is_symbol(left) && is_symbol(right))?;
    let message = format!("`{name}` is read as one nonterminal, not as `{left} {right}`");
    Some(note(mention.span, message).help("put blanks between all symbols to choose yourself"))
}

fn terminal(mention: &Mention, heads: &Heads, terminals: &HashSet<&str>) -> Option<Diagnostic> {
    let Mention { name, span, .. } = mention;
    let quote = format!("if it is one terminal, write `\"{name}\"`");
    let warning = if matches!(&**name, "->" | "→" | "::=") {
        let reading = note(*span, format!("this `{name}` is read as a terminal"));
        return Some(reading.help("if it begins another rule, give that rule a line of its own"));
    } else if looks_like_nonterminal(name) {
        Diagnostic::warning(*span, format!("`{name}` has no rules, so it is read as a terminal"))
            .suggest(name, heads.iter().filter(|_| name.len() > 1), "write its rules")
    } else if looks_glued(name, heads, terminals) {
        Diagnostic::warning(*span, format!("`{name}` is read as one terminal, but looks glued"))
            .label("other alternatives have blanks, so only blanks separate symbols")
            .help("put blanks between its symbols")
    } else {
        return None;
    };
    Some(warning.help(quote).category("other"))
}

/// `B`, `E'`, `A1` or `<term>`.
fn looks_like_nonterminal(name: &str) -> bool {
    let stem = name.trim_end_matches(|c: char| c == '\'' || c.is_numeric());
    let is_capital = stem.chars().count() == 1 && stem.starts_with(char::is_uppercase);
    let is_primed = name.ends_with('\'') && stem.chars().all(is_in_word) && !stem.is_empty();
    let inside = stem.strip_prefix('<').and_then(|rest| rest.strip_suffix('>'));
    is_capital || is_primed || inside.is_some_and(|inside| inside.starts_with(is_in_word))
}

/// `aB`, `(id)`, or `ab` beside `a` and `b`; but not `ELSE` or `Else` beside `E`.
fn looks_glued(name: &str, heads: &Heads, terminals: &HashSet<&str>) -> bool {
    let is_one_of = |c: char| terminals.contains(&*c.to_string());
    let capitals = || name.chars().filter(|c| c.is_uppercase());
    let is_short = |run: &str| run.chars().count() <= 2 || terminals.contains(run);
    let hides_nonterminal = capitals().next().is_some()
        && capitals().all(|capital| heads.contains(&capital.to_string()))
        && name.split(|c: char| c.is_uppercase() || c == '\'').all(is_short);
    let hides_operator = name.contains(is_in_word) && name.contains(|c| "()[]{}+*/=,;".contains(c));
    let is_run = name.chars().all(|c| c.is_alphanumeric() && is_one_of(c));
    name.chars().count() > 1 && (hides_nonterminal || hides_operator || is_run)
}
