//! Writes the tree of statements as indented text.

use super::{Label, Let, Line};

/// The longest run of statements that stays on one line.
const SHORT: usize = 90;

pub fn indented(text: &str) -> String {
    let indent = |line: &str| if line.is_empty() { String::new() } else { format!("    {line}") };
    Vec::from_iter(text.lines().map(indent)).join("\n")
}

pub fn spaced(line: &str) -> String {
    if line.is_empty() { "{}".to_owned() } else { format!("{{ {line} }}") }
}

pub fn block(body: &[Line]) -> String {
    let text = lines(body);
    if text.is_empty() { "{}".to_owned() } else { format!("{{\n{}\n}}", indented(&text)) }
}

pub fn lines(body: &[Line]) -> String {
    let mut text = String::new();
    for line in body {
        match line {
            _ if text.is_empty() => {}
            Line::Blank if text.ends_with('\n') => continue,
            Line::Comment { is_trailing: true, .. } if !text.ends_with('\n') => text.push(' '),
            _ => text.push('\n'),
        }
        text += &write(line, &block);
    }
    text.trim_end().to_owned()
}

/// However long it is.
pub fn inline(body: &[Line]) -> String {
    let written = body.iter().map(|line| write(line, &|body| spaced(&inline(body))));
    Vec::from_iter(written.filter(|text| !text.is_empty())).join(" ")
}

pub fn one_line(body: &[Line]) -> Option<String> {
    let needs_lines = |line: &Line| match line {
        Line::Comment { text, .. } => text.starts_with("//"),
        _ => matches!(line, Line::Match { .. }),
    };
    let text = inline(body);
    let is_short = text.len() <= SHORT || matches!(body, [only] if only.blocks().is_empty());
    let fits = is_short && !text.contains('\n') && !body.iter().any(|line| line.any(&needs_lines));
    fits.then_some(text)
}

fn name(label: Label) -> String {
    let (name, depth) = match label {
        Label::Loop(depth) => ("repeat", depth),
        Label::Switch(depth) => ("switch", depth),
    };
    if depth == 0 { format!("'{name}") } else { format!("'{name}{}", depth + 1) }
}

fn write(line: &Line, block: &dyn Fn(&[Line]) -> String) -> String {
    match line {
        Line::Text(text) | Line::Exit(text) | Line::Tail(text) | Line::Comment { text, .. } => {
            text.clone()
        }
        Line::Return(value) if value.is_empty() => "return;".to_owned(),
        Line::Return(value) => format!("return {value};"),
        Line::Blank => String::new(),
        Line::Let(Let { name, ty, value, is_mutable, may_be_dead, .. }) => {
            let allow = if *may_be_dead { "#[allow(unused_assignments)]\n" } else { "" };
            let mutable = if *is_mutable { "mut " } else { "" };
            let colon = if ty.is_empty() { "" } else { ": " };
            let value =
                value.as_ref().map(|value| format!(" = {}", value.text)).unwrap_or_default();
            format!("{allow}let {mutable}{name}{colon}{ty}{value};")
        }
        Line::Store(store) => format!("{} {} {};", store.target, store.operator, store.value.text),
        Line::If { condition, then, otherwise } => {
            let otherwise = match &otherwise[..] {
                [] => String::new(),
                [only @ Line::If { .. }] => format!(" else {}", write(only, block)),
                _ => format!(" else {}", block(otherwise)),
            };
            format!("if {condition} {}{otherwise}", block(then))
        }
        Line::Loop(looped) => {
            let label =
                if looped.is_named { format!("{}: ", name(looped.label)) } else { String::new() };
            let head = match (&looped.condition, &looped.range) {
                (Some(condition), _) => format!("while {condition}"),
                (None, Some(range)) => format!("for {} in {}", range.counter, range.text),
                (None, None) => "loop".to_owned(),
            };
            format!("{label}{head} {}", block(&looped.body))
        }
        Line::Match { subject, arms } => {
            let arms = arms.iter().map(|arm| {
                let is_expression = matches!(&arm.body[..], [only] if only.is_code()
                    && only.blocks().is_empty() && !matches!(only, Line::Let(_)));
                let line = inline(&arm.body);
                let bare = line.strip_suffix(';').unwrap_or(&line);
                // A call's value would become that of the `match`.
                let is_unit = !matches!(arm.body[..], [Line::Text(_)])
                    || ["print", "eprint"].iter().any(|start| bare.starts_with(start))
                    || !bare.starts_with("let ")
                        && bare.split('(').next().is_some_and(|head| head.contains("= "));
                if is_expression && is_unit && !line.contains('\n') {
                    format!("{} => {bare},", arm.pattern)
                } else {
                    format!("{} => {}", arm.pattern, block(&arm.body))
                }
            });
            format!("match {subject} {{\n{}\n}}", indented(&Vec::from_iter(arms).join("\n")))
        }
        Line::Block { label: Some(label), body } => format!("{}: {}", name(*label), block(body)),
        Line::Block { label: None, body } | Line::Step { body, .. } => block(body),
        Line::Jump { to, is_break, is_named } => {
            let word = if *is_break { "break" } else { "continue" };
            if *is_named { format!("{word} {};", name(*to)) } else { format!("{word};") }
        }
    }
}
