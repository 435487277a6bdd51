//! The `%helper` methods, and which of them can end the action that calls them.

use yy_common::code::flow::Flow;
use yy_common::code::snippet::Snippet;
use yy_common::code::syntax;
use yy_common::source::{Source, Span};

use super::stand_ins;
use crate::spec::Spec;

/// Types that Rust's own `?` cannot return. Any other name may be an alias of `Result`.
const PLAIN_TYPES: &[&str] = &[
    "(", "&", "bool", "char", "u8", "u16", "u32", "u64", "usize", "i8", "i16", "i32", "i64",
    "isize", "f32", "f64", "String", "Vec",
];

pub(super) struct Helper {
    name: String,
    /// Whether it uses `REJECT`, `yyterminate` or an action's `?`, itself or through another helper.
    pub leaves: bool,
}

pub(super) struct Helpers(Vec<Helper>);

impl Helpers {
    pub fn new(source: &Source, spec: &Spec) -> Self {
        let bodies: Vec<_> = spec.helpers.iter().map(|&span| Snippet::new(source, span)).collect();
        let declared = |code: &Snippet<'_>| {
            let name = (0..code.tokens.len()).find(|&index| code.before(index, 1) == "fn");
            let leaves = !failures(code).is_empty();
            Helper { name: name.map_or("", |name| code.text(name)).to_owned(), leaves }
        };
        let mut helpers = Self(bodies.iter().map(declared).collect());
        while let Some(found) =
            (0..bodies.len()).find(|&at| !helpers.0[at].leaves && helpers.may_leave(&bodies[at]))
        {
            helpers.0[found].leaves = true;
        }
        helpers
    }

    /// The helper whose name stands at `index` in `self.name(...)`.
    pub fn called_at(&self, code: &Snippet<'_>, index: usize) -> Option<&Helper> {
        let is_call = (code.before(index, 2), code.before(index, 1)) == ("self", ".")
            && matches!((code.text(index + 1), code.text(index + 2)), ("(", _) | (":", ":"));
        is_call.then(|| self.0.iter().find(|helper| helper.name == code.text(index)))?
    }

    pub fn are_called_in(&self, code: &Snippet<'_>) -> bool {
        (0..code.tokens.len()).any(|index| self.called_at(code, index).is_some())
    }

    pub fn may_leave(&self, code: &Snippet<'_>) -> bool {
        (0..code.tokens.len()).any(|index| self.leaves_at(code, index))
    }

    /// Whether the token at `index` can end the action.
    pub fn leaves_at(&self, code: &Snippet<'_>, index: usize) -> bool {
        matches!(code.free_word(index), Some("REJECT" | "yyterminate"))
            || self.called_at(code, index).is_some_and(|helper| helper.leaves)
    }
}

/// Each `operand?` that works as in an action, because the helper has no way to return an error.
pub(super) fn failures(code: &Snippet<'_>) -> Vec<Span> {
    let receiver = (0..code.tokens.len()).find(|&index| code.text(index) == "self");
    let open = receiver.and_then(|receiver| (0..receiver).rfind(|&index| code.text(index) == "("));
    let is_plain = open.and_then(|open| code.brackets(open)).is_some_and(|parameters| {
        code.text(parameters.close + 1) != "-"
            || PLAIN_TYPES.contains(&code.text(parameters.close + 3))
    });
    let parsed = syntax::statements(code, &stand_ins(code)).ok();
    parsed.filter(|_| is_plain).map_or(Vec::new(), |parsed| Flow::of_function(&parsed).tries)
}
