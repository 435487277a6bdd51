//! The value with which a variable starts.

use super::analysis::flows::{Slot, pointee};
use super::analysis::walk::without_casts;
use super::body::indented;
use super::text::BUFFER_OF;
use super::types::{pointer_gap, zero};
use super::{Known, Result, Rust, Translator, Ty};
use crate::c::tree::{Expression, ExpressionKind as E, Initialiser, VariableId};
use crate::c::types::Type;
use crate::fragment::Place;

/// The longest list that stays on one line.
const WIDTH: usize = 80;

/// The most zeros that are written out at the end of a list.
const SPARE: usize = 16;

impl Translator<'_> {
    pub(super) fn initial_value(&mut self, id: VariableId) -> Result<Rust> {
        let variable = &self.program.variables[id.index()];
        let slot = Slot::Variable(id);
        let ty = self.slot_type(&slot, variable.place)?;
        match (&variable.initialiser, &variable.length, &variable.ty, &ty) {
            (Some(initialiser), ..) => {
                self.initialise(&slot, &ty, &variable.ty, initialiser, variable.place)
            }
            (_, Some(length), Type::Array { element, length: None }, Ty::Vec(inner))
                if !varies(element) =>
            {
                let length = self.value_as(length, &Ty::USIZE)?;
                Ok(Rust::atom(format!("vec![{}; {length}]", zero(inner, element)), ty)
                    .knowing(Known::Untyped))
            }
            (_, _, Type::Array { element, .. }, _)
                if varies(element) && ty.element() != Some(&Ty::String) =>
            {
                let hint = "make it with `vec![vec![0; columns]; rows]`";
                Err(crate::gap::Gap::new(
                    variable.place,
                    "the rows of this array vary in length",
                    hint,
                ))
            }
            _ => Ok(zero(&ty, &variable.ty)),
        }
    }

    fn initialise(
        &mut self,
        slot: &Slot,
        ty: &Ty,
        c: &Type,
        initialiser: &Initialiser,
        place: Place,
    ) -> Result<Rust> {
        let length = if let Type::Array { length, .. } = c { *length } else { None };
        let text = match (initialiser, ty) {
            (
                Initialiser::Value(Expression { kind: E::String(bytes), .. }),
                Ty::Array(..) | Ty::Vec(_),
            ) if length.is_some() => {
                let text = std::str::from_utf8(bytes).map_err(|_| pointer_gap(place))?;
                let vector = if matches!(ty, Ty::Vec(_)) { ".to_vec()" } else { "" };
                let call = format!(
                    "{}::<{}>({text:?}){vector}",
                    self.helper(BUFFER_OF),
                    length.unwrap_or(0)
                );
                return Ok(if text.is_empty() {
                    zero(ty, c)
                } else {
                    Rust::atom(call, ty.clone())
                });
            }
            (Initialiser::Value(value), _) => return self.value_for(Some(slot), ty, value),
            (Initialiser::List(list), Ty::Struct { id, name, .. }) => {
                let members = &self.program.structs[id.index()].members;
                let mut parts = Vec::new();
                for (index, (member, part)) in members.iter().zip(list).enumerate() {
                    let slot = Slot::member(self.program, *id, index);
                    let value = self.initialise(
                        &slot,
                        &self.slot_type(&slot, place)?,
                        &member.ty,
                        part,
                        place,
                    )?;
                    parts.push(format!("{}: {value}", self.names.members[id.index()][index]));
                }
                parts.extend(
                    (list.len() < members.len()).then(|| "..Default::default()".to_owned()),
                );
                return Ok(Rust::atom(format!("{name} {{ {} }}", parts.join(", ")), ty.clone()));
            }
            (Initialiser::List(list), Ty::Array(element, _) | Ty::Vec(element)) => {
                let literals = list.iter().map(|part| match part {
                    Initialiser::Value(value)
                        if matches!(without_casts(value).kind, E::String(_)) =>
                    {
                        self.text(value).ok().map(|text| text.text)
                    }
                    _ => None,
                });
                let spare = length.map(|length| length.saturating_sub(list.len()));
                if let Some(mut literals) = literals.collect::<Option<Vec<_>>>().filter(|_| {
                    **element == Ty::String && spare.is_some_and(|spare| spare <= SPARE)
                }) {
                    literals.resize(length.unwrap_or(0), Rust::string("").text);
                    return Ok(Rust::atom(
                        format!("{}.map(String::from).to_vec()", bracketed(&literals)),
                        ty.clone(),
                    ));
                }
                let inner = pointee(c).ok_or_else(|| pointer_gap(place))?;
                let parts = list
                    .iter()
                    .map(|part| Ok(self.initialise(slot, element, inner, part, place)?.text));
                let parts = parts.collect::<Result<_>>()?;
                self.sequence(parts, ty, c)
            }
            (Initialiser::List(list), _) => match list.first() {
                Some(only) => return self.initialise(slot, ty, c, only, place),
                None => return Ok(zero(ty, c)),
            },
        };
        Ok(Rust::atom(text, ty.clone()).knowing(Known::Untyped))
    }

    /// An array that starts with these elements, and is zero after them.
    fn sequence(&mut self, mut parts: Vec<String>, ty: &Ty, c: &Type) -> String {
        let (Some(element), Type::Array { element: inner, length: Some(length) }) =
            (ty.element(), c)
        else {
            return format!("vec!{}", bracketed(&parts));
        };
        let filler = zero(element, inner).text;
        let vector = if matches!(ty, Ty::Vec(_)) { "vec!" } else { "" };
        if parts.iter().all(|part| *part == filler) {
            return zero(ty, c).text;
        }
        if length.saturating_sub(parts.len()) <= SPARE {
            parts.resize(*length, filler);
            return format!("{vector}{}", bracketed(&parts));
        }
        let all = self.fresh("all");
        let start = format!("{all}[..{}].clone_from_slice(&{});", parts.len(), bracketed(&parts));
        format!(
            "{{\n{}\n}}",
            indented(&format!("let mut {all}: {ty} = {};\n{start}\n{all}", zero(ty, c)))
        )
    }
}

fn varies(ty: &Type) -> bool {
    matches!(ty, Type::Array { element, length } if length.is_none() || varies(element))
}

fn bracketed(parts: &[String]) -> String {
    let mut lines = vec![String::new()];
    for part in parts {
        match lines.last_mut() {
            Some(line) if line.is_empty() => line.push_str(part),
            Some(line) if line.len() + part.len() < WIDTH => *line += &format!(", {part}"),
            _ => lines.push(part.clone()),
        }
    }
    match &lines[..] {
        [only] => format!("[{only}]"),
        _ => format!("[\n{},\n]", indented(&lines.join(",\n"))),
    }
}
