//! A lesson as one self-contained page.

use yy_common::page::{Page, escape};

use super::Lesson;
use super::lesson::Section;

/// A larger drawing cannot be read.
const MOST_DRAWN_STATES: usize = 120;

pub(crate) fn html(lesson: &Lesson) -> String {
    let sections: String = lesson.sections.iter().map(section).collect();
    let body =
        format!("<header><h1><code>{}</code></h1></header>\n{sections}", escape(&lesson.title));
    let (style, script) =
        (include_str!("../../templates/explain.css"), include_str!("../../templates/explain.js"));
    Page { title: &lesson.title, body: &body, style, script }.html()
}

fn section(section: &Section) -> String {
    let heading = element("h2", &section.heading);
    let notes: String = section.notes.iter().map(|note| element("p", note)).collect();
    let figure = section.graph.as_ref().map_or(String::new(), |graph| match graph.nodes.len() {
        0 => String::new(),
        1..=MOST_DRAWN_STATES => graph.figure(),
        _ => element(
            "p",
            "Too large to draw: narrow it with --rule, --start or --states, or use --dot.",
        ),
    });
    let row = |tag, cells: &Vec<String>| {
        format!("<tr>{}</tr>\n", cells.iter().map(|cell| element(tag, cell)).collect::<String>())
    };
    let headings = row("th", &section.table[0]);
    let rows: String = section.table[1..].iter().map(|cells| row("td", cells)).collect();
    let working = match &section.working[..] {
        [] => String::new(),
        lines => element("pre", &lines.join("\n")),
    };
    format!(
        "<section>\n{heading}{notes}\n<div class=\"parts\">{figure}<div class=\"scroll\"><table>\n\
         <thead>{headings}</thead>\n<tbody>{rows}</tbody></table></div>{working}</div>\n</section>\n"
    )
}

fn element(tag: &str, text: &str) -> String {
    format!("<{tag}>{}</{tag}>", escape(text))
}
