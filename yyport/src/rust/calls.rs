//! Calls of the program's own functions.

use super::analysis::aliasing::Aliasing;
use super::analysis::effects::root;
use super::analysis::flows::{Slot, is_field, is_pointer};
use super::analysis::walk;
use super::body::Line;
use super::types::{Passing, pointer_gap};
use super::{Precedence, Result, Rust, Translator, Ty};
use crate::c::tree::{Expression, ExpressionKind as E, FunctionId, StatementKind as S, VariableId};
use crate::gap::Gap;

fn sharing_gap(argument: &Expression) -> Gap {
    let reason = "the function reaches what this points at in two ways, and changes it";
    Gap::new(argument.place, reason, "let it use the field itself, or pass an index")
}

impl Translator<'_> {
    /// `()` for a function that returns no value, whatever its C type.
    pub fn return_type(&self, id: FunctionId) -> Result<Ty> {
        let function = &self.program.functions[id.index()];
        if !walk::statements(&function.body).iter().any(|s| matches!(s.kind, S::Return(Some(_)))) {
            return Ok(Ty::Unit);
        }
        self.slot_type(&Slot::Return(id), function.place)
    }

    pub(super) fn call(
        &mut self,
        e: &Expression,
        id: FunctionId,
        arguments: &[Expression],
    ) -> Result<Rust> {
        let receiver = if self.is_method(id) {
            format!("{}.", super::classic::receiver_of(self, id))
        } else {
            String::new()
        };
        let callee = format!("{receiver}{}", self.function_name(id));
        self.call_as(&callee, e, id, arguments)
    }

    /// `callee(arguments)`, with each argument as the function takes it.
    pub fn call_as(
        &mut self,
        callee: &str,
        e: &Expression,
        id: FunctionId,
        arguments: &[Expression],
    ) -> Result<Rust> {
        let parameters = &self.program.functions[id.index()].parameters;
        if arguments.len() < parameters.len() {
            return Err(Gap::new(
                e.place,
                "this call has too few arguments",
                "pass one for each parameter",
            ));
        }
        self.effects_of(&arguments[parameters.len()..])?;
        let mut texts = Vec::new();
        let mut afterwards = Vec::new();
        for (parameter, argument) in parameters.iter().zip(arguments) {
            texts.push(self.argument(id, *parameter, argument, arguments, &mut afterwards)?);
        }
        let call = Rust::atom(format!("{callee}({})", texts.join(", ")), self.return_type(id)?);
        if afterwards.is_empty() {
            return Ok(call);
        }
        let result = if call.ty == Ty::Unit {
            self.discard(call);
            Rust::unit()
        } else {
            self.temporary("result", call)
        };
        self.frame.lines.extend(afterwards);
        Ok(result)
    }

    fn argument(
        &mut self,
        id: FunctionId,
        parameter: VariableId,
        argument: &Expression,
        all: &[Expression],
        afterwards: &mut Vec<Line>,
    ) -> Result<String> {
        let program = self.program;
        let slot = Slot::Variable(parameter);
        let (ty, passing) = (self.slot_type(&slot, argument.place)?, self.passing(&slot));
        let is_copied_text = ty.is_text() || ty == Ty::String.optional();
        if passing == Passing::Value && !is_copied_text {
            return Ok(self.value_for(Some(&slot), &ty, argument)?.text);
        }
        let callee = self.summaries.of_function(id).clone();
        let holder = root(program, &self.shapes, argument, true);
        let is_in_self =
            holder.map_or_else(|| self.effects(argument).needs_fields, |id| is_field(program, id));
        let aliasing = Aliasing { program, shapes: &self.shapes, summaries: &self.summaries };
        let is_seen = holder.is_some_and(|holder| callee.mentions.contains(&holder));
        if is_seen
            && (passing == Passing::Mutable || aliasing.reads_after_change(id, parameter, argument))
        {
            return Err(sharing_gap(argument));
        }
        let is_shared = self.shares_with_other(id, passing, argument, all)?;
        let needs_copy = is_shared
            || is_in_self
                && (callee.changes_self(program)
                    || passing == Passing::Mutable && callee.uses_self(program));
        if passing == Passing::Value {
            let mut text = self.characters(argument)?;
            let is_lexeme = text.text == "yytext" && !callee.needs_fields;
            if needs_copy && !is_lexeme && (text.is_place || text.ty == Ty::Str) && ty == Ty::Str {
                text = self.coerce(text, &Ty::String, argument.place)?;
                if is_shared {
                    text = self.temporary("copy", text);
                }
            }
            return Ok(self.coerce(text, &ty, argument.place)?.text);
        }
        let place = self.referent(argument, &ty, passing)?;
        let mut lent = place.clone();
        if needs_copy {
            let copy = match &place.ty {
                Ty::Slice(element) => place.method("to_vec()", Ty::Vec(element.clone())),
                _ => place.clone().owned(),
            };
            let name = self.fresh("copy");
            let mutable = if passing == Passing::Mutable { "mut " } else { "" };
            self.emit(format!("let {mutable}{name} = {copy};"));
            if passing == Passing::Mutable {
                afterwards.push(Line::Text(match place.ty {
                    Ty::Slice(_) => format!("{}.clone_from_slice(&{name});", place.receiver()),
                    _ => format!("{place} = {name};"),
                }));
            }
            lent = Rust::place(name, copy.ty);
        }
        let (reference, single) = match passing {
            Passing::Mutable => (lent.borrowed_mutably(), "from_mut"),
            _ => (lent.borrowed(), "from_ref"),
        };
        Ok(if ty.element() == Some(&lent.ty) {
            format!("std::slice::{single}({reference})")
        } else {
            reference
        })
    }

    /// What a reference parameter of this type is to refer to.
    fn referent(&mut self, argument: &Expression, ty: &Ty, passing: Passing) -> Result<Rust> {
        let located = if passing == Passing::Mutable {
            self.locate_mutably(argument)?
        } else {
            self.locate(argument)?
        };
        let place = match ty {
            Ty::Slice(element)
                if **element == Ty::Char
                    && passing == Passing::Shared
                    && located.whole.ty.element().is_none()
                    && located.whole.ty != Ty::Char =>
            {
                let text = self.text_from(located, argument)?;
                self.coerce(text, &Ty::Vec(element.clone()), argument.place)?
            }
            Ty::Slice(_) => self.rest(located, argument)?,
            _ => self
                .changing(passing == Passing::Mutable, |this| this.at(located, argument, false))?,
        };
        let fits = match ty {
            Ty::Slice(element) => place.ty.element() == Some(element) || place.ty == **element,
            _ => place.ty == *ty,
        };
        if fits && place.precedence >= Precedence::Prefix {
            Ok(place)
        } else {
            Err(pointer_gap(argument.place))
        }
    }

    /// Whether another argument uses the same variable, and one of the two changes it.
    fn shares_with_other(
        &self,
        id: FunctionId,
        passing: Passing,
        argument: &Expression,
        all: &[Expression],
    ) -> Result<bool> {
        let (program, shapes) = (self.program, &self.shapes);
        let Some(holder) = root(program, shapes, argument, true) else { return Ok(false) };
        let function = &program.functions[id.index()];
        let mut is_shared = false;
        for (parameter, other) in
            function.parameters.iter().zip(all).filter(|(_, other)| !std::ptr::eq(*other, argument))
        {
            let is_changed = passing == Passing::Mutable
                || self.passing(&Slot::Variable(*parameter)) == Passing::Mutable;
            if !is_changed || !self.effects(other).mentions.contains(&holder) {
                continue;
            }
            let may_overlap = is_pointer(&other.ty)
                && root(program, shapes, other, true) == Some(holder)
                && [argument, other]
                    .iter()
                    .any(|e| !matches!(Slot::of(program, e), Some(Slot::Member(..))))
                || is_pointer(&other.ty) && Slot::of(program, other) == Slot::of(program, argument);
            // A function that only moves values about does the same to two copies of one.
            let only_moves = walk::expressions(program, &function.body).iter().all(|e| {
                matches!(
                    e.kind,
                    E::Variable(_)
                        | E::Assign { operator: None, .. }
                        | E::Unary(crate::c::tree::Unary::Dereference, _)
                )
            });
            if may_overlap && !only_moves {
                return Err(sharing_gap(argument));
            }
            is_shared = true;
        }
        Ok(is_shared)
    }
}
