//! `malloc` and its kin. Structs live in one `Vec` for each type, and pointers to them are indices.

use super::analysis::flows::pointee;
use super::analysis::pools::is_allocation;
use super::analysis::walk::without_casts;
use super::types::{pointer_gap, zero};
use super::{Known, Precedence, Result, Rust, Translator, Ty};
use crate::c::libc::Libc;
use crate::c::tree::{Binary, Callee, Expression, ExpressionKind as E, VariableId};
use crate::c::types::Type;

impl Translator<'_> {
    pub(super) fn new_node(&mut self, pool: VariableId) -> Result<Rust> {
        let nodes = self.variable(pool)?;
        let node = zero(nodes.ty.element().unwrap_or(&Ty::Unit), &Type::Void);
        self.emit(format!("{nodes}.push({node});"));
        Ok(Rust::new(format!("{nodes}.len() - 1"), Precedence::Sum, Ty::Index(pool)))
    }

    /// New memory for text or for an array, as a `ty`. `None` if `e` is anything else.
    pub(super) fn allocation(&mut self, ty: &Ty, e: &Expression) -> Result<Option<Rust>> {
        let E::Call { callee: Callee::Library(function), arguments } = &without_casts(e).kind
        else {
            return Ok(None);
        };
        let element = match ty {
            _ if !is_allocation(without_casts(e)) => return Ok(None),
            Ty::Vec(element) => element,
            Ty::Option(inner) if !inner.is_text() => return Ok(None),
            _ if *function == Libc::realloc => return self.value_as(&arguments[0], ty).map(Some),
            _ => {
                self.effects_of(arguments)?;
                return self.coerce(Rust::string(""), ty, e.place).map(Some);
            }
        };
        let c = pointee(&e.ty).ok_or_else(|| pointer_gap(e.place))?;
        let size = i128::from(self.program.layout(c).map_err(|_| pointer_gap(e.place))?.size);
        let mut factors = match (*function, &arguments[..]) {
            (Libc::calloc, [count, size]) => vec![count, size],
            (_, [.., last]) => match &without_casts(last).kind {
                E::Binary(Binary::Multiply, count, size) => vec![&**count, size],
                _ => vec![last],
            },
            _ => return Err(pointer_gap(e.place)),
        };
        let unit = factors.iter().position(|factor| self.constant(factor) == Some(size));
        factors.retain(|factor| unit.is_none() || self.constant(factor) != Some(size));
        let mut count = Rust::integer(if factors.is_empty() { size } else { 1 }, Ty::USIZE);
        for factor in factors {
            let factor = self.value_as(factor, &Ty::USIZE)?;
            count = if count.known == Known::Integer(1) {
                factor
            } else {
                count.binary("*", Precedence::Product, &factor, Ty::USIZE)
            };
        }
        let element = zero(element, c);
        if *function != Libc::realloc {
            return Ok(Some(
                Rust::atom(format!("vec![{element}; {count}]"), ty.clone()).knowing(Known::Untyped),
            ));
        }
        let (old, grown) = (self.value_as(&arguments[0], ty)?, self.fresh("grown"));
        self.emit(format!("let mut {grown} = {old};"));
        self.emit(format!("{grown}.resize({count}, {element});"));
        Ok(Some(Rust::atom(grown, ty.clone())))
    }
}
