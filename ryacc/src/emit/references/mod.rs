//! `$$`, `$1`, `$name`, `$<Type>0` and their `@` forms, resolved against a rule.

mod resolve;
mod written;

use yy_common::code::snippet::Snippet;
use yy_common::diagnostic::Diagnostics;
use yy_common::source::Span;

use super::scope::Scope;
use crate::grammar::{Occurrence, Rule, TypeId};
use resolve::Resolver;
use written::all_written;

/// Whom a reference is about.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Subject {
    Result,
    /// As in `$n`; below 1 it lies under the rule.
    Symbol(isize),
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Reference {
    pub subject: Subject,
    /// The type of the value, and `None` for a location, a fault, or a `()` in an instance.
    pub ty: Option<TypeId>,
    pub is_faulty: bool,
    pub is_location: bool,
    pub span: Span,
    pub last_token: usize,
}

impl Reference {
    /// Whether it is a `$$` that stands alone as the action's last expression.
    pub fn is_bare_result(&self, code: &Snippet<'_>) -> bool {
        let first = code.tokens.partition_point(|token| token.span.start < self.span.start);
        let stands_alone = matches!(code.before(first, 1), "{" | ";" | "}")
            && self.last_token + 2 == code.tokens.len();
        self.subject == Subject::Result && !self.is_location && stands_alone
    }
}

/// What an action can name.
pub(super) struct Visible<'a> {
    /// The rule that the action ends; none for `%initial-action`.
    pub rule: Option<&'a Rule>,
    /// The symbols before the action: for a mid-rule action, those of its host.
    pub symbols: &'a [Occurrence],
}

impl Visible<'_> {
    /// Whether the value of `$number` stays on its stack.
    pub fn borrows(&self, number: isize) -> bool {
        number < 1 || self.rule.is_some_and(|rule| rule.mid_rule.is_some())
    }
}

pub(super) fn find(
    scope: &Scope<'_>,
    visible: &Visible<'_>,
    code: &Snippet<'_>,
    diagnostics: &mut Diagnostics,
) -> Vec<Reference> {
    let mut found = Vec::new();
    for (index, written) in all_written(code) {
        let span = code.span_of(index, written.last_token);
        let resolver = Resolver { scope, visible, span };
        let is_location = code.text(index) == "@";
        let resolved = resolver.subject(written.name).and_then(|subject| match is_location {
            true => Ok((subject, None)),
            false if resolver.is_unit(subject) => Ok((subject, None)),
            false => Ok((subject, Some(resolver.ty(subject, written.tag)?))),
        });
        let is_faulty = resolved.is_err();
        let (subject, ty) =
            resolved.map_err(|fault| diagnostics.push(*fault)).unwrap_or((Subject::Result, None));
        found.push(Reference {
            subject,
            ty,
            is_faulty,
            is_location,
            span,
            last_token: written.last_token,
        });
    }
    found
}

/// The parts of an action that are ours and not Rust, in order.
pub(super) fn stand_ins(code: &Snippet<'_>) -> Vec<Span> {
    let mut spans: Vec<Span> =
        all_written(code).map(|(first, written)| code.span_of(first, written.last_token)).collect();
    spans.extend(rlex::emit::stand_ins(code));
    spans.sort();
    spans
}
