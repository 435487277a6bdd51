//! Where the value of a rule comes from, by the shape of its action.

use yy_common::code::flow::{self, Ending, Flow};
use yy_common::code::snippet::Snippet;
use yy_common::code::{paths, syntax};
use yy_common::diagnostic::Diagnostic;
use yy_common::source::Span;

use super::Writer;
use super::clash::{clash, respelled};
use crate::emit::references::{self, Reference, Subject};
use crate::emit::slips;
use crate::emit::types::{is_known_to_copy, shown};
use crate::grammar::Rule;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Origin {
    Nothing,
    /// The action's last expression.
    Expression,
    /// `$$`, which the action assigns.
    Assigned,
    /// `$$`, which starts as `$1`.
    Preset,
    /// `$1`, as the action leaves it.
    First,
}

/// How control runs through an action.
#[derive(Clone, Copy)]
pub(super) struct Course {
    ending: Ending,
    /// Whether some way through it passes no `$$`.
    can_skip_result: bool,
}

impl Writer<'_, '_> {
    /// Gives nothing if the action has a fault that would make its ending misleading.
    pub(super) fn read(&mut self, code: &Snippet<'_>, references: &[Reference]) -> Option<Course> {
        let parsed = syntax::statements(code, &references::stand_ins(code))
            .map_err(|fault| self.diagnostics.push(*fault))
            .ok()?;
        slips::check(code, &Flow::of(&parsed), self.diagnostics);
        let is_resolved = references.iter().all(|reference| !reference.is_faulty);
        let results = references
            .iter()
            .filter(|found| !found.is_location && found.subject == Subject::Result);
        let results: Vec<Span> = results.map(|found| found.span).collect();
        is_resolved.then(|| Course {
            ending: flow::ending(&parsed.tree),
            can_skip_result: paths::can_avoid(&parsed, &results),
        })
    }

    pub(super) fn origin(
        &mut self,
        rule: &Rule,
        code: &Snippet<'_>,
        references: &[Reference],
        Course { ending, can_skip_result }: Course,
    ) -> Origin {
        let grammar = self.scope.grammar;
        let value_of = |subject| {
            references
                .iter()
                .find(|reference| !reference.is_location && reference.subject == subject)
        };
        let Some(result) = value_of(Subject::Result) else {
            if matches!(ending, Ending::Value | Ending::Diverges) {
                return Origin::Expression;
            }
            let hint = "remove the last `;` to make this the rule's value, or assign it to `$$`";
            match (clash(self.scope, rule, code.span), ending) {
                (Some(fault), Ending::ThrownAway) => self.diagnostics.push(fault.help(hint)),
                (Some(fault), _) => self.diagnostics.push(fault),
                (None, Ending::ThrownAway) => {
                    let message =
                        "this action's last value is thrown away, and the rule's value is `$1`";
                    self.diagnostics
                        .push(Diagnostic::warning(code.span, message).help(hint).category("other"));
                }
                (None, _) => {}
            }
            return Origin::First;
        };
        // A value that is `Copy` can start `$$` and still be `$1`.
        let is_free =
            value_of(Subject::Symbol(1)).is_none() || is_known_to_copy(shown(grammar, result.ty));
        let assigns =
            code.text(result.last_token + 1) == "=" && code.is_assigned(result.last_token);
        // An action that needs no first value must not ask rustc whether `$1` would do.
        let is_in_doubt = assigns && !can_skip_result && respelled(self.scope, rule).is_some();
        if is_free && !is_in_doubt && clash(self.scope, rule, code.span).is_none() {
            return Origin::Preset;
        }
        if !assigns {
            self.diagnostics.push(
                Diagnostic::error(result.span, "`$$` is used before it is assigned")
                    .note("it starts as `$1` only if that has the same type and the action does not name `$1`")
                    .help("begin the action with `$$ = ...;`"),
            );
        } else if can_skip_result {
            self.diagnostics.push(
                Diagnostic::error(result.span, "`$$` is not assigned on every way through this action")
                    .help("assign it in the other branches too, as in `$$ = $1;`, or end them with `YYERROR;`"),
            );
        }
        Origin::Assigned
    }
}
