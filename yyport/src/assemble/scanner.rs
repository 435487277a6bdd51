//! The rules and options of a `.l` file.

use rlex::spec::{Effect, Spec, look_up};
use yy_common::source::Span;

use super::{Sheet, actions};
use crate::fragment::{FragmentId, FragmentKind};
use crate::rust::{Translator, indented};
use crate::split::{Scanner, Split};

/// They are carried out, but are about flex's own files or about C's library.
const NEEDLESS: &[&str] = &["yywrap", "outfile", "stdout", "backup", "default"];

pub(super) fn rewrite(t: &mut Translator, split: &Split, scanner: &Scanner, sheet: &mut Sheet<'_>) {
    let (plan, spec) = (t.classic.plan.clone(), scanner.spec());
    for (index, fragment) in split.fragments.all.iter().enumerate() {
        let code = fragment.place.span;
        match fragment.kind {
            FragmentKind::ScannerAction => {
                let action =
                    actions::translate(t, FragmentId::new(index)).action(sheet.is_one_line(code));
                let is_in_block = sheet.edits.text[..code.start].ends_with("%{");
                let whole =
                    if is_in_block { Span::new(code.start - 2, code.end + 2) } else { code };
                sheet.replace_action(
                    whole,
                    if action == "{}"
                        && !is_in_block
                        && !sheet.edits.text[code.range()].starts_with('{')
                    {
                        ";"
                    } else {
                        &action
                    },
                );
            }
            FragmentKind::ScannerEntry => {
                let lines = indented(&actions::translate(t, FragmentId::new(index)).lines());
                match sheet.edits.text[..code.start].ends_with("%{") {
                    true if lines.is_empty() => {
                        sheet.edits.replace(Span::new(code.start - 2, code.end + 2), "")
                    }
                    true => sheet.edits.replace(code, format!("\n{lines}\n")),
                    false => {
                        let start = code.start - sheet.edits.before(code.start).len();
                        let block =
                            if lines.is_empty() { lines } else { format!("%{{\n{lines}\n%}}") };
                        sheet.edits.replace(Span::new(start, code.end), block);
                    }
                }
            }
            _ => {}
        }
    }
    unindent_first_rule(spec, sheet);
    for (pattern, &id) in &plan.added.actions {
        sheet.edits.insert(pattern.end, format!("  {}", actions::translate(t, id).braced()));
    }
    let added = plan
        .added
        .rules
        .iter()
        .map(|&(pattern, id)| format!("{pattern}  {}", actions::translate(t, id).braced()));
    let rules_end = spec.epilogue.map_or(sheet.edits.text.len(), |code| code.start - 2);
    sheet.edits.insert_lines(rules_end, &Vec::from_iter(added));

    spec.option_lines.iter().for_each(|line| prune_options(sheet, line));
    if plan.returns_numbers {
        sheet.declarations.push("%token-type i32".to_owned());
    }
    let is_echo_added = plan.added.rules.iter().any(|(pattern, _)| pattern.starts_with("<*>"));
    if (plan.returns_numbers || plan.has_grammar) && scanner.has_unmatched_input() && !is_echo_added
    {
        sheet.declarations.push("%option default".to_owned());
    }
    if let Some(id) = plan.added.before_action {
        sheet.declarations.push(format!("%before-action {}", actions::translate(t, id).braced()));
    }
}

/// Indented, it was told from code by its action and by the rules after it, which we change.
fn unindent_first_rule(spec: &Spec, sheet: &mut Sheet<'_>) {
    let Some(start) = spec.rules.first().map(|rule| rule.pattern.start) else { return };
    let (text, margin) = (sheet.edits.text, sheet.edits.before(start));
    let is_plain = text[start..].starts_with(['[', '"', '\\', '.', '{', '<', '^']);
    let is_in_scope = text[..start].trim_end().ends_with('{');
    if !margin.is_empty() && margin.trim().is_empty() && !is_plain && !is_in_scope {
        sheet.edits.replace(Span::new(start - margin.len(), start), "");
    }
}

/// `line` is `%option` and then its settings.
fn prune_options(sheet: &mut Sheet<'_>, line: &[Span]) {
    let text = sheet.edits.text;
    let matters = |setting: &&str| {
        let name = setting.split('=').next().unwrap_or(setting).trim();
        !NEEDLESS.contains(&name.trim_start_matches("no"))
            && !matches!(look_up(name), Some((Effect::None(_), _)))
    };
    let kept = Vec::from_iter(line[1..].iter().map(|span| &text[span.range()]).filter(matters));
    let whole = line[0].to(line[line.len() - 1]);
    let has_mark = text[whole.end..].starts_with([';', ',']);
    let whole = Span::new(whole.start, whole.end + usize::from(has_mark));
    sheet.edits.replace(
        whole,
        if kept.is_empty() { String::new() } else { format!("%option {}", kept.join(" ")) },
    );
}
