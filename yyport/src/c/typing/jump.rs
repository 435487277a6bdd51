//! `break`, `continue`, `return` and `goto`.

use super::Reader;
use super::call::is_plain;
use crate::c::problem::{Outcome, Problem};
use crate::c::token::Token;
use crate::c::tree::StatementKind;
use crate::c::types::Type;

impl Reader<'_> {
    pub(super) fn jump(
        &mut self,
        word: &Token,
        operand: &[Token],
        kinds: &mut Vec<StatementKind>,
    ) -> Outcome<StatementKind> {
        // An action stands in a `switch` in a loop of the generated C.
        let may_continue = self.loops > 0 || self.function.is_none();
        match (&*word.text, operand) {
            ("break", []) if may_continue || self.switches > 0 => Ok(StatementKind::Break),
            ("continue", []) if may_continue => Ok(StatementKind::Continue),
            ("return", []) => Ok(StatementKind::Return(None)),
            ("return", _) => {
                let value = self.read_expression(operand, word.place)?;
                let ty = self
                    .function
                    .map_or(&Type::INT, |id| &self.program.functions[id.index()].returns);
                if *ty != Type::Void && value.ty != Type::Void {
                    return Ok(StatementKind::Return(Some(value.assigned_to(ty)?)));
                }
                // gcc only warns where the function or the operand has no value.
                kinds.extend((!is_plain(&value)).then_some(StatementKind::Expression(value)));
                Ok(StatementKind::Return(None))
            }
            ("goto", _) => Err(Problem::untranslated(
                "`goto`",
                "use `loop`, with a labelled `break` or `continue`",
            )),
            (word, _) => Err(Problem::invalid(format!("`{word}` is out of place"))),
        }
    }
}
