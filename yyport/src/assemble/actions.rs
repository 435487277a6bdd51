//! An action's Rust, in the place of its C.

use yy_common::source::Span;

use super::Sheet;
use crate::c::tree::Code;
use crate::fragment::FragmentId;
use crate::rust::{Body, Translator};

pub(super) fn translate(t: &mut Translator, id: FragmentId) -> Body {
    t.fragment = Some(id);
    t.function = None;
    match &t.program.code[id.index()] {
        Code::Statements(statements) => t.action(statements),
        Code::Items(_) => t.action(&[]),
    }
}

impl Sheet<'_> {
    pub(super) fn is_one_line(&self, code: Span) -> bool {
        !self.edits.text[code.range()].trim().contains('\n')
    }

    /// Its body is one level deeper than the line where it starts. A lone statement stays on that line.
    pub(super) fn replace_action(&mut self, code: Span, action: &str) {
        if let ["{", only, "}"] = Vec::from_iter(action.lines())[..]
            && !only.contains("//")
        {
            return self.edits.replace(code, format!("{{ {} }}", only.trim()));
        }
        let before = self.edits.before(code.start);
        let margin = &before[..before.len() - before.trim_start().len()];
        let line = |(index, line): (usize, &str)| match index == 0 || line.is_empty() {
            true => line.to_owned(),
            false => format!("{margin}{line}"),
        };
        self.edits.replace(code, Vec::from_iter(action.lines().enumerate().map(line)).join("\n"));
    }
}
