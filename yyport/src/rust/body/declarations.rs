//! Moves each `let` to where its variable is first set, and decides on `mut` and on its type.

use std::collections::HashSet;

use super::mentions::{has, has_itself, own_texts};
use super::{Label, Let, Line};
use crate::c::tree::VariableId;

pub fn place(lines: &mut Vec<Line>, borrowed: &HashSet<VariableId>) {
    sink_all(lines);
    // Rust calls no method on a number whose type it has yet to infer.
    let has_methods = lines.iter().any(|line| {
        line.any(&|line| {
            let methods =
                ["abs(", ".pow(", ".wrapping_", ".min(", ".max(", ".clamp(", ".rem_euclid("];
            own_texts(line).iter().any(|text| methods.iter().any(|method| text.contains(method)))
        })
    });
    finish(lines, borrowed, has_methods);
}

fn sink_all(lines: &mut Vec<Line>) {
    for index in (0..lines.len()).rev() {
        lines[index].blocks_mut().into_iter().for_each(sink_all);
        if let Line::Let(declared @ Let { value: None, .. }) = &lines[index] {
            let declared = declared.clone();
            let mut rest = lines.split_off(index + 1);
            lines.pop();
            if can_sink(&rest, &declared.name) {
                sink(&mut rest, &declared);
            } else if let Some(first) = rest.iter().position(|line| has(line, &declared.name)) {
                rest.insert(first, Line::Let(declared));
            }
            lines.append(&mut rest);
        }
    }
}

/// Whether each block that uses the variable begins by setting it.
fn can_sink(lines: &[Line], name: &str) -> bool {
    match Vec::from_iter(lines.iter().filter(|line| has(line, name)))[..] {
        [] => true,
        [Line::Store(store), ..] => {
            store.name == name
                && store.is_whole()
                && !super::mentions(&store.value.text).contains(&name)
        }
        [only] => {
            !has_itself(only, name) && only.blocks().into_iter().all(|block| can_sink(block, name))
        }
        _ => false,
    }
}

fn sink(lines: &mut [Line], declared: &Let) {
    let Some(first) = lines.iter_mut().find(|line| has(line, &declared.name)) else { return };
    if let Line::Store(store) = first {
        *first = Line::Let(Let { value: Some(store.value.clone()), ..declared.clone() });
    } else {
        first.blocks_mut().into_iter().for_each(|block| sink(block, declared));
    }
}

fn finish(lines: &mut [Line], borrowed: &HashSet<VariableId>, has_methods: bool) {
    let Some((line, rest)) = lines.split_first_mut() else { return };
    let (mut line, mut rest) = (line, rest);
    loop {
        match line {
            Line::Let(declared) => {
                let is_borrowed = declared.variable.is_some_and(|id| borrowed.contains(&id));
                declared.is_mutable |=
                    is_borrowed || is_changed(rest, &declared.name, declared.value.is_some());
                declared.may_be_dead = is_set_inline(rest, &declared.name);
                let element = declared.ty.trim_start_matches('[').split(';').next();
                let is_plain = element == Some("i32") && !has_methods
                    || matches!(element, Some("char" | "bool"));
                if is_plain || declared.value.as_ref().is_some_and(|value| !value.is_untyped) {
                    declared.ty.clear();
                }
            }
            Line::Loop(super::Loop { range: Some(range), .. }) if has_methods => {
                if let Some((start, end)) = range.text.split_once("..")
                    && start.parse::<u32>().is_ok()
                    && end.trim_start_matches('=').parse::<u32>().is_ok()
                {
                    range.text.push_str("_i32");
                }
            }
            _ => {}
        }
        line.blocks_mut().into_iter().for_each(|block| finish(block, borrowed, has_methods));
        let Some(next) = rest.split_first_mut() else { return };
        (line, rest) = next;
    }
}

/// Whether the variable is first named by an assignment in a block that is part of an expression.
fn is_set_inline(lines: &[Line], name: &str) -> bool {
    let Some(first) = lines.iter().find(|line| has(line, name)) else { return false };
    if !has_itself(first, name) {
        return first.blocks().into_iter().any(|block| is_set_inline(block, name));
    }
    let sets =
        |text: &&str| ['{', ';'].iter().any(|start| text.contains(&format!("{start} {name} = ")));
    own_texts(first).iter().any(sets)
}

/// Whether the variable may be stored into when it already has a value.
pub fn is_changed(lines: &[Line], name: &str, is_set: bool) -> bool {
    let mut search = Search { name, is_changed: false, jumps: Vec::new() };
    search.block(lines, is_set);
    search.is_changed
}

struct Search<'a> {
    name: &'a str,
    is_changed: bool,
    /// The jumps that are taken while the variable has a value, and whether each is a `break`.
    jumps: Vec<(Label, bool)>,
}

impl Search<'_> {
    /// Gives whether the variable may have a value at the end.
    fn block(&mut self, lines: &[Line], is_set: bool) -> bool {
        lines.iter().fold(is_set, |is_set, line| self.line(line, is_set))
    }

    fn line(&mut self, line: &Line, is_set: bool) -> bool {
        match line {
            Line::Store(store) if store.name == self.name => {
                self.is_changed |= is_set || !store.is_whole();
                true
            }
            Line::Exit(_) | Line::Return(_) | Line::Tail(_) => false,
            Line::Jump { to, is_break, .. } => {
                self.jumps.extend(is_set.then_some((*to, *is_break)));
                false
            }
            Line::Loop(looped) => {
                let repeats = self.block(&looped.body, is_set) | self.take(looped.label, false);
                if repeats && !is_set {
                    self.block(&looped.body, true);
                    self.take(looped.label, false);
                }
                self.take(looped.label, true) || repeats || is_set
            }
            Line::Block { label, body } => {
                self.block(body, is_set) | label.is_some_and(|label| self.take(label, true))
            }
            Line::If { .. } | Line::Match { .. } => {
                line.blocks().into_iter().fold(false, |any, block| self.block(block, is_set) | any)
            }
            _ => is_set,
        }
    }

    fn take(&mut self, label: Label, is_break: bool) -> bool {
        let before = self.jumps.len();
        self.jumps.retain(|jump| *jump != (label, is_break));
        self.jumps.len() < before
    }
}
