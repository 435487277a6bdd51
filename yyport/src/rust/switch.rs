//! `switch` as `match`. A case that falls through repeats the statements that it falls into.

use super::analysis::walk::without_casts;
use super::body::{Arm, Label, Line, falls_through};
use super::types::{pointer_gap, scalar};
use super::{Result, Rust, Translator, Ty};
use crate::c::tree::{Case, Expression, ExpressionKind as E};

impl Translator<'_> {
    pub(super) fn switch(&mut self, subject: &Expression, cases: &[Case]) -> Result<()> {
        let (subject, patterns) = self.patterns(subject, cases)?;
        let label = Label::Switch(
            self.frame.exits.iter().filter(|(label, _)| matches!(label, Label::Switch(_))).count(),
        );
        self.frame.exits.push((label, Vec::new()));
        let mut arms = Vec::new();
        let mut default = Vec::new();
        for (index, pattern) in patterns.into_iter().enumerate() {
            let (mut body, ()) = self.nested(|this| {
                for case in &cases[index..] {
                    if falls_through(&this.frame.lines) {
                        this.statements(&case.body);
                    }
                }
            });
            drop_last_break(&mut body, label);
            if cases[index].is_default { default = body } else { arms.push(Arm { pattern, body }) }
        }
        self.frame.exits.pop();
        arms.push(Arm { pattern: "_".to_owned(), body: default });
        let mut line = Line::Match { subject, arms };
        if line.any(&|line| matches!(line, Line::Jump { to, .. } if *to == label)) {
            name_jumps(&mut line, &mut Vec::new());
            line = Line::Block { label: Some(label), body: vec![line] };
        }
        self.frame.lines.push(line);
        Ok(())
    }

    /// What to match on, and the pattern of each case.
    fn patterns(&mut self, subject: &Expression, cases: &[Case]) -> Result<(String, Vec<String>)> {
        let labels = Vec::from_iter(cases.iter().flat_map(|case| &case.values));
        let mut value = self.value(subject)?;
        let ty = scalar(&subject.ty).ok_or_else(|| pointer_gap(subject.place))?;
        let mut patterns = Vec::new();
        if labels.iter().any(|label| self.constant(label).is_none()) {
            if !value.is_place {
                value = self.temporary("subject", value);
            }
            for case in cases {
                let mut tests = Vec::new();
                for label in &case.values {
                    let known = self.value(label)?;
                    tests.push(self.comparison("==", value.clone(), known, &ty, label.place)?.text);
                }
                patterns.push(format!("_ if {}", tests.join(" || ")));
            }
            return Ok(("()".to_owned(), patterns));
        }
        let are_ascii = labels.iter().all(|label| matches!(self.constant(label), Some(0..128)));
        let has_letter =
            labels.iter().any(|label| matches!(without_casts(label).kind, E::Character(_)));
        let is_char = are_ascii && value.ty == Ty::Char;
        let is_decoded = are_ascii && has_letter && !is_char && ty == Ty::I32;
        if !is_char {
            value = self.coerce(value, &ty, subject.place)?;
        }
        let pattern = |label: &Expression| {
            let known = self.constant(label).unwrap_or_default();
            match without_casts(label).kind {
                E::Constant(id) if self.constant_type(id) == value.ty && !is_decoded => {
                    self.names.constants[id.index()].clone()
                }
                _ if is_char || is_decoded => Rust::character(known as u8).text,
                _ => known.to_string(),
            }
        };
        for case in cases {
            let choice = Vec::from_iter(case.values.iter().map(pattern)).join(" | ");
            patterns.push(if is_decoded { format!("Some({choice})") } else { choice });
        }
        Ok((
            if is_decoded {
                format!("char::from_u32({})", value.cast(Ty::U32))
            } else {
                value.text
            },
            patterns,
        ))
    }
}

fn drop_last_break(lines: &mut Vec<Line>, label: Label) {
    while let Some(last) = lines.iter().rposition(Line::is_code) {
        match &mut lines[last] {
            Line::Jump { to, .. } if *to == label => drop(lines.remove(last)),
            line @ Line::If { .. } => {
                return line
                    .blocks_mut()
                    .into_iter()
                    .for_each(|block| drop_last_break(block, label));
            }
            _ => return,
        }
    }
}

/// Rust lets no plain `break` or `continue` leave a labelled block.
fn name_jumps(line: &mut Line, inner: &mut Vec<Label>) {
    let depth = inner.len();
    match line {
        Line::Jump { to, is_named, .. } => *is_named |= !inner.contains(to),
        Line::Loop(looped) => inner.push(looped.label),
        _ => {}
    }
    line.blocks_mut().into_iter().flatten().for_each(|line| name_jumps(line, inner));
    inner.truncate(depth);
}
