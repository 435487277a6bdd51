//! Rust statements as a tree, which is tidied so that rustc finds nothing to warn of.

mod declarations;
mod layout;
mod liveness;
mod mentions;

use std::collections::HashSet;

pub use layout::{indented, inline};
pub use mentions::mentions;

use super::{Rust, Ty};
use crate::c::tree::VariableId;

#[derive(Clone, Debug)]
pub enum Line {
    Text(String),
    /// A statement that control never passes.
    Exit(String),
    /// The value of a function.
    Return(String),
    /// The same, at the function's end.
    Tail(String),
    Comment {
        text: String,
        is_trailing: bool,
    },
    Blank,
    Let(Let),
    Store(Store),
    If {
        condition: String,
        then: Vec<Line>,
        otherwise: Vec<Line>,
    },
    Loop(Loop),
    Match {
        subject: String,
        arms: Vec<Arm>,
    },
    Block {
        label: Option<Label>,
        body: Vec<Line>,
    },
    /// The step of a `for`, which goes if the loop becomes a range.
    Step {
        of: Label,
        body: Vec<Line>,
    },
    Jump {
        to: Label,
        is_break: bool,
        is_named: bool,
    },
}

/// Tells a loop or a `switch` from those around it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Label {
    Loop(usize),
    Switch(usize),
}

#[derive(Clone, Debug)]
pub struct Let {
    pub name: String,
    pub variable: Option<VariableId>,
    pub ty: String,
    pub value: Option<Value>,
    pub is_mutable: bool,
    /// It is next set inside a condition, where only rustc can tell whether this value is read.
    pub may_be_dead: bool,
}

#[derive(Clone, Debug)]
pub struct Value {
    pub text: String,
    pub is_pure: bool,
    /// Rust could take it for another type.
    pub is_untyped: bool,
}

/// A change to a local variable.
#[derive(Clone, Debug)]
pub struct Store {
    pub name: String,
    /// The variable, or a part of it.
    pub target: String,
    pub operator: String,
    pub value: Value,
}

#[derive(Clone, Debug)]
pub struct Loop {
    pub label: Label,
    pub is_named: bool,
    /// `None` for `loop`.
    pub condition: Option<String>,
    /// What it becomes if nothing reads the counter afterwards.
    pub range: Option<Range>,
    pub body: Vec<Line>,
}

#[derive(Clone, Debug)]
pub struct Range {
    pub counter: String,
    pub text: String,
}

#[derive(Clone, Debug)]
pub struct Arm {
    pub pattern: String,
    pub body: Vec<Line>,
}

impl Value {
    /// One without a call is pure, whatever the C was.
    pub fn of(value: &Rust, is_pure: bool) -> Self {
        let is_pure = is_pure || !value.text.contains(['(', '{']);
        let is_untyped = value.is_untyped() && !matches!(value.ty, Ty::Bool | Ty::Char);
        Self { text: value.text.clone(), is_pure, is_untyped }
    }
}

impl Store {
    fn is_whole(&self) -> bool {
        self.target == self.name && self.operator == "="
    }
}

impl Line {
    pub fn is_code(&self) -> bool {
        !matches!(self, Self::Comment { .. } | Self::Blank)
    }

    fn blocks(&self) -> Vec<&Vec<Line>> {
        match self {
            Self::If { then, otherwise, .. } => vec![then, otherwise],
            Self::Loop(Loop { body, .. }) | Self::Block { body, .. } | Self::Step { body, .. } => {
                vec![body]
            }
            Self::Match { arms, .. } => arms.iter().map(|arm| &arm.body).collect(),
            _ => Vec::new(),
        }
    }

    pub fn blocks_mut(&mut self) -> Vec<&mut Vec<Line>> {
        match self {
            Self::If { then, otherwise, .. } => vec![then, otherwise],
            Self::Loop(Loop { body, .. }) | Self::Block { body, .. } | Self::Step { body, .. } => {
                vec![body]
            }
            Self::Match { arms, .. } => arms.iter_mut().map(|arm| &mut arm.body).collect(),
            _ => Vec::new(),
        }
    }

