//! Translates an expression, by its kind.

use super::analysis::flows::{Slot, container, is_field, is_pointer};
use super::analysis::scalars::may_be_negative;
use super::analysis::{effects, walk};

use super::types::{Passing, pointer_gap, scalar};
use super::{Known, Precedence, Result, Rust, Translator, Ty, Usage, classic, library};
use crate::c::libc::Libc;
use crate::c::tree::{Binary, Callee, Expression, ExpressionKind as E, Unary, VariableId};
use crate::c::types::Type;
use crate::gap::Gap;

impl Translator<'_> {
    /// In its natural type, which holds C's value but may be narrower than C's type: a promoted
    /// `char` is still a `Ty::Char`, and a comparison a `Ty::Bool`.
    pub fn value(&mut self, e: &Expression) -> Result<Rust> {
        let mut value = self.expression(e, Usage::Value)?;
        if value.ty == Ty::Char && matches!(value.known, Known::Nothing | Known::SignedChar) {
            let is_signed = may_be_negative(self.program, &self.signed_chars, e);
            value.known = if is_signed { Known::SignedChar } else { Known::Nothing };
        }
        Ok(value)
    }

    /// Converted as C converts, and owned unless `ty` is `Ty::Str`. `Ty::Bool` gives truthiness.
    pub fn value_as(&mut self, e: &Expression, ty: &Ty) -> Result<Rust> {
        let is_text = match ty {
            Ty::Option(inner) => inner.is_text(),
            _ => ty.is_text() || ty.element() == Some(&Ty::Char),
        };
        let value = if is_text { self.characters(e)? } else { self.value(e)? };
        self.coerce(value, ty, e.place)
    }

    /// An lvalue that is about to be changed.
    pub fn place(&mut self, e: &Expression) -> Result<Rust> {
        self.frame.borrowed.extend(effects::root(self.program, &self.shapes, e, false));
        self.target(e)
    }

    /// The same, for a change that `store` makes.
    pub(super) fn target(&mut self, e: &Expression) -> Result<Rust> {
        let target = self.changing(true, |this| this.value(e))?;
        let hint = "keep the value in a variable of your own, and change that";
        if target.is_place {
            Ok(target)
        } else {
            Err(Gap::new(e.place, "this cannot be changed in Rust", hint))
        }
    }

    pub(super) fn changing<T>(
        &mut self,
        is_changing: bool,
        translate: impl FnOnce(&mut Self) -> T,
    ) -> T {
        let outer = std::mem::replace(&mut self.frame.is_changing, is_changing);
        let outcome = translate(self);
        self.frame.is_changing = outer;
        outcome
    }

    /// Emits the side effects of `e`.
    pub fn effect(&mut self, e: &Expression) -> Result<()> {
        let value = self.expression(e, Usage::Effect)?;
        self.discard(value);
        Ok(())
    }

    /// The same for arguments that are not needed.
    pub(super) fn effects_of(&mut self, arguments: &[Expression]) -> Result<()> {
        arguments
            .iter()
            .try_for_each(|e| if self.effects(e).is_pure() { Ok(()) } else { self.effect(e) })
    }

    pub(super) fn discard(&mut self, value: Rust) {
        if value.known == Known::Diverges {
            self.emit_exit(format!("{value};"));
        } else if value.text != "()"
            && !value.is_place
            && matches!(value.known, Known::Nothing | Known::SignedChar | Known::Opposite(..))
        {
            let is_plain = value.ty == Ty::Unit || value.precedence == Precedence::Atom;
            let is_name = value.text.chars().all(|c| c.is_ascii_alphanumeric() || c == '_')
                && value.ty != Ty::Unit;
            if !is_name {
                self.emit(if is_plain { format!("{value};") } else { format!("let _ = {value};") });
            }
        }
    }

    fn expression(&mut self, e: &Expression, usage: Usage) -> Result<Rust> {
        if let Some(value) = self.frame.settled.get(&std::ptr::from_ref(e)) {
            return Ok(value.clone());
        }
        if let E::Call { callee: Callee::Library(Libc::free | Libc::strlen), arguments } = &e.kind
            && usage == Usage::Effect
        {
            self.effects_of(arguments)?;
            return Ok(Rust::unit());
        }
        if let E::Call { callee, arguments } = &e.kind {
            let settled = self.changing(false, |this| this.settle(e, callee, arguments))?;
            let value = self.changing(false, |this| this.offer(e, usage));
            self.frame.settled.retain(|key, _| !settled.contains(key));
            return value;
        }
        // Others take such shapes whole, as in `strcmp(pop(), name) == 0`.
        let mut settled = Vec::new();
        let is_test = matches!(e.kind, E::Convert { .. } | E::Unary(Unary::Not, _))
            || matches!(e.kind, E::Binary(operator, ..) if e.ty == Type::Bool && !matches!(operator, Binary::And | Binary::Or));
        if let Some(call) =
            walk::operands(e).first().map(|first| walk::without_casts(first)).filter(|_| is_test)
            && let E::Call { callee: callee @ Callee::Library(_), arguments } = &call.kind
            && !self.frame.settled.contains_key(&std::ptr::from_ref(call))
        {
            settled = self.settle(call, callee, arguments)?;
        }
        let value = self.offer(e, usage);
        self.frame.settled.retain(|key, _| !settled.contains(key));
        value
    }

    fn offer(&mut self, e: &Expression, usage: Usage) -> Result<Rust> {
        if let E::Assign { value, .. } = &e.kind {
            self.check_aliasing(value)?;
        }
        if let Some(value) =
            classic::expression(self, e, usage).or_else(|| library::expression(self, e, usage))
        {
            return value;
        }
        match &e.kind {
            E::Assign { target, operator, value } => {
                self.assignment(target, *operator, value, usage)
            }
            E::Step { target, is_up, gives_old } => {
                self.step(e, target, *is_up, *gives_old && usage == Usage::Value)
            }
            E::Comma(first, second) => {
                self.effect(first)?;
                self.expression(second, usage)
            }
            E::Conditional { condition, then, otherwise } if usage == Usage::Effect => {
                self.branch(condition, Some(then), Some(otherwise))
            }
            E::Binary(Binary::And, left, right) if usage == Usage::Effect => {
                self.branch(left, Some(right), None)
            }
            E::Binary(Binary::Or, left, right) if usage == Usage::Effect => {
                self.branch(left, None, Some(right))
            }
            E::Call { callee: Callee::Function(id), arguments } => self.call(e, *id, arguments),
            E::Call { .. } | E::Word(_) if usage == Usage::Value => Err(Gap::new(
                e.place,
                "yyport has no translation for this here",
                "write it in Rust",
            )),
            _ if usage == Usage::Effect => walk::operands(e)
                .into_iter()
                .try_for_each(|operand| self.effect(operand))
                .map(|()| Rust::unit()),
            _ => self.operation(e),
        }
    }

    pub(super) fn check_aliasing(&self, value: &Expression) -> Result<()> {
        self.hazards.get(&value.place).map_or(Ok(()), |gap| Err(gap.clone()))
    }

    fn operation(&mut self, e: &Expression) -> Result<Rust> {
        let ty = || scalar(&e.ty).ok_or_else(|| pointer_gap(e.place));
        match &e.kind {
            E::Integer(value) => Ok(Rust::integer((*value).into(), ty()?)),
            E::Real(text) => real(text, ty()?)
                .ok_or_else(|| Gap::new(e.place, "Rust has no such number", "write it in decimal")),
            E::Character(byte) => Ok(Rust::character(*byte)),
            E::String(bytes) => {
                let text = bytes.split(|byte| *byte == 0).next().map(std::str::from_utf8);
                let gap = || {
                    Gap::new(e.place, "this string is not UTF-8", "write its characters in UTF-8")
                };
                text.and_then(|text| text.ok()).map(Rust::string).ok_or_else(gap)
            }
            E::Bool(value) => Ok(Rust::truth(*value)),
            E::Null => Ok(Rust::atom("None", Ty::Unit.optional()).knowing(Known::Null)),
            E::SizeOf(_) => {
                self.constant(e).map(|size| Rust::integer(size, Ty::USIZE)).ok_or_else(|| {
                    Gap::new(e.place, "the size of this is not constant", "use `.len()`")
                })
            }
            E::Variable(id) => self.variable(*id),
            E::Constant(id) => {
                Ok(Rust::atom(&self.names.constants[id.index()], self.constant_type(*id)))
            }
            E::Member { of, index } => {
                let whole = self.value(of)?;
                let Ty::Struct { id, .. } = whole.ty else { return Err(pointer_gap(of.place)) };
                let ty = self.slot_type(&Slot::member(self.program, id, *index), e.place)?;
                Ok(Rust::place(
                    format!("{}.{}", whole.receiver(), self.names.members[id.index()][*index]),
                    ty,
                ))
            }
            _ if container(e).is_some() => self.element(e),
            E::Convert { value, .. } => self.conversion(e, value),
            E::Conditional { condition, then, otherwise } => {
                self.conditional(e, self.shapes.base(self.program, e), condition, then, otherwise)
            }
            _ if is_pointer(&e.ty) => self.pointer_value(e),
            E::Unary(operator, operand) => self.unary(*operator, operand, &ty()?),
            E::Binary(operator, left, right) => self.binary(e, *operator, left, right),
            _ => Err(pointer_gap(e.place)),
        }
    }

    /// A variable as a place: `self.count`, `i`.
    pub fn variable(&mut self, id: VariableId) -> Result<Rust> {
        let variable = &self.program.variables[id.index()];
        let slot = Slot::Variable(id);
        let ty = self.slot_type(&slot, variable.place)?;
        if is_field(self.program, id) {
            return Ok(Rust::place(
                format!("{}.{}", self.receiver, self.names.variables[id.index()]),
                ty,
            ));
        }
        let Some((name, _)) = self.frame.scope.iter().rfind(|(_, other)| *other == Some(id)) else {
            let reason =
                format!("`{}` is used outside the block that declares it in Rust", variable.name);
            return Err(Gap::new(variable.place, reason, "declare it further out"));
        };
        Ok(match self.passing(&slot) {
            Passing::Value => Rust::place(name, ty),
            _ => Rust { precedence: Precedence::Prefix, ..Rust::place(format!("*{name}"), ty) },
        })
    }
}

fn real(written: &str, ty: Ty) -> Option<Rust> {
    let value = written.parse::<f64>().ok().filter(|value| value.is_finite())?;
    let is_rust = !written.starts_with('.')
        && !written.ends_with('.')
        && !written.to_lowercase().contains(".e")
        && written.contains(['.', 'e', 'E']);
    let text = if is_rust { written.to_owned() } else { format!("{value:?}") };
    Some(Rust::atom(text, ty).knowing(Known::Untyped))
}
