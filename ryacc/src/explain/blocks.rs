//! A document, before it is text or Markdown. All strings are plain text.

use unicode_width::UnicodeWidthStr;

/// A wider cell sticks out, since padding every row to it would take the square of its size.
const WIDEST_PADDING: usize = 200;

pub(super) enum Block {
    Heading(String),
    Paragraph(String),
    /// Lines whose layout matters.
    Lines(Vec<String>),
    Grid(Grid),
}

pub(super) struct Grid {
    pub heading: Vec<String>,
    pub rows: Vec<Vec<String>>,
    /// Titles over runs of columns, each with its first column: ACTION and GOTO.
    pub groups: Vec<(usize, &'static str)>,
    /// The column that is set flush right.
    pub flush_right: Option<usize>,
}

impl Grid {
    pub fn new<'a>(
        heading: impl IntoIterator<Item = &'a str>,
        rows: impl IntoIterator<Item = Vec<String>>,
    ) -> Self {
        let heading = heading.into_iter().map(str::to_owned).collect();
        Self { heading, rows: rows.into_iter().collect(), groups: Vec::new(), flush_right: None }
    }

    pub fn widths(&self) -> Vec<usize> {
        let mut widths: Vec<_> = self.heading.iter().map(|title| title.width()).collect();
        for row in &self.rows {
            let fitting = row.iter().map(|cell| cell.width().min(WIDEST_PADDING));
            widths.iter_mut().zip(fitting).for_each(|(most, width)| *most = width.max(*most));
        }
        widths
    }

    /// Each cell of the row, filled with blanks to the width of its column.
    pub fn padded(&self, row: &[String], widths: &[usize]) -> Vec<String> {
        let pad = |(column, (cell, &width)): (usize, (&String, &usize))| {
            let gap = gap(cell, width);
            if self.flush_right == Some(column) { gap + cell } else { cell.clone() + &gap }
        };
        row.iter().zip(widths).enumerate().map(pad).collect()
    }
}

/// The blanks that bring the text to so many columns of a terminal.
pub(super) fn gap(text: &str, width: usize) -> String {
    " ".repeat(width.saturating_sub(text.width()))
}

pub(super) fn widest<'a>(texts: impl IntoIterator<Item = &'a String>) -> usize {
    texts.into_iter().map(|text| text.width()).max().unwrap_or(0)
}

pub(super) fn heading(title: &str) -> Block {
    Block::Heading(title.to_owned())
}
