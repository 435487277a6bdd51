//! Finds the rules among the lines: each one's number, head, and the lines of its right side.

use yy_common::diagnostic::{Diagnostic, Diagnostics};
use yy_common::source::Span;

use super::letters::{Letter, is_in_word, longest, run, span, starts_with, text, trim};
use super::note;

const ARROWS: &[&str] = &[
    "->",
    "-->",
    "--->",
    "- >",
    "→",
    "-→",
    "::=",
    ":=",
    "=>",
    "==>",
    "⇒",
    "⟹",
    "⩴",
    "↦",
    "\\to",
    "\\rightarrow",
];
/// No symbol is that long, so the search for a head that precedes an arrow stops here.
pub const LONGEST_HEAD: usize = 80;

pub struct WrittenRule<'a> {
    pub number: Option<usize>,
    pub head: &'a [Letter],
    pub arrow: Span,
    pub lines: Vec<Line<'a>>,
    /// The `;` or `,` between it and the next rule on its line, which is not in `lines`.
    pub parted_by: Option<char>,
}

pub struct Line<'a> {
    pub letters: &'a [Letter],
    /// Whether it followed an arrow, and so begins an alternative.
    pub after_arrow: bool,
}

pub fn has_rules(lines: &[Vec<Letter>]) -> bool {
    let mut lines = lines.iter().filter_map(|line| content(line)).map(|(_, line)| line).peekable();
    let Some(first) = lines.peek().filter(|first| first[0].plain != '%') else { return false };
    // The arrows of a yacc rule are in its actions or literals, after its colon.
    let is_rule = |line: &[Letter]| {
        find_arrow(line).is_some_and(|(at, _)| !text(&line[..at]).contains([':', '{']))
    };
    equals_sign(first).is_some() || lines.take_while(|line| !opens_action(line)).any(is_rule)
}

fn opens_action(line: &[Letter]) -> bool {
    let before_arrow = find_arrow(line).map_or(line, |(at, _)| &line[..at]);
    before_arrow.last().is_some_and(|last| last.plain == '{')
}

pub fn rules<'a>(lines: &'a [Vec<Letter>], found: &mut Diagnostics) -> Vec<WrittenRule<'a>> {
    let mut rules: Vec<WrittenRule> = Vec::new();
    let first = lines.iter().find_map(|line| content(line));
    let uses_equals = first.is_some_and(|(_, line)| equals_sign(line).is_some());
    let mut head_indent = 0;
    for whole in lines {
        let Some((number, line)) = content(whole) else { continue };
        let arrow = uses_equals.then(|| equals_sign(line)).flatten().or_else(|| find_arrow(line));
        let is_open = |rule: &WrittenRule| {
            let last = rule.lines.last().and_then(|line| line.letters.last());
            last.is_none_or(|last| last.plain == '|')
        };
        match (arrow, rules.last_mut()) {
            (_, Some(rule)) if line[0].plain == '|' => rule.continue_with(line),
            (Some((0, end)), Some(rule)) => {
                rule.lines.push(Line { letters: trim(&line[end..]), after_arrow: true });
            }
            (Some((0, _)), None) => found.push(
                Diagnostic::error(span(line), "this rule has no head")
                    .help("write a nonterminal before the arrow"),
            ),
            (Some(arrow), _) => {
head_indent = indent(whole);
rules_of_line(number, line, arrow, &mut rules);
}
            (None, Some(rule)) if is_open(rule) || text(line) == ";" => {
                rule.continue_with(trim(whole));
            }
            (None, Some(rule)) if indent(whole) > head_indent => {
                let reading = note(span(line), "this line is read as more of the alternative above");
                found.push(reading.help("begin it with `|` if it is another alternative"));
                rule.continue_with(trim(whole));
            }
            (None, None) if line[line.len() - 1].plain == ':' => {
                found.push(note(span(line), "this line is read as a heading, and skipped"));
            }
            (None, _) => found.push(
                Diagnostic::error(span(line), "this line has no arrow")
                    .help("write a rule as `A -> a B | c`; begin a continued line with `|`, and a comment with `//`"),
            ),
        }
    }
    rules
}

