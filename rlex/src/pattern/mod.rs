//! Lex's patterns, read into regex-syntax's [`Hir`].

use regex_syntax::hir::Hir;

use crate::spec::RuleId;

/// One rule's pattern. It holds no look-arounds and no captures.
#[derive(Clone, Debug)]
pub struct Pattern {
    pub rule: RuleId,
    /// What becomes the lexeme.
    pub head: Hir,
    /// What must follow it: trailing context, or the newline of `$`.
    pub tail: Option<Hir>,
    pub at_line_start: bool,
}
