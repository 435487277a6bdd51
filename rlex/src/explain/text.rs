//! A lesson as aligned text.

use unicode_width::UnicodeWidthStr;

use super::Lesson;

/// A wider cell sticks out, since padding every row to it would take the square of its size.
const WIDEST_PADDING: usize = 200;

pub(crate) fn text(lesson: &Lesson) -> String {
    let mut paragraphs = vec![lesson.title.clone()];
    for section in &lesson.sections {
        paragraphs.push(section.heading.clone());
        for lines in [&section.notes, &section.working, &aligned(&section.table)] {
            let indented: Vec<String> = lines.iter().map(|line| format!("  {line}")).collect();
            paragraphs.extend((!lines.is_empty()).then(|| indented.join("\n")));
        }
    }
    paragraphs.join("\n\n") + "\n"
}

fn aligned(table: &[Vec<String>]) -> Vec<String> {
    let [headings, _, ..] = table else { return Vec::new() };
    let width = |column: usize| {
        table
            .iter()
            .flat_map(|row| row[column].lines())
            .map(str::width)
            .max()
            .unwrap_or(0)
            .min(WIDEST_PADDING)
    };
    let widths: Vec<usize> = (0..headings.len()).map(width).collect();
    let mut lines = Vec::new();
    for row in table {
        let mut cells: Vec<_> = row.iter().map(|cell| cell.lines()).collect();
        for _ in 0..row.iter().map(|cell| cell.lines().count()).max().unwrap_or(0) {
            let padded = cells.iter_mut().zip(&widths).map(|(cell, width)| {
                let part = cell.next().unwrap_or_default();
                format!("{part}{}", " ".repeat(width.saturating_sub(part.width()) + 2))
            });
            lines.push(padded.collect::<String>().trim_end().to_owned());
        }
    }
    lines
}