impl<'a> WrittenRule<'a> {
    fn continue_with(&mut self, letters: &'a [Letter]) {
        self.lines.push(Line { letters, after_arrow: false });
    }
}

fn indent(line: &[Letter]) -> usize {
    run(line, |c| c == ' ')
}

/// One line may hold several rules: `S -> A a, A -> b`.
fn rules_of_line<'a>(
    mut number: Option<usize>,
    line: &'a [Letter],
    (start, end): (usize, usize),
    rules: &mut Vec<WrittenRule<'a>>,
) {
    let (mut head, mut arrow, mut body) = (trim(&line[..start]), span(&line[start..end]), end);
    let mut push = |head, arrow, letters, parted_by| {
        let lines = vec![Line { letters: trim(letters), after_arrow: true }];
        rules.push(WrittenRule { number: number.take(), head, arrow, lines, parted_by });
    };
    for at in end..line.len() {
        if at >= body && starts_with(&line[at..], " //") {
            break;
        }
        if at < body || !matches!(line[at].plain, ',' | ';') {
            continue;
        }
        let next = &line[at + 1..line.len().min(at + LONGEST_HEAD)];
        let Some((start, end)) = find_arrow(next) else { continue };
        let is_same_arrow = span(&next[start..end]).range().len() == arrow.range().len()
            && next[end - 1].plain == line[body - 1].plain;
        if is_same_arrow && is_name(trim(&next[..start])) {
            push(head, arrow, &line[body..at], Some(line[at].plain));
            (head, arrow, body) = (trim(&next[..start]), span(&next[start..end]), at + 1 + end);
        }
    }
    push(head, arrow, &line[body..], None);
}

fn is_name(letters: &[Letter]) -> bool {
    let starts_well = |first: &Letter| first.plain.is_alphabetic() || first.plain == '<';
    letters.first().is_some_and(starts_well)
        && run(letters, |c| is_in_word(c) || "'<>-".contains(c)) == letters.len()
}

/// The start and end of the first arrow.
fn find_arrow(line: &[Letter]) -> Option<(usize, usize)> {
    (0..line.len()).find_map(|at| Some((at, at + longest(&line[at..], ARROWS.iter().copied())?)))
}

/// `E = E + T`
fn equals_sign(line: &[Letter]) -> Option<(usize, usize)> {
    let at = run(line, |c| c != '=');
    let is_plain = at < line.len() && find_arrow(line).is_none_or(|(arrow, _)| arrow > at);
    (is_plain && is_name(trim(&line[..at]))).then_some((at, at + 1))
}

/// A line without its bullet, and its number; nothing for a blank line or a comment.
fn content(line: &[Letter]) -> Option<(Option<usize>, &[Letter])> {
    let line = trim(line);
    if longest(line, ["//", "#", "```"]).is_some() {
        return None;
    }
    let bullet = longest(line, ["•", "◦", "▪", "●", "·", "\u{f0b7}", "\u{f0a7}", "- ", "* "]);
    let line = trim(&line[bullet.filter(|_| !starts_with(line, "- >")).unwrap_or(0)..]);
    let (number, line) = numbered(line).map_or((None, line), |(n, rest)| (Some(n), rest));
    (!line.is_empty()).then_some((number, line))
}

/// `1.`, `1)`, `(1)`, `[1]`, `r1:`, or a number and a blank.
fn numbered(line: &[Letter]) -> Option<(usize, &[Letter])> {
    let opening = longest(line, ["(", "[", "r", "R", "p", "P"]).unwrap_or(0);
    let end = opening + run(&line[opening..], |c| c.is_ascii_digit());
    let number = text(&line[opening..end]).parse().ok()?;
    let after = &line[end..];
    let is_arrow = find_arrow(trim(after)).is_some_and(|(at, _)| at == 0);
    let closing = longest(after, [".", ")", "]", ":", ").", "):", ".)"]);
    let closing = closing.or(longest(after, [" "]).filter(|_| opening == 0))?;
    let rest = trim(&after[closing..]);
    let goes_on =
        find_arrow(rest).is_some() || equals_sign(rest).is_some() || starts_with(rest, "|");
    (!is_arrow && goes_on).then_some((number, rest))
}
