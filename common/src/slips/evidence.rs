//! What a file's sure slips say about its doubtful ones.

use std::collections::HashSet;

use super::LookAlike;

#[derive(Debug, Default)]
pub struct Evidence {
    typed: HashSet<char>,
    meant: HashSet<String>,
}

impl Evidence {
    pub fn add(&mut self, slips: &[LookAlike]) {
        self.typed.extend(slips.iter().map(|slip| slip.typed));
        let visible = slips.iter().filter(|slip| !slip.plain.trim().is_empty());
        self.meant.extend(visible.map(|slip| slip.plain.clone()));
    }

    /// What was a slip in one place is one in another.
    pub fn has_same(&self, one: &LookAlike) -> bool {
        self.typed.contains(&one.typed) || one.is_quote() && self.meant.contains(&one.plain)
    }

    /// For one in a literal in code, which is compared with what the mended patterns match.
    pub fn is_against_quoted(&self, one: &LookAlike, text: &str) -> bool {
        self.has_same(one) || self.is_typeset() && text[one.span.end..].starts_with(['\'', '’'])
    }

    /// Whether the file has been through a typesetter, and not just had a word pasted into it.
    pub fn is_typeset(&self) -> bool {
        self.meant.len() > 1
    }
}
