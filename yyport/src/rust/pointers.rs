//! Arrays and pointers: where they point, their elements, and their comparisons.

use super::analysis::flows::{Slot, container, offset_parts, pointee};
use super::analysis::pools::{is_allocation, pool_of};
use super::analysis::walk::{self, without_casts};
use super::analysis::{effects, shapes};

use super::text::CHAR_AT;
use super::types::pointer_gap;
use super::{Known, Precedence, Result, Rust, Translator, Ty};
use crate::c::libc::Libc;
use crate::c::tree::{Binary, Expression, ExpressionKind as E, Unary, VariableId};
use crate::c::types::Type;
use crate::gap::Gap;

/// Where a pointer points.
pub struct Located {
    /// An array, a string, or a single value.
    pub whole: Rust,
    pub offset: Option<Rust>,
    /// `whole` is the value pointed at, even if it is an array itself.
    pub is_single: bool,
}

impl Translator<'_> {
    pub(super) fn locate(&mut self, e: &Expression) -> Result<Located> {
        let is_settled = self.frame.settled.contains_key(&std::ptr::from_ref(e));
        match &e.kind {
            _ if is_settled => {}
            E::Convert { value, .. } if pointee(&value.ty).is_some() && !is_allocation(value) => {
                return if is_reinterpreted(e, value) {
                    Err(pointer_gap(e.place))
                } else {
                    self.locate(value)
                };
            }
            E::Unary(Unary::AddressOf, inner) if matches!(inner.ty, Type::Array { .. }) => {
                return self.locate(inner);
            }
            E::Unary(Unary::AddressOf, inner) if container(inner).is_some() => {
                return self.locate_element(inner);
            }
            E::Unary(Unary::AddressOf, inner) => {
                return Ok(Located { whole: self.value(inner)?, offset: None, is_single: true });
            }
            E::Binary(operator, ..) => {
                let (pointer, count) = offset_parts(e).ok_or_else(|| pointer_gap(e.place))?;
                let located = self.locate(pointer)?;
                return self.moved(located, *operator, count);
            }
            _ => {}
        }
        let value = self.value(e)?;
        let Some(base) = self.shapes.base(self.program, e).filter(|_| !value.ty.is_text()) else {
            let is_single = value.text.starts_with('*') && !matches!(value.ty, Ty::Slice(_));
            return Ok(Located { whole: value, offset: None, is_single });
        };
        let offset = match &value.ty {
            Ty::Option(inner) if inner.is_text() => {
                return Ok(Located { whole: value, offset: None, is_single: false });
            }
            Ty::Option(_) => value.method("unwrap()", Ty::USIZE),
            _ => value,
        };
        Ok(Located { whole: self.variable(base)?, offset: Some(offset), is_single: false })
    }

    fn locate_element(&mut self, e: &Expression) -> Result<Located> {
        let located = self.locate(container(e).ok_or_else(|| pointer_gap(e.place))?)?;
        match &e.kind {
            E::Index { index, .. } => self.moved(located, Binary::Add, index),
            _ => Ok(located),
        }
    }

    fn moved(&mut self, located: Located, operator: Binary, count: &Expression) -> Result<Located> {
        let mut by = self.changing(false, |this| {
            if located.offset.is_some() { this.narrowed(count) } else { this.value(count) }
        })?;
        if !self.effects(count).is_pure()
            && by.text.contains('(')
            && walk::nodes(count).iter().any(|e| matches!(e.kind, E::Call { .. }))
        {
            by = self.temporary("index", by);
        }
        let offset = match located.offset {
            None if operator == Binary::Add => by,
            offset => {
                let start = offset.unwrap_or(Rust::integer(0, Ty::I32));
                self.arithmetic(operator, start, by, &Ty::I32, count.place)?
            }
        };
        Ok(Located { offset: Some(offset), ..located })
    }

    pub(super) fn position(&mut self, offset: Option<Rust>, e: &Expression) -> Result<Rust> {
        let offset = offset.unwrap_or(Rust::integer(0, Ty::USIZE));
        if matches!(offset.known, Known::Integer(..0)) || offset.text.starts_with("0 - ") {
            return Err(Gap::new(
                e.place,
                "this looks before the start of an array or a string",
                "use an index into the whole",
            ));
        }
        self.coerce(offset, &Ty::USIZE, e.place)
    }

    /// `a[i]` or `*p`
    pub(super) fn element(&mut self, e: &Expression) -> Result<Rust> {
        let located = self.locate_element(e)?;
        self.at(located, e, e.ty == Type::CHAR)
    }

    pub(super) fn at(&mut self, located: Located, e: &Expression, is_char: bool) -> Result<Rust> {
        let Located { whole, offset, is_single } = located;
        let mut index = self.position(offset, e)?;
        if is_char && (whole.ty.is_text() || matches!(whole.ty, Ty::Option(_))) {
            let text = self.coerce(whole, &Ty::Str, e.place)?;
            return Ok(Rust::atom(format!("{}({text}, {index})", self.helper(CHAR_AT)), Ty::Char));
        }
        let Some(element) = whole.ty.element().filter(|_| !is_single) else {
            return if index.known == Known::Integer(0) {
                Ok(whole)
            } else {
                Err(pointer_gap(e.place))
            };
        };
        if let (Ty::Array(_, length), Known::Integer(known)) = (&whole.ty, &index.known)
            && *known >= *length as i128
        {
            return Err(Gap::new(
                e.place,
                "this is past the end of the array",
                "make the array longer",
            ));
        }
        let array = whole.receiver();
        if self.peeks.contains(&e.place) && !self.frame.is_changing {
            let read = format!("{array}.get({index}).copied().unwrap_or_default()");
            return Ok(Rust::atom(read, element.clone()));
        }
        // A `Vec` is borrowed before its index is worked out.
        let root = array.split('[').next().unwrap_or_default();
        let borrows = |text: &str| {
            text.match_indices(root)
                .any(|(at, _)| text[at + root.len()..].starts_with(['[', '.', ',', ')']))
        };
        if self.frame.is_changing && borrows(&index.text) {
            index = self.temporary("index", index);
        }
        Ok(Rust::place(format!("{array}[{index}]"), element.clone()))
    }

    /// What a pointer points at, to be changed: `x` for `&x`, and the whole array or `String` for an array.
    pub fn pointee(&mut self, pointer: &Expression) -> Result<Rust> {
        let located = self.locate_mutably(pointer)?;
        let is_element = matches!(&without_casts(pointer).kind, E::Unary(Unary::AddressOf, inner) if !matches!(inner.ty, Type::Array { .. }));
        if is_element
            || located.offset.is_some() && pointee(&without_casts(pointer).ty) != Some(&Type::CHAR)
        {
            self.changing(true, |this| this.at(located, pointer, false))
        } else {
            self.rest(located, pointer)
        }
    }

    pub(super) fn locate_mutably(&mut self, pointer: &Expression) -> Result<Located> {
        self.frame.borrowed.extend(effects::root(self.program, &self.shapes, pointer, true));
        let mut located = self.changing(true, |this| this.locate(pointer))?;
        if located.whole.ty == Ty::String.optional() && !located.is_single {
            located.whole = Rust {
                precedence: Precedence::Prefix,
                ..Rust::place(
                    format!("*{}.get_or_insert_default()", located.whole.receiver()),
                    Ty::String,
                )
            };
        }
        if located.whole.is_place { Ok(located) } else { Err(pointer_gap(pointer.place)) }
    }

    /// The array from this offset on.
    pub(super) fn rest(&mut self, located: Located, e: &Expression) -> Result<Rust> {
        let start = self.position(located.offset, e)?;
        match located.whole.ty.element() {
            _ if start.known == Known::Integer(0) => Ok(located.whole),
            Some(element) => Ok(Rust::place(
                format!("{}[{start}..]", located.whole.receiver()),
                Ty::Slice(Box::new(element.clone())),
            )),
            None => Err(pointer_gap(e.place)),
        }
    }

    /// `p + n` or `&x`, as an index if `p` is one.
    pub(super) fn pointer_value(&mut self, e: &Expression) -> Result<Rust> {
        match self.shapes.base(self.program, e) {
            Some(base) => self.index_into(base, e),
            None if pointee(&e.ty) == Some(&Type::CHAR) => self.characters(e),
            None => Err(pointer_gap(e.place)),
        }
    }

    pub(super) fn pointer_conversion(
        &mut self,
        e: &Expression,
        operand: &Expression,
    ) -> Result<Rust> {
        if let Some(pool) = pool_of(self.program, &e.ty, operand) {
            return self.new_node(pool);
        }
        if pointee(&operand.ty).is_none() || is_reinterpreted(e, operand) {
            return Err(pointer_gap(e.place));
        }
        self.value(operand)
    }

    /// A pointer into `base`, as a number or an `Option` of one.
    pub(super) fn index_into(&mut self, base: VariableId, e: &Expression) -> Result<Rust> {
        let inner = without_casts(e);
        let is_held = self.shapes.base(self.program, e) == Some(base);
        match &inner.kind {
            E::Null => return self.value(inner),
            _ if is_allocation(inner) && self.is_pool(base) => {
                return self.new_node(base);
            }
            E::Conditional { condition, then, otherwise } => {
                return self.conditional(inner, Some(base), condition, then, otherwise);
            }
            E::Call { callee: crate::c::tree::Callee::Library(function), .. } => {
                return self.found_index(base, inner, *function);
            }
            E::Binary(..) | E::Unary(Unary::AddressOf, _) => {}
            _ if is_held => return self.value(inner),
            _ => {}
        }
        let located = self.locate(e)?;
        if located.whole.text != self.variable(base)?.text
            || matches!(located.whole.ty, Ty::Option(_))
        {
            return Err(pointer_gap(e.place));
        }
        Ok(located.offset.unwrap_or(Rust::integer(0, Ty::I32)))
    }

    /// Where in `base` lies what `strchr` or the like gives: the rest of the string tells by its length.
    fn found_index(&mut self, base: VariableId, call: &Expression, function: Libc) -> Result<Rust> {
        if !matches!(function, Libc::strchr | Libc::strrchr | Libc::strstr | Libc::strpbrk) {
            return Err(pointer_gap(call.place));
        }
        let whole = self.variable(base)?;
        let length = self.as_text(whole, call.place)?.method("len()", Ty::USIZE);
        let rest = self.fresh("rest");
        Ok(self
            .value(call)?
            .method(format!("map(|{rest}| {length} - {rest}.len())"), Ty::Index(base).optional()))
    }

    /// `p += n`, for a pointer that is not a plain index.
    pub(super) fn advance(
        &mut self,
        target: &Expression,
        place: &Rust,
        operator: Binary,
        count: Rust,
    ) -> Result<()> {
        let is_arguments =
            Slot::of(self.program, target).is_some_and(|slot| self.is_arguments(&slot));
        let new = if self.shapes.base(self.program, target).is_some() {
            self.arithmetic(operator, place.clone(), count, &Ty::I32, target.place)?
        } else if operator != Binary::Add || place.text.starts_with('*') {
            return Err(pointer_gap(target.place));
        } else if is_arguments && shapes::is_double(&target.ty) {
            let rest = self.rest(
                Located { whole: place.clone(), offset: Some(count), is_single: false },
                target,
            )?;
            rest.method("to_vec()", place.ty.clone())
        } else {
            self.text_from(
                Located { whole: place.clone(), offset: Some(count), is_single: false },
                target,
            )?
        };
        let new = self.coerce(new, &place.ty, target.place)?;
        self.store(place, "=", &new, true);
        Ok(())
    }
}

/// A cast that would read memory as another type.
fn is_reinterpreted(e: &Expression, operand: &Expression) -> bool {
    let (to, from) = (pointee(&e.ty), pointee(&operand.ty));
    to.map(shapes::innermost) != from.map(shapes::innermost)
        && ![to, from].contains(&Some(&Type::Void))
}
