//! An action's Rust, in the place of its C.

use yy_common::source::Span;

use super::Sheet;
use crate::c::tree::Code;
use crate::fragment::FragmentId;
use crate::rust::{Body, Translator};

/// Further right than this, an action's lines would not fit.
const LAST_COLUMN: usize = 40;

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

    /// Its further lines line up under its start.
    pub(super) fn replace_action(&mut self, code: Span, action: &str) {
        let before = self.edits.before(code.start);
        let width = before
            .chars()
            .fold(0, |width, it| if it == '\t' { width / 8 * 8 + 8 } else { width + 1 });
        let margin: String = match width <= LAST_COLUMN {
            true => before.chars().map(|it| if it == '\t' { it } else { ' ' }).collect(),
            false => {
                before.chars().take_while(|it| it.is_whitespace()).chain("    ".chars()).collect()
            }
        };
        let line = |(index, line): (usize, &str)| match index == 0 || line.is_empty() {
            true => line.to_owned(),
            false => format!("{margin}{line}"),
        };
        self.edits.replace(code, Vec::from_iter(action.lines().enumerate().map(line)).join("\n"));
    }
}
