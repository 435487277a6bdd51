//! Changes to the text of a file. All else stays as it is.

use yy_common::source::Span;

pub(super) struct Edits<'a> {
    pub text: &'a str,
    changes: Vec<(Span, String)>,
}

impl<'a> Edits<'a> {
    pub fn new(text: &'a str) -> Self {
        Self { text, changes: Vec::new() }
    }

    /// What is replaced by nothing takes its line along, if it stood alone there.
    pub fn replace(&mut self, span: Span, new: impl Into<String>) {
        let (new, before, after) = (new.into(), self.before(span.start), &self.text[span.end..]);
        let rest = after.split_inclusive('\n').next().unwrap_or("");
        let span = match new.is_empty() && before.trim().is_empty() && rest.trim().is_empty() {
            true => Span::new(span.start - before.len(), span.end + rest.len()),
            false => span,
        };
        self.changes.push((span, new));
    }

    pub fn insert(&mut self, offset: usize, new: impl Into<String>) {
        self.changes.push((Span::at(offset), new.into()));
    }

    /// Puts whole lines before what stands at `offset`.
    pub fn insert_lines(&mut self, offset: usize, lines: &[String]) {
        let before = self.before(offset);
        let text: String = lines.iter().map(|line| format!("{line}\n")).collect();
        match before.trim().is_empty() || lines.is_empty() {
            true => self.insert(offset - before.len(), text),
            false => self.insert(offset, format!("\n{text}")),
        }
    }

    /// The part of the line before `offset`.
    pub fn before(&self, offset: usize) -> &'a str {
        self.text[..offset].rsplit('\n').next().unwrap_or("")
    }

    pub fn finish(mut self) -> String {
        self.changes.sort_by_key(|(span, _)| *span);
        let (mut text, mut done) = (String::new(), 0);
        for (span, new) in self.changes {
            text += &self.text[done..span.start.max(done)];
            text += &new;
            done = done.max(span.end);
        }
        text += &self.text[done..];
        format!("{}\n", text.trim_start_matches('\n').trim_end())
    }
}
