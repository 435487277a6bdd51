//! The course as aligned text.

use unicode_width::UnicodeWidthStr;

use super::blocks::{Block, Grid, gap};
use super::sections::document;
use super::trace::Trace;
use crate::course::Course;

pub fn render(course: &Course<'_>, trace: Option<&Trace>) -> String {
    let mut text = String::new();
    for block in document(course, trace) {
        let lines = match block {
            Block::Heading(title) => vec![title.clone(), "=".repeat(title.width())],
            Block::Paragraph(words) => vec![words],
            Block::Lines(lines) => lines,
            Block::Grid(grid) => grid_lines(&grid),
        };
        if !text.is_empty() {
            text.push('\n');
        }
        lines.iter().for_each(|line| text.extend([line.trim_end(), "\n"]));
    }
    text
}

fn grid_lines(grid: &Grid) -> Vec<String> {
    let mut widths = grid.widths();
    let ends = grid.groups.iter().skip(1).map(|&(first, _)| first).chain([widths.len()]);
    for (&(first, title), end) in grid.groups.iter().zip(ends) {
        let room: usize = widths[first..end].iter().map(|width| width + 2).sum();
        widths[end - 1] += (title.len() + 2).saturating_sub(room);
    }
    let join = |cells: Vec<String>| {
        let mut line = String::new();
        for (column, cell) in cells.iter().enumerate() {
            let begins_group = grid.groups.iter().any(|&(first, _)| first == column);
            line.extend([if begins_group { "| " } else { "" }, cell, "  "]);
        }
        line
    };
    let mut lines = Vec::new();
    if !grid.groups.is_empty() {
        let mut titles = String::new();
        for (before, &(first, title)) in grid.groups.iter().enumerate() {
            let start: usize = widths[..first].iter().map(|width| width + 2).sum();
            titles += &format!("{}| {title}", gap(&titles, start + 2 * before));
        }
        lines.push(titles);
    }
    lines.push(join(grid.padded(&grid.heading, &widths)));
    lines.push(join(widths.iter().map(|&width| "-".repeat(width)).collect()));
    lines.extend(grid.rows.iter().map(|row| join(grid.padded(row, &widths))));
    lines
}
