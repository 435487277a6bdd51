//! Undoes what slides, PDFs and word processors do to a listing.
//!
//! Slips are mended in the [`Source`](crate::source::Source) before any stage reads it, so no stage
//! knows of them. Messages still show the text as it was typed.

mod characters;
mod evidence;
mod file_kind;
mod in_code;
mod layout;

use std::collections::HashSet;

pub use characters::{LookAlike, plain_text};
pub use evidence::Evidence;
pub use file_kind::FileKind;
pub use in_code::InCode;
pub use layout::{after_percent, mend_indentation, mend_layout};

use crate::diagnostic::{Diagnostic, Severity};
use crate::files::Input;
use crate::source::{Edit, Span};

#[derive(Clone, Debug)]
pub struct Slip {
    edit: Edit,
    /// A warning is given once a line, and a note once a file.
    remark: Option<Diagnostic>,
}

impl Slip {
    pub fn unremarked(span: Span, text: &str) -> Self {
        Self { edit: Edit { span, text: text.to_owned() }, remark: None }
    }

    /// Where the text as typed means nothing.
    pub fn noted(span: Span, text: &str, message: impl Into<String>) -> Self {
        let remark = Some(Diagnostic::new(Severity::Note, span, message));
        Self { remark, ..Self::unremarked(span, text) }
    }

    /// A look-alike where it means nothing as typed.
    pub fn of(found: LookAlike) -> Self {
        let slip = Self::noted(found.span, &found.plain, found.reading());
        let help = "it may come from a slide or a PDF; retype it, and any others like it";
        Self { remark: slip.remark.map(|remark| remark.help(help)), ..slip }
    }

    /// A look-alike in a pattern or a token, where it could have stood for itself.
    pub fn changing_meaning(found: LookAlike, category: &'static str) -> Self {
        let remark = Diagnostic::warning(found.span, found.reading()).help(found.way_out());
        Self {
            remark: Some(remark.category(category)),
            ..Self::unremarked(found.span, &found.plain)
        }
    }
}

/// Warns, once a line, of look-alikes that may be slips and are left as they are.
pub fn doubt(input: &mut Input, mut doubted: Vec<LookAlike>, category: &'static str) {
    doubted.dedup_by_key(|one| input.source.line(one.span.start));
    input.diagnostics.extend(doubted.iter().map(|one| one.doubt(category)));
}

/// Of slips that overlap, the first in the list is mended.
pub fn mend(input: &mut Input, mut slips: Vec<Slip>) {
    if slips.is_empty() {
        return;
    }
    slips.sort_by_key(|slip| slip.edit.span.start);
    slips.dedup_by(|later, earlier| later.edit.span.start < earlier.edit.span.end);
    let source = input.source.edited(slips.iter().map(|slip| &slip.edit));
    let earlier = std::mem::take(&mut input.diagnostics).into_sorted();
    let mut said = HashSet::new();
    let is_new = |remark: &Diagnostic| {
        let is_once_a_line = remark.severity != Severity::Note;
        let line = is_once_a_line.then(|| input.source.line(remark.primary.span.start));
        said.insert((remark.message.clone(), line))
    };
    let remarks = earlier.into_iter().chain(slips.into_iter().filter_map(|slip| slip.remark));
    let moved = remarks.filter(is_new).map(|remark| remark.moved(|span| source.after_edits(span)));
    input.diagnostics.extend(moved);
    input.source = source;
}
