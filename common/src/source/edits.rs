//! A source with some of its text replaced, and the way back to the text as it was typed.

use std::sync::Arc;

use super::{Source, Span};

/// Neither the old text nor the new holds a line end, so lines keep their numbers.
#[derive(Clone, Debug)]
pub struct Edit {
    pub span: Span,
    pub text: String,
}

/// What a source was edited from.
#[derive(Debug)]
pub(super) struct Earlier {
    source: Source,
    /// In file order.
    changes: Vec<Change>,
}

#[derive(Clone, Copy, Debug)]
struct Change {
    old: Span,
    new: Span,
}

impl Source {
    /// The edits are in file order, and do not overlap.
    pub fn edited<'a>(&self, edits: impl IntoIterator<Item = &'a Edit>) -> Self {
        let (mut text, mut changes, mut copied) = (String::new(), Vec::new(), 0);
        for edit in edits {
            text += &self.text[copied..edit.span.start];
            let new = Span::new(text.len(), text.len() + edit.text.len());
            changes.push(Change { old: edit.span, new });
            text += &edit.text;
            copied = edit.span.end;
        }
        text += &self.text[copied..];
        let earlier = Some(Arc::new(Earlier { source: self.clone(), changes }));
        Self { earlier, ..Self::indexed(self.name.clone(), text) }
    }

    /// Where a span of the source that this one was last edited from lies now.
    pub(crate) fn after_edits(&self, span: Span) -> Span {
        let Some(earlier) = &self.earlier else { return span };
        carry(span, &earlier.changes, |change| (change.old, change.new))
    }

    /// The text before any edit, which is what messages show.
    pub fn as_typed(&self) -> &Self {
        self.earlier.as_ref().map_or(self, |earlier| earlier.source.as_typed())
    }

    /// Where a span lies in [`Self::as_typed`].
    pub fn span_as_typed(&self, span: Span) -> Span {
        let Some(earlier) = &self.earlier else { return span };
        let span = carry(span, &earlier.changes, |change| (change.new, change.old));
        earlier.source.span_as_typed(span)
    }
}

/// `sides` gives a change as it lies in the span's text, and then in the other.
fn carry(span: Span, changes: &[Change], sides: fn(&Change) -> (Span, Span)) -> Span {
    let first_inside = changes.partition_point(|change| sides(change).0.start < span.start);
    // An empty span at a deletion stands for what was deleted.
    if let Some((here, there)) = changes.get(first_inside).map(sides)
        && here == span
    {
        return there;
    }
    let moved = |offset: usize, changes_before: usize, is_end: bool| {
        let Some((here, there)) = changes[..changes_before].last().map(sides) else {
            return offset;
        };
        match offset.checked_sub(here.end) {
            Some(beyond) => there.end + beyond,
            None if is_end => there.end,
            None => there.start,
        }
    };
    let up_to_start = changes.partition_point(|change| sides(change).0.start <= span.start);
    let before_end = changes.partition_point(|change| sides(change).0.start < span.end);
    let start = moved(span.start, up_to_start, false);
    Span::new(start, moved(span.end, before_end, true).max(start))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn spans_lead_back_through_every_round_of_edits() {
        let typed = Source::new("", "12 “ﬁx” y\n");
        let edit = |source: &Source, old: &str, new: &str| {
            let start = source.text().find(old).unwrap();
            Edit { span: Span::new(start, start + old.len()), text: new.to_owned() }
        };
        let first = typed.edited(&[edit(&typed, "12 ", ""), edit(&typed, "“", "\"")]);
        let last = first.edited(&[edit(&first, "ﬁ", "fi"), edit(&first, "”", "\"")]);
        assert_eq!(last.text(), "\"fix\" y\n");
        for (start, end, was) in [(0, 0, "12 "), (0, 5, "“ﬁx”"), (2, 4, "ﬁx"), (6, 7, "y")]
        {
            assert_eq!(last.as_typed().slice(last.span_as_typed(Span::new(start, end))), was);
        }
    }
}
