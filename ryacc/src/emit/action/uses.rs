//! Puts Rust in the place of an action's `$` and `@` references.

use std::collections::{BTreeMap, BTreeSet};

use yy_common::code::snippet::Snippet;
use yy_common::diagnostic::Diagnostic;

use super::{Writer, variable};
use crate::emit::references::{Reference, Subject, Visible};
use crate::emit::words;
use crate::grammar::TypeId;

/// What an action needs beside its values, by the `n` of `$n` and `@n`.
pub(super) struct Uses {
    /// The declaration of each value that is `()` in this instance.
    pub units: BTreeMap<isize, String>,
    pub places: BTreeSet<isize>,
}

impl Writer<'_, '_> {
    /// Adds the values that the action names to `parameters`.
    pub(super) fn rewrite(
        &mut self,
        code: &mut Snippet<'_>,
        references: &[Reference],
        visible: &Visible<'_>,
        parameters: &mut BTreeMap<isize, TypeId>,
    ) -> Uses {
        let is_borrowed = |number: isize| visible.borrows(number);
        let mut units = BTreeMap::new();
        let mut places = BTreeSet::new();
        for reference in references {
            self.diagnostics.extend(self.reach.refusal(self.scope.source, visible, reference));
            match (reference.subject, reference.ty) {
                (Subject::Symbol(number), _)
                    if reference.is_location && self.reach.varies(visible) =>
                {
                    places.insert(number);
                    let of = |what: &str| format!("yy_parse.{what}_of({}_at)", variable(number));
                    words::replace_location(code, reference, of, &mut self.needs);
                }
                _ if reference.is_location => {
                    words::rewrite_location(code, reference, visible.symbols.len(), &mut self.needs)
                }
                (Subject::Symbol(number), None) => {
                    let (name, borrow) = (variable(number), is_borrowed(number));
                    let value = if borrow { "&mut ()" } else { "()" };
                    units
                        .insert(number, format!("#[allow(unused_mut)] let mut {name} = {value}; "));
                    code.replace(reference.span, if borrow { format!("(*{name})") } else { name });
                }
                (Subject::Symbol(number), Some(ty)) => {
                    if parameters.insert(number, ty).is_some_and(|earlier| earlier != ty) {
                        let fault = Diagnostic::error(
                            reference.span,
                            format!("`${number}` is given two types in this action"),
                        );
                        self.diagnostics.push(
                            fault.help("a symbol has one type; write the same `<...>` each time"),
                        );
                    }
                    self.needs.inherits |= number < 1;
                    self.needs.spans |= number < 1;
                    let name = variable(number);
                    code.replace(
                        reference.span,
                        if is_borrowed(number) { format!("(*{name})") } else { name },
                    );
                }
                _ => code.replace(reference.span, "yy_value"),
            }
        }
        Uses { units, places }
    }
}
