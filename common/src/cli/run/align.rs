//! Finds the user's text that a piece of generated code stands for.
//!
//! The two files agree line by line, but not within a line: patterns are gone, and `$1` has become
//! a name. The tokens that both lines share, in order, anchor the rest.

use crate::code::tokens::tokens;
use crate::source::{Source, Span};

/// Comparing lines takes the product of their lengths, so only this many tokens are compared.
const MOST_TOKENS: usize = 1_000;

/// Gives `None` for code after the user's last line, or on a line that the user left blank.
pub(super) fn in_original(generated: &Source, span: Span, original: &Source) -> Option<Span> {
    let start = Lines::at(generated, span.start, original)?.map(span);
    let last = span.end.saturating_sub(1).max(span.start);
    let end = Lines::at(generated, last, original).map_or(start, |lines| lines.map(span));
    Some(start.to(end))
}

/// The tokens of one line in both files.
struct Lines {
    generated: Vec<Span>,
    original: Vec<Span>,
    /// Indices of equal tokens, ascending in both lists.
    anchors: Vec<(usize, usize)>,
}

impl Lines {
    fn at(generated: &Source, offset: usize, original: &Source) -> Option<Self> {
        let line = generated.line(offset);
        let split = |source: &Source| {
            let found = tokens(source.text(), source.line_span(line)?).map(|token| token.span);
            Some(found.take(MOST_TOKENS).collect::<Vec<_>>()).filter(|spans| !spans.is_empty())
        };
        let (ours, theirs) = (split(generated)?, split(original)?);
        let anchors = common_subsequence(ours.len(), theirs.len(), |i, j| {
            generated.slice(ours[i]) == original.slice(theirs[j])
        });
        Some(Self { generated: ours, original: theirs, anchors })
    }

    /// An end of the span that is not anchored reaches to the next anchor outside it.
    fn map(&self, span: Span) -> Span {
        let first = self.generated.partition_point(|token| token.end <= span.start);
        let past = self.generated.partition_point(|token| token.start < span.end);
        let before = self.anchors.iter().rfind(|&&(ours, _)| ours <= first);
        let from = before.map_or(0, |&(ours, theirs)| theirs + usize::from(ours < first));
        let after = self.anchors.iter().find(|&&(ours, _)| ours + 1 >= past);
        let to =
            after.map_or(self.original.len(), |&(ours, theirs)| theirs + usize::from(ours < past));
        let from = from.min(self.original.len() - 1);
        self.original[from].to(self.original[to.max(from + 1) - 1])
    }
}

/// A longest common subsequence. Neighbouring pairs count for more, so that an action copied
/// whole is not matched piecemeal with the punctuation that we put round it.
fn common_subsequence(
    rows: usize,
    columns: usize,
    is_equal: impl Fn(usize, usize) -> bool,
) -> Vec<(usize, usize)> {
    let weight = |i: usize, j: usize| {
        let follows = i > 0 && j > 0 && is_equal(i - 1, j - 1);
        let leads = i + 1 < rows && j + 1 < columns && is_equal(i + 1, j + 1);
        1 + u32::from(follows) + u32::from(leads)
    };
    let mut best = vec![vec![0; columns + 1]; rows + 1];
    for i in (0..rows).rev() {
        for j in (0..columns).rev() {
            let paired = if is_equal(i, j) { best[i + 1][j + 1] + weight(i, j) } else { 0 };
            best[i][j] = paired.max(best[i + 1][j]).max(best[i][j + 1]);
        }
    }
    let (mut i, mut j, mut pairs) = (0, 0, Vec::new());
    while i < rows && j < columns {
        if best[i][j] == best[i + 1][j] {
            i += 1;
        } else if best[i][j] == best[i][j + 1] {
            j += 1;
        } else {
            pairs.push((i, j));
            (i, j) = (i + 1, j + 1);
        }
    }
    pairs
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn maps_kept_and_rewritten_code() {
        let original = Source::new("", "\ne : e '+' e { $$ = f($1) + wrong; }\n");
        let generated =
            Source::new("", "\n3 => { let v1 = pop(); { out = f(v1) + wrong; } }\nours\n");
        let found = |piece: &str| {
            let start = generated.text().rfind(piece).unwrap();
            let span = in_original(&generated, Span::new(start, start + piece.len()), &original);
            span.map(|span| original.slice(span))
        };
        assert_eq!(found("wrong"), Some("wrong"));
        assert_eq!(found("v1"), Some("$1"));
        assert_eq!(found("out = f(v1)"), Some("$$ = f($1)"));
        assert_eq!(found("ours"), None);
    }
}
