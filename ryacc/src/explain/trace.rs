//! The parse of `--tokens`, with the course's spellings and state numbers.

use yy_common::source::Source;

use crate::analysis::Analysis;
use crate::course::{Course, Table};
use crate::interpret::lr_trace::{self, Step};
use crate::interpret::table::Row;
use crate::interpret::tree::Tree;
use crate::interpret::{Sentence, lr};
use crate::tables::StateId;

pub struct Trace {
    pub rows: Vec<Row>,
    pub tree: Option<Tree>,
    /// Each begins with its line and column.
    pub errors: Vec<String>,
}

impl Trace {
    pub fn new(
        course: &Course<'_>,
        source: &Source,
        analysis: &Analysis,
        sentence: &Sentence,
    ) -> Self {
        let mut parse = lr::parse(source, analysis, sentence);
        for step in &mut parse.steps {
            if let (Step::Shift(state), Table::Lr(collection)) = (step, &course.table)
                && let Some(number) = collection.number_of(*state)
            {
                *state = StateId::new(number.index());
            }
        }
        let rows = lr_trace::table(&course.names.respelled(), sentence, &parse.steps).0;
        Self {
            rows,
            tree: parse.tree,
            errors: parse.errors.iter().map(ToString::to_string).collect(),
        }
    }
}
