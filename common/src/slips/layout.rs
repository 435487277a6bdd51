//! Slips that hide the sections of a `.l` or `.y` file, and are found line by line.

use super::{LookAlike, Slip, mend, plain_text};
use crate::files::Input;
use crate::source::{Source, Span};

pub fn mend_layout(input: &mut Input) {
    for find in [unseen_at_margins, line_numbers, markers, comments] {
        mend(input, find(&input.source));
    }
}

/// For a file in which indentation has a meaning, and that is indented as a whole.
pub fn mend_indentation(input: &mut Input) {
    let source = &input.source;
    let marker = lines(source).find_map(|(_, line)| line.split_once("%%").filter(is_after_blanks));
    let Some((margin, _)) = marker.filter(|(margin, _)| !margin.is_empty()) else { return };
    // A selection often begins at the first word, and so leaves the first line's margin behind.
    if lines(source).skip(1).all(|(_, line)| line.starts_with(margin)) {
        let indented = lines(source).filter(|(_, line)| line.starts_with(margin));
        let margins = indented.map(|(start, _)| Span::new(start, start + margin.len()));
        mend(input, margins.map(|span| Slip::unremarked(span, "")).collect());
    }
}

fn is_after_blanks(&(before, _): &(&str, &str)) -> bool {
    before.trim().is_empty()
}

/// The blanks of `% token`.
pub fn after_percent(blanks: Span) -> Slip {
    Slip::noted(blanks, "", "the blank after this `%` is ignored")
}

/// Each line that is not blank, and where it starts.
fn lines(source: &Source) -> impl Iterator<Item = (usize, &str)> {
    let spans = (1..).map_while(|line| source.line_span(line));
    spans.map(|span| (span.start, source.slice(span))).filter(|(_, line)| !line.trim().is_empty())
}

/// What a page break or the joining of two files leaves at the start of a line.
fn unseen_at_margins(source: &Source) -> Vec<Slip> {
    let is_unseen = |c| c == '\x0c' || LookAlike::new(0, c).is_some_and(|it| it.plain.is_empty());
    let mut slips = Vec::new();
    for (start, line) in lines(source) {
        let rest = line.trim_start_matches(is_unseen);
        // Before a blank it may be a rule's whole pattern.
        let is_pattern = rest.starts_with([' ', '\t', '+']) && !rest.trim().is_empty();
        if rest.len() < line.len() && !is_pattern {
            slips.push(Slip::unremarked(Span::new(start, start + line.len() - rest.len()), ""));
        }
    }
    slips
}

/// A listing's line numbers, which show by the one before its first `%%`.
fn line_numbers(source: &Source) -> Vec<Slip> {
    let Some((marker_start, before)) = lines(source).find_map(|(start, line)| {
        let (before, _) = line.split_once("%%")?;
        before
            .chars()
            .all(|c| c.is_ascii_digit() || c.is_whitespace() || ".:)|".contains(c))
            .then_some((start, before))
    }) else {
        return Vec::new();
    };
    let number = before.trim();
    let mark = number.trim_start_matches(|c: char| c.is_ascii_digit());
    let Ok(marker_number) = number[..number.len() - mark.len()].parse::<usize>() else {
        return Vec::new();
    };
    let gap = &before[before.trim_end().len()..];
    let marker_line = source.line(marker_start);
    let mut slips = Vec::new();
    for (start, line) in lines(source) {
        let text = line.trim_start();
        let digits = text.len() - text.trim_start_matches(|c: char| c.is_ascii_digit()).len();
        // With nothing after the number, only counting tells it from a pattern that begins with a digit.
        let counted = (marker_number + source.line(start)).saturating_sub(marker_line).to_string();
        let is_glued = mark.is_empty() && gap.is_empty() && text.starts_with(&counted);
        let after_number = &text[if is_glued { counted.len() } else { digits }..];
        let Some(rest) = after_number.strip_prefix(mark).filter(|_| digits > 0) else { continue };
        // A longer number may have taken some of the gap.
        let shared = rest.chars().zip(gap.chars()).take_while(|(one, other)| one == other);
        let length = line.len() - rest.len() + shared.map(|(c, _)| c.len_utf8()).sum::<usize>();
        let message = "the numbers at the starts of the lines are ignored";
        slips.push(Slip::noted(Span::new(start, start + length), "", message));
    }
    // A line that the page wrapped has no number.
    if slips.len() * 4 >= lines(source).count() * 3 { slips } else { Vec::new() }
}

/// `%%`, `%{` or `%}` alone on its line, with a blank inside it or in look-alikes.
fn markers(source: &Source) -> Vec<Slip> {
    let separators = lines(source).filter(|(_, line)| line.trim_start().starts_with("%%")).count();
    let (mut slips, mut section) = (Vec::new(), 0);
    for (start, line) in lines(source).filter(|(_, line)| line.contains(['%', '％'])) {
        let marker: String = plain_text(line).split_whitespace().collect();
        let is_marker = match marker.as_str() {
            "%%" => section < 2 && (separators < 2 || line.contains("%%")),
            // Among a scanner's rules, `% {` is a pattern and the start of its action.
            "%{" | "%}" => section == 0,
            _ => false,
        };
        section += usize::from(line.trim_start().starts_with("%%") || is_marker && marker == "%%");
        if !is_marker {
            continue;
        }
        let written = source.trim(Span::new(start, start + line.len()));
        slips.extend(
            LookAlike::all(source.text(), written).filter(|it| it.plain != " ").map(Slip::of),
        );
        let blanks = source.slice(written).match_indices(char::is_whitespace);
        slips.extend(blanks.map(|(offset, blank)| {
            after_percent(Span::new(written.start + offset, written.start + offset + blank.len()))
        }));
    }
    slips
}

/// TeX's listings set a comment as `/∗ ... ∗/`.
fn comments(source: &Source) -> Vec<Slip> {
    let (text, mut slips, mut offset) = (source.text(), Vec::new(), 0);
    while let Some(open) = text[offset..].find("/∗").map(|found| offset + found) {
        offset = open + "/∗".len();
        if text[..open].ends_with(|c: char| !c.is_whitespace() && !";{}".contains(c)) {
            continue;
        }
        let Some(close) = text[offset..].find("∗/").map(|found| offset + found) else { break };
        slips.extend(
            [open + 1, close].into_iter().filter_map(|at| LookAlike::new(at, '∗')).map(Slip::of),
        );
        offset = close + "∗/".len();
    }
    slips
}
