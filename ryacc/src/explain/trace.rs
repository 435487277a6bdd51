//! The parse of `--tokens`, with the course's spellings and state numbers.

use yy_common::diagnostic::Diagnostic;
use yy_common::source::Source;

use crate::analysis::Analysis;
use crate::course::Course;
use crate::grammar::tree::Tree;
use crate::interpret::opinion::{self, Opinion};
use crate::interpret::table::Row;
use crate::interpret::{self, DEFAULT_STEP_LIMIT, Sentence, Step, Strategy, trace};

pub struct Trace {
    pub rows: Vec<Row>,
    pub steps: Vec<Step>,
    pub tree: Option<Tree>,
    /// Each begins with its line and column.
    pub errors: Vec<String>,
    /// What in the grammar stopped the parse, such as left recursion in a top-down one.
    pub obstacle: Option<Diagnostic>,
    /// The trees that a conflict hid from the parser.
    pub opinion: Opinion,
}

impl Trace {
    pub fn new(
        course: &Course<'_>,
        source: &Source,
        analysis: &Analysis,
        sentence: &Sentence,
    ) -> Self {
        let parse =
            interpret::parse(source, analysis, sentence, Strategy::Table, DEFAULT_STEP_LIMIT);
        let rows = trace::table(analysis, &course.names.respelled(), sentence, &parse).0;
        Self {
            rows,
            obstacle: parse.cut_short.and_then(|reason| reason.in_grammar(&analysis.grammar)),
            opinion: opinion::of(analysis, sentence, Strategy::Table, &parse),
            steps: parse.steps,
            tree: parse.tree,
            errors: parse.errors.iter().map(ToString::to_string).collect(),
        }
    }
}