    /// Whether this line, or one in it, passes the test.
    pub fn any(&self, test: &dyn Fn(&Line) -> bool) -> bool {
        test(self) || self.blocks().into_iter().flatten().any(|line| line.any(test))
    }

    /// As rustc judges it.
    fn falls_through(&self) -> bool {
        let is_left = |label: Label| {
            self.any(&|line| matches!(line, Self::Jump { to, is_break: true, .. } if *to == label))
        };
        match self {
            Self::Exit(_) | Self::Return(_) | Self::Tail(_) | Self::Jump { .. } => false,
            Self::Loop(looped) => {
                looped.condition.is_some() || looped.range.is_some() || is_left(looped.label)
            }
            Self::Block { label: Some(label), .. } if is_left(*label) => true,
            _ => {
                let blocks = self.blocks();
                blocks.is_empty() || blocks.into_iter().any(|block| falls_through(block))
            }
        }
    }
}

pub fn falls_through(lines: &[Line]) -> bool {
    lines.iter().all(Line::falls_through)
}

/// The statements of a function or an action.
pub struct Body {
    lines: Vec<Line>,
    pub(super) has_braces: bool,
    /// The names that are read before they are set.
    read: liveness::Names,
    /// The variables that are changed by something other than a `Store`.
    borrowed: HashSet<VariableId>,
}

impl Body {
    pub(super) fn new(mut lines: Vec<Line>, borrowed: HashSet<VariableId>) -> Self {
        let read = liveness::remove_dead(&mut lines);
        declarations::place(&mut lines, &borrowed);
        Self { lines, has_braces: false, read, borrowed }
    }

    /// How to name a parameter in its function's header.
    pub(super) fn parameter(&self, id: VariableId, name: &str, is_reference: bool) -> String {
        let is_borrowed = self.borrowed.contains(&id) && !is_reference;
        if !self.read.contains(name) && !self.lines.iter().any(|line| mentions::has(line, name)) {
            format!("_{name}")
        } else if is_borrowed || declarations::is_changed(&self.lines, name, true) {
            format!("mut {name}")
        } else {
            name.to_owned()
        }
    }

    /// Whether a parameter is given another value before it is read.
    pub(super) fn ignores(&self, name: &str) -> bool {
        !self.read.contains(name) && self.lines.iter().any(|line| mentions::has(line, name))
    }

    /// Makes the `return`s at the end into the value of the body.
    pub(super) fn end_in_value(&mut self) {
        end_in_value(&mut self.lines);
    }

    /// Without braces.
    pub fn lines(&self) -> String {
        layout::lines(&self.lines)
    }

    /// In braces, on one line if it is short.
    pub fn braced(&self) -> String {
        layout::one_line(&self.lines).map_or_else(|| self.block(), |line| layout::spaced(&line))
    }

    /// In braces, on several lines.
    pub fn block(&self) -> String {
        layout::block(&self.lines)
    }

    /// In braces if C had them, or if it is more than one statement.
    pub fn action(&self, was_one_line: bool) -> String {
        let is_simple =
            matches!(&self.lines[..], [line] if line.is_code() && line.blocks().is_empty());
        match layout::one_line(&self.lines) {
            Some(line) if is_simple && !self.has_braces => line,
            _ if was_one_line => self.braced(),
            _ => self.block(),
        }
    }

    pub fn falls_through(&self) -> bool {
        falls_through(&self.lines)
    }
}

fn end_in_value(lines: &mut Vec<Line>) {
    let Some(last) = lines.iter().rposition(Line::is_code) else { return };
    match &mut lines[last] {
        Line::Return(value) if value.is_empty() => drop(lines.remove(last)),
        Line::Return(value) => lines[last] = Line::Tail(std::mem::take(value)),
        line @ (Line::If { .. } | Line::Match { .. }) if !line.falls_through() => {
            line.blocks_mut().into_iter().for_each(end_in_value);
        }
        _ => {}
    }
}
