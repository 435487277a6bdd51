//! A report as text, in rustc's style.

use std::io::{self, Write};

use annotate_snippets::{Group, Level, Renderer};

use super::excerpt::excerpts;
use super::printable::printable;
use super::{Entry, Report, Style};
use crate::diagnostic::Severity;

/// Nobody reads more than this many; JSON has them all.
const MOST_SHOWN: usize = 100;

impl Report {
    pub fn render(&self, style: Style) -> String {
        let renderer = match style {
            Style::Plain => Renderer::plain(),
            Style::Coloured => Renderer::styled(),
        };
        let (shown, left_out) = self.most_severe();
        let summary = left_out.map(|text| Group::with_title(Level::NOTE.primary_title(text)));
        let groups = shown.iter().map(group).chain(summary);
        groups.map(|group| renderer.render(&[group]) + "\n\n").collect()
    }

    /// To standard error. If that is closed, there is nowhere left to complain.
    pub fn print(&self) {
        let _ = io::stderr().write_all(self.render(Style::of_stderr()).as_bytes());
    }

    /// Each entry as `file:line:column: message`, with its notes and help on further lines.
    pub fn render_briefly(&self) -> Vec<String> {
        let (shown, left_out) = self.most_severe();
        shown.iter().map(brief).chain(left_out).collect()
    }

    /// The entries to show, in their order, and words for the rest. Warnings never crowd out errors.
    fn most_severe(&self) -> (Vec<Entry<'_>>, Option<String>) {
        let mut entries: Vec<_> = self.entries().into_iter().enumerate().collect();
        let excess = entries.len().saturating_sub(MOST_SHOWN);
        entries.sort_by_key(|(_, entry)| std::cmp::Reverse(entry.diagnostic.severity));
        entries.truncate(MOST_SHOWN);
        entries.sort_by_key(|&(index, _)| index);
        let left_out =
            (excess > 0).then(|| format!("{excess} more not shown; `check --json` lists them all"));
        (entries.into_iter().map(|(_, entry)| entry).collect(), left_out)
    }
}

fn group<'a>(entry: &'a Entry<'a>) -> Group<'a> {
    let diagnostic = &entry.diagnostic;
    let level = match diagnostic.severity {
        Severity::Note => Level::NOTE,
        Severity::Warning => Level::WARNING,
        Severity::Error => Level::ERROR,
    };
    let mut title = level.primary_title(printable(&diagnostic.message));
    if let Some(category) = diagnostic.category {
        title = title.id(category);
    }
    Group::with_title(title)
        .elements(entry.source.into_iter().flat_map(|source| excerpts(source, diagnostic)))
        .elements(diagnostic.notes.iter().map(|note| Level::NOTE.message(printable(note))))
        .elements(diagnostic.help.iter().map(|help| Level::HELP.message(printable(help))))
}

fn brief(entry: &Entry) -> String {
    let place = entry.source.zip(entry.position());
    let mut text = place.map_or_else(String::new, |(source, position)| {
        format!("{}:{}:{}: ", source.name(), position.line, position.column)
    });
    text += &entry.diagnostic.message;
    for (kind, remarks) in [("note", &entry.diagnostic.notes), ("help", &entry.diagnostic.help)] {
        text.extend(
            remarks.iter().map(|r| format!("\n  {kind}: {}", r.replace('\n', "\n        "))),
        );
    }
    printable(&text)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::diagnostic::{Diagnostic, Diagnostics};
    use crate::files::Input;
    use crate::source::{Source, Span};

    fn render(text: &str, found: impl IntoIterator<Item = Diagnostic>) -> String {
        let mut diagnostics = Diagnostics::new();
        diagnostics.extend(found);
        let input = Input { path: "x.l".into(), source: Source::new("x.l", text), diagnostics };
        Report::from(vec![input]).render(Style::Plain)
    }

    #[test]
    fn shows_the_line_the_place_and_the_way_out() {
        let fault = Diagnostic::error(Span::new(7, 9), "bad").label("here").help("mend it");
        let expected =
            "error: bad\n --> x.l:2:4\n  |\n2 | é  cd\n  |    ^^ here\n  |\n  = help: mend it\n\n";
        assert_eq!(render("ab\né  cd\n", [fault]), expected);
    }

    #[test]
    fn any_span_can_be_shown() {
        for text in ["", "é\t漢\n\n\u{1b}x"] {
            for start in 0..text.len() + 3 {
                for end in 0..text.len() + 3 {
                    let fault = Diagnostic::error(Span::new(start, end), "bad\u{1b}");
                    let shown = render(text, [fault.also(Span::at(end), "too")]);
                    assert!(shown.contains("--> x.l:") && !shown.contains('\u{1b}'), "{shown}");
                }
            }
        }
    }

    #[test]
    fn a_huge_line_is_cut_and_keeps_its_column() {
        let fault = Diagnostic::error(Span::new(600_000, 900_000), "bad").also(Span::at(2), "too");
        let shown = render(&"é".repeat(500_000), [fault]);
        assert!(shown.contains("x.l:1:300001") && shown.len() < 2_000, "{shown}");
    }

    #[test]
    fn thousands_of_warnings_do_not_hide_an_error() {
        let warnings = (0..5_000).map(|line| Diagnostic::warning(Span::at(line * 2), "odd"));
        let error = Diagnostic::error(Span::at(9_998), "bad");
        let shown = render(&"a\n".repeat(5_000), warnings.chain([error]));
        assert_eq!(shown.matches("warning: odd").count(), MOST_SHOWN - 1);
        assert!(shown.contains("error: bad") && shown.contains("4901 more"));
    }
}
