//! The state of a translation, and the ways to add to its output.

use std::collections::{HashMap, HashSet};

use indexmap::IndexMap;

use super::analysis::aliasing::Aliasing;
use super::analysis::effects::{Effects, Summaries};
use super::analysis::flows::{Slot, flows};
use super::analysis::shapes::Shapes;
use super::analysis::{constants, overruns, scalars, walk};
use super::body::{self, Body, Label, Let, Line, Value};
use super::names::{Names, distinct};
use super::{Precedence, Rust, classic, library};
use crate::c::tree::{Expression, FunctionId, Program, VariableId};
use crate::fragment::{File, FragmentId, Fragments, Place};
use crate::gap::Gap;

/// An `Err` makes the whole C statement a comment beside a `compile_error!`.
pub type Result<T> = std::result::Result<T, Gap>;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Usage {
    Value,
    /// The value is thrown away. What is returned is emitted as `text;`, unless it is `Rust::unit()`,
    /// a place or a literal.
    Effect,
}

/// An item that is emitted once, if it is asked for.
#[derive(Clone, Copy, Debug)]
pub struct Helper {
    pub name: &'static str,
    pub code: &'static str,
}

pub struct Translator<'a> {
    pub program: &'a Program,
    pub fragments: &'a Fragments,
    /// What holds the fields: `self`, or something like `lexer.fields`.
    pub receiver: String,
    /// The function whose body is being translated; `None` in an action.
    pub function: Option<FunctionId>,
    pub fragment: Option<FragmentId>,
    pub gaps: Vec<Gap>,
    pub library: library::State,
    pub classic: classic::State,
    sources: [&'a str; 2],
    pub(super) names: Names,
    pub(super) shapes: Shapes,
    pub(super) summaries: Summaries,
    pub(super) flags: HashSet<Slot>,
    pub(super) signed_chars: HashSet<Slot>,
    pub(super) overflows: HashSet<Place>,
    pub(super) peeks: HashSet<Place>,
    pub(super) hazards: HashMap<Place, Gap>,
    pub(super) helpers: IndexMap<&'static str, &'static str>,
    pub(super) frame: Frame,
}

/// What belongs to the body that is being translated.
#[derive(Default)]
pub(super) struct Frame {
    pub lines: Vec<Line>,
    /// The locals and temporaries in scope.
    pub scope: Vec<(String, Option<VariableId>)>,
    /// The locals that are changed by something other than a `Line::Store`.
    pub borrowed: HashSet<VariableId>,
    /// The loops and `switch`es around, each with what its `continue` must do first.
    pub exits: Vec<(Label, Vec<Line>)>,
    /// The arguments that are already in temporaries.
    pub settled: HashMap<*const Expression, Rust>,
    /// The `x++` that can wait until the statement is over, and their lines.
    pub late_steps: HashSet<*const Expression>,
    pub late_lines: Vec<Line>,
    /// The lvalue that is being translated is about to be changed.
    pub is_changing: bool,
}

impl<'a> Translator<'a> {
    /// `sources` are the texts of the scanner and the grammar.
    pub fn new(program: &'a Program, fragments: &'a Fragments, sources: [&'a str; 2]) -> Self {
        let flows = flows(program);
        let all = walk::all_expressions(program);
        let shapes = Shapes::new(program, &flows, &all);
        let summaries = Summaries::new(program, &shapes);
        let words = [&fragments.tokens[..], &fragments.conditions[..]].concat();
        Self {
            program,
            fragments,
            receiver: "self".to_owned(),
            function: None,
            fragment: None,
            gaps: Vec::new(),
            library: Default::default(),
            classic: Default::default(),
            sources,
            names: Names::new(program, &words, &library::helper_names()),
            flags: scalars::flags(program, &flows, &all),
            signed_chars: scalars::signed_chars(program, &flows, &all),
            overflows: overruns::overflows(program, &all),
            peeks: overruns::peeks(program),
            hazards: Aliasing { program, shapes: &shapes, summaries: &summaries }.hazards(&flows),
            shapes,
            summaries,
            helpers: IndexMap::new(),
            frame: Frame::default(),
        }
    }

    /// The C at a place.
    pub fn source(&self, place: Place) -> &'a str {
        self.sources[usize::from(place.file == File::Grammar)]
            .get(place.span.range())
            .unwrap_or_default()
    }

    /// The value of an integer constant expression.
    pub fn constant(&self, e: &Expression) -> Option<i128> {
        constants::evaluate(self.program, e)
    }

    pub(super) fn effects(&self, e: &Expression) -> Effects {
        self.summaries.of_nodes(self.program, &self.shapes, &walk::nodes(e))
    }

    pub fn function_name(&self, id: FunctionId) -> &str {
        &self.names.functions[id.index()]
    }

    /// It, or something that it calls, touches a field or a node for which `needs_fields` holds.
    pub fn is_method(&self, id: FunctionId) -> bool {
        self.summaries.of_function(id).uses_self(self.program)
    }

