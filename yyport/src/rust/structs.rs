//! The definitions of structs.

use super::analysis::flows::Slot;
use super::analysis::walk::{self, without_casts};
use super::body::indented;
use super::items::unless_used;
use super::types::{is_default_zero, zero};
use super::{Result, Translator, Ty};
use crate::c::libc::Libc;
use crate::c::tree::{Callee, ExpressionKind as E};
use crate::c::types::{StructId, Type};
use crate::gap::Gap;

impl Translator<'_> {
    pub fn structure(&mut self, id: StructId) -> Result<String> {
        let definition = &self.program.structs[id.index()];
        let Some(Ty::Struct { name, is_copy, .. }) = self.struct_type(id) else {
            return Err(Gap::new(
                definition.place,
                "a union shares its memory among its members",
                "use an enum",
            ));
        };
        let (mut members, mut zeros, mut is_derived) = (Vec::new(), Vec::new(), true);
        for (index, member) in definition.members.iter().enumerate() {
            let ty = self.slot_type(&Slot::member(self.program, id, index), member.place)?;
            let name = &self.names.members[id.index()][index];
            members.push(format!("{name}: {ty},"));
            zeros.push(format!("{name}: {},", zero(&ty, &member.ty)));
            is_derived &= is_default_zero(&ty, &member.ty);
        }
        let traits = [
            "Clone",
            if is_copy { ", Copy" } else { "" },
            if is_derived { ", Default" } else { "" },
        ]
        .concat();
        let unused = unless_used(self.reads_every_member(id));
        // Fields and tokens are public, and so must their types be.
        let mut text = format!(
            "{unused}#[derive({traits})]\npub struct {name} {{\n{}\n}}",
            indented(&members.join("\n"))
        );
        if !is_derived {
            let value = format!("Self {{\n{}\n}}", indented(&zeros.join("\n")));
            let function = format!("fn default() -> Self {{\n{}\n}}", indented(&value));
            text += &format!("\n\nimpl Default for {name} {{\n{}\n}}", indented(&function));
        }
        Ok(text)
    }

    fn reads_every_member(&self, id: StructId) -> bool {
        let nodes = self.live_nodes();
        let stored = Vec::from_iter(
            nodes
                .iter()
                .flat_map(|e| match &e.kind {
                    E::Call { callee: Callee::Library(Libc::free), arguments } => {
                        arguments.iter().collect()
                    }
                    E::Call { callee: Callee::Library(function), arguments } => {
                        walk::written_arguments(*function, arguments).iter().collect()
                    }
                    _ => Vec::from_iter(walk::changed(e)),
                })
                .flat_map(|e| walk::nodes(without_casts(e))),
        );
        (0..self.program.structs[id.index()].members.len()).all(|member| {
            nodes.iter().any(|e| {
                matches!(&e.kind, E::Member { of, index } if *index == member && of.ty == Type::Struct(id))
                    && !stored.iter().any(|other| std::ptr::eq(*other, *e))
            })
        })
    }
}
