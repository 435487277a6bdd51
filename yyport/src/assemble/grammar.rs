//! The actions and directives of a `.y` file.

use ryacc::spec::directives::{DIRECTIVES, Support, find};
use yy_common::code::tokens::{Kind, tokens};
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
    let text = sheet.edits.text;
    let blocks = grammar.spec().prologue.iter().filter_map(|code| text[..code.start].rfind('%'));
    let first = grammar.spec().directives.iter().map(|it| it.span.start).chain(blocks).min();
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
    drop_idle_allocation(&mut text);
    let values = t.classic.plan.values.actions.get(&code);
    let is_idle = !body.falls_through() && !text.contains("$$");
    if let Some(statement) =
        values.filter(|_| !is_idle).and_then(|values| classic::preset(t, values, &text))
    {
        text = with_first(&text, &statement);
    }
    let is_last =
        split.grammar.iter().flat_map(|it| &it.rules).any(|rule| rule.action == Some(code));
    if is_last {
        text = with_moves(
            &text,
            values.is_some_and(|it| it.needs_preset && !text.contains("$$ = $1")),
        );
    }
    sheet.replace_action(code, &text);
}

/// `$$ = malloc(n);` leaves nothing to do where the next statement fills it.
fn drop_idle_allocation(action: &mut String) {
    const ALLOCATION: &str = "$$ = String::new();";
    let starts = Vec::from_iter(action.match_indices(ALLOCATION).map(|(start, _)| start));
    for start in starts.into_iter().rev() {
        let rest = action[start + ALLOCATION.len()..].trim_start();
        let Some(value) = rest.strip_prefix("$$ = ") else { continue };
        let mut words = tokens(value, Span::new(0, value.len())).map(|it| &value[it.span.start..]);
        if words
            .find(|it| it.starts_with(';') || it.starts_with("$$"))
            .is_some_and(|it| it.starts_with(';'))
        {
            action.replace_range(start..action.len() - rest.len(), "");
        }
    }
}

/// A value that a rule's last action names once need not be cloned.
fn with_moves(action: &str, keeps_first: bool) -> String {
    const CLONE: &str = ".clone()";
    let all = Vec::from_iter(tokens(action, Span::new(0, action.len())).map(|token| token.span));
    let text = |span: Span| &action[span.range()];
    if all.iter().any(|&span| matches!(text(span), "for" | "while" | "loop" | "|")) {
        return action.to_owned();
    }
    let numbers =
        Vec::from_iter(all.windows(2).filter(|pair| text(pair[0]) == "$").map(|pair| pair[1]));
    let mut moved = action.to_owned();
    for &number in numbers.iter().rev() {
        let is_alone = numbers.iter().filter(|&&other| text(other) == text(number)).count() == 1;
        let is_free = text(number).parse().is_ok_and(|index: u32| index > u32::from(keeps_first));
        if is_alone && is_free && action[number.end..].starts_with(CLONE) {
            moved.replace_range(number.end..number.end + CLONE.len(), "");
        }
    }
    moved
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

/// Whether the code of this `%destructor` names nothing but `free`, `$$` and members, and sets nothing.
fn only_frees(directive: &str) -> bool {
    let code = Span::new(directive.find('{').unwrap_or(0), directive.rfind('}').unwrap_or(0));
    let mut all = tokens(directive, code);
    all.all(|token| {
        let (before, rest) = directive.split_at(token.span.start);
        match token.kind {
            Kind::Word => {
                ["free", "if", "void", "NULL"].contains(&&directive[token.span.range()])
                    || ["->", ".", "$<"].iter().any(|lead| before.trim_end().ends_with(lead))
            }
            Kind::Punct('=') => before.ends_with(['!', '=']) || rest.starts_with("=="),
            _ => !rest.starts_with("++") && !rest.starts_with("--"),
        }
    })
}

fn prune_directives(t: &mut Translator, grammar: &Grammar, sheet: &mut Sheet<'_>) {
    for directive in &grammar.spec().directives {
        let (name, span) = (&*directive.name, directive.span);
        let text = &sheet.edits.text[span.range()];
        if name == "destructor" && !only_frees(text) {
            let place = Place { file: File::Grammar, span };
            let gap = crate::gap::Gap::new(
                place,
                "this `%destructor` does more than call `free`",
                "remove it if it only releases memory, or give the value a type that implements `Drop`",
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
