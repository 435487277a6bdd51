//! Chooses the text to show beside a diagnostic, in time that does not grow with the file.

use annotate_snippets::{AnnotationKind, Element, Origin, Snippet};

use super::printable::printable;
use crate::diagnostic::{Diagnostic, Label};
use crate::source::{Source, Span};

/// A line is cut this many bytes from a label.
const REACH: usize = 400;
/// Labels further apart than this many bytes are shown one by one.
const LONGEST_EXCERPT: usize = 40_000;
const MOST_LABELS: usize = 20;
/// As long in bytes as what it stands for, so that labels keep their places.
const WIDE_CONTROL_SIGN: &str = "¤";

pub(super) fn excerpts<'a>(source: &'a Source, diagnostic: &'a Diagnostic) -> Vec<Element<'a>> {
    let secondary = diagnostic.secondary.iter().map(|label| (AnnotationKind::Context, label));
    let labels: Vec<(AnnotationKind, &Label)> = [(AnnotationKind::Primary, &diagnostic.primary)]
        .into_iter()
        .chain(secondary)
        .take(MOST_LABELS)
        .collect();
    let snippet = |window: Span, labels: &[(AnnotationKind, &'a Label)]| {
        let annotations = labels.iter().map(|(kind, label)| {
            let span = visible(source, label.span);
            let range = span.start - window.start..span.end.min(window.end) - window.start;
            kind.span(range).label((!label.message.is_empty()).then(|| printable(&label.message)))
        });
        let text = source.slice(window).replace(is_wide_control, WIDE_CONTROL_SIGN);
        Snippet::source(text).line_start(source.line(window.start)).annotations(annotations)
    };

    let primary = visible(source, diagnostic.primary.span);
    let all = labels.iter().fold(primary, |all, (_, label)| all.to(visible(source, label.span)));
    let window = widen(source, all);
    let is_at_line_start = window.start == 0 || source.text()[..window.start].ends_with('\n');
    if is_at_line_start && window.range().len() <= LONGEST_EXCERPT {
        return vec![snippet(window, &labels).path(source.name()).into()];
    }

    // A snippet counts columns from its own start, so the place is given apart.
    let position = source.position(primary.start);
    let origin = Origin::path(source.name()).line(position.line).char_column(position.column);
    let pieces = labels.iter().map(|label| {
        let window = widen(source, Span::at(visible(source, label.1.span).start));
        snippet(window, &[*label]).into()
    });
    [origin.into()].into_iter().chain(pieces).collect()
}

/// Terminals obey these too, and the renderer hides only the ASCII ones.
fn is_wide_control(c: char) -> bool {
    c.is_control() && !c.is_ascii()
}

/// The span on whole characters, without a closing newline, and no later than the last line.
pub(super) fn visible(source: &Source, span: Span) -> Span {
    let text = source.text();
    let start = boundary(text, span.start.min(text.len() - 1));
    let end = boundary(text, span.end).max(start);
    Span::new(start, start + text[start..end].trim_end_matches('\n').len())
}

/// Out to the ends of its lines, if they are within reach.
fn widen(source: &Source, span: Span) -> Span {
    let text = source.text();
    let from = boundary(text, span.start.saturating_sub(REACH));
    let to = boundary(text, span.end + REACH);
    Span::new(
        text[from..span.start].rfind('\n').map_or(from, |newline| from + newline + 1),
        text[span.end..to].find('\n').map_or(to, |newline| span.end + newline),
    )
}

fn boundary(text: &str, offset: usize) -> usize {
    (0..=offset.min(text.len())).rfind(|&offset| text.is_char_boundary(offset)).unwrap_or(0)
}
