//! The course as Markdown, with GitHub's tables.

use super::blocks::{Block, Grid};
use super::sections::document;
use super::trace::Trace;
use crate::course::Course;

pub fn render(course: &Course<'_>, trace: Option<&Trace>) -> String {
    let block = |block| match block {
        Block::Heading(title) => format!("## {}\n", escape(&title)),
        Block::Paragraph(words) => escape(&words) + "\n",
        Block::Lines(lines) => fenced(&lines.join("\n")),
        Block::Grid(grid) => table(grid),
    };
    document(course, trace).into_iter().map(block).collect::<Vec<_>>().join("\n")
}

/// Keeps text from being read as markup, HTML, mathematics or the end of a cell.
fn escape(text: &str) -> String {
    let mut escaped = String::new();
    for character in text.chars() {
        match character {
            '<' => escaped += "&lt;",
            '>' if !escaped.ends_with('-') => escaped += "&gt;",
            '&' => escaped += "&amp;",
            '\\' | '`' | '*' | '_' | '[' | ']' | '|' | '~' | '$' | '#' => {
                escaped.extend(['\\', character]);
            }
            _ => escaped.push(character),
        }
    }
    escaped
}

fn fenced(text: &str) -> String {
    let longest = text.split(|character| character != '`').map(str::len).max().unwrap_or(0);
    let fence = "`".repeat(longest.max(2) + 1);
    format!("{fence}text\n{text}\n{fence}\n")
}

fn table(mut grid: Grid) -> String {
    let cells = grid.heading.iter_mut().chain(grid.rows.iter_mut().flatten());
    cells.for_each(|cell| *cell = escape(cell));
    // Markdown has no cell that spans columns, so the first of each run bears the title.
    for &(first, title) in &grid.groups {
        grid.heading[first].insert_str(0, &format!("{title}: "));
    }
    let widths: Vec<_> = grid.widths().into_iter().map(|width| width.max(3)).collect();
    let rule = |(column, &width): (usize, &usize)| {
        "-".repeat(width - 1) + if grid.flush_right == Some(column) { ":" } else { "-" }
    };
    let rule: Vec<_> = widths.iter().enumerate().map(rule).collect();
    let rows = [&grid.heading, &rule].into_iter().chain(&grid.rows);
    rows.map(|row| format!("| {} |\n", grid.padded(row, &widths).join(" | "))).collect()
}