    /// Whether a node of the function, or of one that it calls, passes the test.
    pub fn reaches(&self, id: FunctionId, test: &dyn Fn(&Expression) -> bool) -> bool {
        self.summaries.of_function(id).calls.iter().chain([&id]).any(|id| {
            walk::expressions(self.program, &self.program.functions[id.index()].body)
                .into_iter()
                .any(test)
        })
    }

    /// Asks for a helper, and gives its name.
    pub fn helper(&mut self, helper: Helper) -> &'static str {
        self.helpers.insert(helper.name, helper.code);
        helper.name
    }

    /// Emits a whole statement, with its `;`, before the one that is being translated.
    pub fn emit(&mut self, statement: impl Into<String>) {
        self.frame.lines.push(Line::Text(statement.into()));
    }

    /// The same for one that control never passes.
    pub fn emit_exit(&mut self, statement: impl Into<String>) {
        self.frame.lines.push(Line::Exit(statement.into()));
    }

    /// Emits a function's `return`, which at its end loses the word.
    pub fn emit_return(&mut self, value: impl Into<String>) {
        self.frame.lines.push(Line::Return(value.into()));
    }

    /// Whether control can pass what has been emitted.
    pub fn falls_through(&self) -> bool {
        body::falls_through(&self.frame.lines)
    }

    /// Emits `if condition { what `then` emits }`. The condition may be `let Some(x) = ..`.
    pub fn emit_if(
        &mut self,
        condition: Rust,
        then: impl FnOnce(&mut Self) -> Result<()>,
    ) -> Result<()> {
        let (then, outcome) = self.nested(then);
        self.frame.lines.push(Line::If { condition: condition.text, then, otherwise: Vec::new() });
        outcome
    }

    /// A name like `hint` that nothing else in scope has.
    pub fn fresh(&mut self, hint: &str) -> String {
        self.enter(hint, None)
    }

    pub(super) fn enter(&mut self, hint: &str, variable: Option<VariableId>) -> String {
        let scope = &mut self.frame.scope;
        let name = distinct(hint, |name| {
            self.names.taken.contains(name) || scope.iter().any(|(other, _)| other == name)
        });
        scope.push((name.clone(), variable));
        name
    }

    /// Emits `let name = value;` with a fresh name like `hint`, and gives that name.
    pub fn temporary(&mut self, hint: &str, value: Rust) -> Rust {
        let value = value.owned();
        let name = self.fresh(hint);
        self.frame.lines.push(Line::Let(Let {
            name: name.clone(),
            variable: None,
            ty: value.ty.to_string(),
            value: Some(Value::of(&value, false)),
            is_mutable: false,
            may_be_dead: false,
        }));
        Rust::atom(name, value.ty).knowing(value.known.of_copy())
    }

    /// What `fill` emits, in place of emitting it.
    pub(super) fn capture<T>(&mut self, fill: impl FnOnce(&mut Self) -> T) -> (Vec<Line>, T) {
        let outer = std::mem::take(&mut self.frame.lines);
        let outcome = fill(self);
        (std::mem::replace(&mut self.frame.lines, outer), outcome)
    }

    /// The same for a block, whose names end with it.
    pub(super) fn nested<T>(&mut self, fill: impl FnOnce(&mut Self) -> T) -> (Vec<Line>, T) {
        let depth = self.frame.scope.len();
        let captured = self.capture(fill);
        self.frame.scope.truncate(depth);
        captured
    }

    /// `{ lines value }`, for an operand that is not always evaluated.
    pub(super) fn block_value(&mut self, lines: &[Line], value: Rust) -> Rust {
        if lines.is_empty() {
            return value;
        }
        for (name, id) in &self.frame.scope {
            let stores = |line: &Line| matches!(line, Line::Store(store) if store.name == *name);
            self.frame.borrowed.extend(id.filter(|_| lines.iter().any(|line| line.any(&stores))));
        }
        let value = value.owned();
        Rust::new(format!("{{ {} {value} }}", body::inline(lines)), Precedence::Prefix, value.ty)
    }

    /// A body, of whatever `fill` emits, with its locals tidied.
    pub fn body(&mut self, fill: impl FnOnce(&mut Self)) -> Body {
        let outer = std::mem::take(&mut self.frame);
        fill(self);
        let frame = std::mem::replace(&mut self.frame, outer);
        Body::new(frame.lines, frame.borrowed)
    }

    /// Records a gap, and gives its C as a comment and a `compile_error!`.
    pub fn refuse(&mut self, gap: Gap, c: Place) -> String {
        let comment = self.source(c).trim().lines().map(|line| format!("// {}\n", line.trim()));
        let message = format!("{}: {}", gap.reason, gap.hint);
        if !self.gaps.contains(&gap) {
            self.gaps.push(gap);
        }
        format!("{}compile_error!({message:?});", String::from_iter(comment))
    }
}
