//! The course as one HTML page. What is fixed is written here; the page's script draws the
//! automaton, the table and the parse from `data`.

mod columns;
mod data;
mod replay;

use askama::Template;
use yy_common::page::{Page, data_block};

pub use replay::Replay;

use super::sections::method_title;
use crate::course::{Course, Table};
use crate::grammar::{NonterminalId, RuleId};

const STYLE: &str = include_str!("../../../templates/explain/explain.css");
const SCRIPT: &str = concat!(
    include_str!("../../../templates/explain/model.js"),
    include_str!("../../../templates/explain/table.js"),
    include_str!("../../../templates/explain/automaton.js"),
    include_str!("../../../templates/explain/tree.js"),
    include_str!("../../../templates/explain/parse.js"),
    include_str!("../../../templates/explain/main.js"),
);

#[derive(Template)]
#[template(path = "explain/body.html")]
struct Body<'a> {
    name: &'a str,
    method: &'a str,
    course: &'a Course<'a>,
    conflicts: usize,
    /// Whether precedence settled any conflict.
    has_settled: bool,
    is_lr: bool,
    has_parse: bool,
    data: String,
}

/// `name` is that of the grammar's file.
pub fn page(name: &str, course: &Course<'_>, replay: Option<Replay<'_>>) -> String {
    let method = method_title(course.method);
    let body = Body {
        name,
        method,
        course,
        conflicts: course.table.conflicts(),
        has_settled: matches!(&course.table, Table::Lr(sets) if !sets.settled.is_empty()),
        is_lr: matches!(course.table, Table::Lr(_)),
        has_parse: replay.is_some(),
        data: data_block("course", &data::of(course, replay)),
    };
    let title = &format!("{name}: {method}");
    Page { title, body: &body.to_string(), style: STYLE, script: SCRIPT }.html()
}
