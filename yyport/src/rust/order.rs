//! Keeps side effects in the order in which gcc makes them, and keeps borrows apart.

use super::analysis::flows::{is_field, pointee};
use super::analysis::walk::{self, without_casts};
use super::{Result, Rust, Translator};
use crate::c::tree::{Binary, Callee, Expression, ExpressionKind as E};
use crate::c::types::Type;

impl Translator<'_> {
    /// Puts the arguments whose order or borrows matter into temporaries, from the last to the first.
    pub(super) fn settle(
        &mut self,
        call: &Expression,
        callee: &Callee,
        arguments: &[Expression],
    ) -> Result<Vec<*const Expression>> {
        let program = self.program;
        let effects = Vec::from_iter(arguments.iter().map(|argument| self.effects(argument)));
        let own = self.summaries.of_nodes(program, &self.shapes, &[call]);
        let written = match callee {
            Callee::Library(function) => walk::written_arguments(*function, arguments),
            _ => &[],
        };
        let mut settled = Vec::new();
        for (index, argument) in arguments.iter().enumerate().rev() {
            let inner = without_casts(argument);
            let key = std::ptr::from_ref(inner);
            let is_call = matches!(inner.kind, E::Call { callee: Callee::Function(_), .. });
            let is_number = pointee(&inner.ty).is_none() && pointee(&argument.ty).is_none();
            let is_text = inner.ty == Type::Pointer(Box::new(Type::CHAR))
                && matches!(callee, Callee::Library(_))
                && matches!(inner.kind, E::Index { .. })
                && !written.iter().any(|other| std::ptr::eq(other, argument));
            let is_link =
                self.shapes.base(program, inner).is_some() && matches!(callee, Callee::Function(_));
            if !(is_call || is_number || is_text || is_link)
                || self.frame.settled.contains_key(&key)
            {
                continue;
            }
            let is_early = effects[..index].iter().any(|later| later.conflicts(&effects[index]));
            let others_use_self =
                effects.iter().enumerate().any(|(other, e)| other != index && e.uses_self(program));
            if is_early
                || self.calls_method(argument) && (own.uses_self(program) || others_use_self)
            {
                let value = self.value(inner)?;
                let value = self.temporary("value", value);
                self.frame.settled.insert(key, value);
                settled.push(key);
            }
        }
        Ok(settled)
    }

    /// Whether evaluating this borrows `self` mutably.
    pub(super) fn calls_method(&self, e: &Expression) -> bool {
        walk::nodes(e).into_iter().any(|node| {
            let effects = || self.summaries.of_nodes(self.program, &self.shapes, &[node]);
            match node.kind {
                E::Call { callee: Callee::Function(_), .. } => effects().changes_self(self.program),
                E::Call { .. } => effects().needs_fields,
                _ => false,
            }
        })
    }

    pub(super) fn operands(
        &mut self,
        operator: Binary,
        left: &Expression,
        right: &Expression,
    ) -> Result<(Rust, Rust)> {
        if !self.effects(left).conflicts(&self.effects(right)) {
            return Ok((self.value(left)?, self.value(right)?));
        }
        // gcc moves a plain variable to the right of an operator that allows it.
        let is_swapped = matches!(left.kind, E::Variable(_))
            && !matches!(
                operator,
                Binary::Subtract
                    | Binary::Divide
                    | Binary::Remainder
                    | Binary::ShiftLeft
                    | Binary::ShiftRight
            );
        if is_swapped {
            let second = self.value(right)?;
            let second = self.temporary("right", second);
            return Ok((self.value(left)?, second));
        }
        let mut first = self.value(left)?;
        let (lines, second) = self.capture(|this| this.value(right));
        if !lines.is_empty() {
            first = self.temporary("left", first);
            self.frame.lines.extend(lines);
        }
        Ok((first, second?))
    }

    /// Translates a whole expression, and then makes each `x++` in it that nothing there can notice.
    pub(super) fn with_late_steps(
        &mut self,
        e: &Expression,
        translate: impl FnOnce(&mut Self) -> Result<()>,
    ) -> Result<()> {
        let nodes = walk::nodes(e);
        let is_sequenced = |e: &Expression| {
            matches!(
                e.kind,
                E::Conditional { .. } | E::Comma(..) | E::Binary(Binary::And | Binary::Or, ..)
            )
        };
        let mut open = vec![e];
        let mut steps = Vec::new();
        while let Some(node) = open.pop() {
            if let E::Step { target, gives_old: true, .. } = &node.kind
                && let Some(id) = walk::as_variable(target)
            {
                let others = Vec::from_iter(
                    nodes
                        .iter()
                        .copied()
                        .filter(|e| !std::ptr::eq(*e, node) && !std::ptr::eq(*e, &**target)),
                );
                let effects = self.summaries.of_nodes(self.program, &self.shapes, &others);
                let runs_actions = others
                    .iter()
                    .any(|e| matches!(e.kind, E::Call { callee: Callee::Classic(_), .. }))
                    || !effects.calls.is_empty() && effects.needs_fields;
                if !(effects.mentions.contains(&id) || runs_actions && is_field(self.program, id)) {
                    steps.push(std::ptr::from_ref(node));
                }
            } else if !is_sequenced(node) {
                open.extend(walk::operands(node));
            }
        }
        self.frame.late_steps = steps.into_iter().collect();
        let outcome = translate(self);
        self.frame.late_steps.clear();
        self.frame.lines.append(&mut self.frame.late_lines);
        outcome
    }
}
