//! The actions and directives of a `.y` file.

use ryacc::spec::directives::{DIRECTIVES, Support, find};
use yy_common::source::Span;

use super::{Sheet, actions, symbols};
use crate::fragment::{File, Place};
use crate::rust::{Translator, classic};
use crate::split::{Grammar, Part, Split};

/// They are carried out, but concern C, Bison's own files, or a trace that C leaves off.
const NEEDLESS: &[&str] =
    &["union", "debug", "output", "file-prefix", "verbose", "skeleton", "locations"];
/// The variables of `%define` that bear on which input is accepted.
const NEEDED_VARIABLES: &[&str] = &["lr.", "api.push", "api.location", "api.position"];

pub(super) fn rewrite(
    t: &mut Translator,
    split: &Split,
    grammar: &Grammar,
    sheet: &mut Sheet<'_>,
    scanner_name: Option<&str>,
) {
    for &code in &grammar.spec().initial_actions {
        action(t, split, sheet, code);
    }
    for rule in &grammar.rules {
        for part in &rule.parts {
            let Part::Action { code, .. } = part else { continue };
            let slot = t.classic.plan.values.actions.get(code).map(|values| values.slot.clone());
            let ty = slot.map(|slot| format!("<{}>", t.value_type(slot.as_deref())));
            let before = sheet.edits.text[..code.start].trim_end();
            let tag = before.rfind('<').filter(|_| before.ends_with('>')).unwrap_or(code.start);
            if tag < code.start || ty.is_some() {
                sheet.edits.replace(Span::new(tag, code.start), ty.unwrap_or_default());
            }
            action(t, split, sheet, *code);
        }
        match rule.action {
            Some(code) => action(t, split, sheet, code),
            None => {
                let place = Place { file: File::Grammar, span: rule.span };
                let refusal = t.classic.refusal(place).map(|gap| t.refuse(gap, place));
                let values = t.classic.plan.values.actions.get(&rule.span);
                if let Some(statement) = refusal.or_else(|| classic::preset(t, values?, "")) {
                    sheet.edits.insert(rule.span.end, format!(" {}", with_first("{}", &statement)));
                }
            }
        }
    }
    let first = grammar.spec().directives.iter().map(|directive| directive.span.start).min();
    let first = first.unwrap_or(usize::MAX).min(grammar.spec().separator.start);
    if let Some(name) = scanner_name {
        sheet.edits.insert_lines(first, &[format!("%scanner {name:?}")]);
    }
    prune_directives(t, grammar, sheet);
    symbols::declare(t, grammar, sheet);
}

fn action(t: &mut Translator, split: &Split, sheet: &mut Sheet<'_>, code: Span) {
    let Some(id) = split.fragment_at(Place { file: File::Grammar, span: code }) else { return };
    let body = actions::translate(t, id);
    let mut text = if sheet.is_one_line(code) { body.braced() } else { body.block() };
    let values = t.classic.plan.values.actions.get(&code);
    let is_idle = !body.falls_through() && !text.contains("$$");
    if let Some(statement) =
        values.filter(|_| !is_idle).and_then(|values| classic::preset(t, values, &text))
    {
        text = with_first(&text, &statement);
    }
    sheet.replace_action(code, &text);
}

/// The block with a statement at its start.
fn with_first(block: &str, statement: &str) -> String {
    match &block[1..] {
        "}" if statement.contains('\n') => format!("{{\n{}\n}}", crate::rust::indented(statement)),
        "}" => format!("{{ {statement} }}"),
        rest if rest.starts_with('\n') => format!("{{\n    {statement}{rest}"),
        rest => format!("{{ {statement}{rest}"),
    }
}

fn prune_directives(t: &mut Translator, grammar: &Grammar, sheet: &mut Sheet<'_>) {
    for directive in &grammar.spec().directives {
        let (name, span) = (&*directive.name, directive.span);
        let text = &sheet.edits.text[span.range()];
        if name == "destructor" && ["print", "put"].iter().any(|word| text.contains(word)) {
            let place = Place { file: File::Grammar, span };
            let gap = crate::gap::Gap::new(
                place,
                "this `%destructor` prints",
                "give the value a type that implements `Drop`",
            );
            sheet.ending.push(t.refuse(gap, place));
        }
        let is_needless = match find(DIRECTIVES, name) {
            _ if name == "define" => {
                !NEEDED_VARIABLES.iter().any(|variable| text.contains(variable))
            }
            Some(Support::NoEffect(_)) => true,
            _ => NEEDLESS.contains(&name),
        };
        if is_needless {
            let has_semicolon = sheet.edits.text[span.end..].starts_with(';');
            sheet.edits.replace(Span::new(span.start, span.end + usize::from(has_semicolon)), "");
        }
    }
}
