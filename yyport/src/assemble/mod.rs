//! Puts the translated code into the files, and declares what it needs.

mod actions;
mod edits;
mod grammar;
mod items;
mod scanner;
mod symbols;

use std::rc::Rc;

use edits::Edits;
use items::Sorted;
use yy_common::source::Span;

use crate::fragment::{File, FragmentId, FragmentKind, Texts};
use crate::plan::Plan;
use crate::rust::{Translator, classic};
use crate::split::Split;

/// The new text of each file that the program has.
pub struct Assembled {
    pub scanner: Option<String>,
    pub grammar: Option<String>,
}

/// A file while it is rewritten.
struct Sheet<'a> {
    edits: Edits<'a>,
    /// Lines to go before the first `%%`.
    declarations: Vec<String>,
    /// The items after the second.
    ending: Vec<String>,
}

/// `scanner_name` is that of the new scanner's file.
pub fn assemble(
    t: &mut Translator,
    split: &Split,
    texts: Texts<'_>,
    scanner_name: &str,
) -> Assembled {
    let plan = Rc::clone(&t.classic.plan);
    let sheet = |file| Sheet {
        edits: Edits::new(texts.of(file)),
        declarations: Vec::new(),
        ending: Vec::new(),
    };
    let mut sheets = [sheet(File::Scanner), sheet(File::Grammar)];
    let mut helpers = Vec::new();
    let epilogues = [
        split.scanner.as_ref().and_then(|scanner| scanner.spec().epilogue),
        split.grammar.as_ref().and_then(|grammar| grammar.spec().epilogue),
    ];
    for (index, fragment) in split.fragments.all.iter().enumerate() {
        let (file, span) = (fragment.place.file as usize, fragment.place.span);
        let sheet = &mut sheets[file];
        if matches!(fragment.kind, FragmentKind::Items | FragmentKind::Union) {
            let mut sorted = items::sort(t, FragmentId::new(index), sheet.edits.text);
            helpers.append(&mut sorted.helpers);
            match Some(span) == epilogues[file] || matches!(fragment.kind, FragmentKind::Union) {
                true => sheet.take(sorted),
                false => sheet.replace_prologue(span, sorted),
            }
        }
    }
    let [of_scanner, of_grammar] = &mut sheets;
    if let Some(scanner) = &split.scanner {
        scanner::rewrite(t, split, scanner, of_scanner);
        of_scanner.declarations.append(&mut helpers);
    }
    if let Some(grammar) = &split.grammar {
        grammar::rewrite(
            t,
            split,
            grammar,
            of_grammar,
            split.scanner.as_ref().map(|_| scanner_name),
        );
    }
    add_the_rest(t, &plan, &mut sheets);
    let [of_scanner, of_grammar] = sheets;
    Assembled {
        scanner: split
            .scanner
            .as_ref()
            .map(|it| of_scanner.finish(it.spec().rules_marker, epilogues[0])),
        grammar: split
            .grammar
            .as_ref()
            .map(|it| of_grammar.finish(it.spec().separator, epilogues[1])),
    }
}

/// What no part of the files stands for.
fn add_the_rest(t: &mut Translator, plan: &Plan, sheets: &mut [Sheet<'_>; 2]) {
    let last = &mut sheets[usize::from(plan.has_grammar)];
    if let Some(id) = plan.added.items {
        last.take(items::sort(t, id, ""));
    }
    let fields = classic::fields(t).into_iter().chain(t.other_fields());
    last.declarations.splice(0..0, fields.map(|field| items::field(&field)));
    last.ending.extend(t.classic.items().cloned());
    last.ending.extend(t.helpers());
    for gap in t.classic.other_refusals() {
        let place = gap.place;
        sheets[place.file as usize].ending.push(t.refuse(gap, place));
    }
}

impl Sheet<'_> {
    fn take(&mut self, sorted: Sorted) {
        self.declarations.extend(sorted.fields);
        self.ending.push(sorted.code);
    }

    /// `code` is the inside of `%{ %}`, `%top{ }` or `%code { }`, or indented lines.
    fn replace_prologue(&mut self, code: Span, sorted: Sorted) {
        let before = &self.edits.text[..code.start];
        let whole = match before.rfind('%') {
            _ if before.ends_with("%{") => Span::new(code.start - 2, code.end + 2),
            Some(start) if before.ends_with('{') => Span::new(start, code.end + 1),
            _ => Span::new(code.start - self.edits.before(code.start).len(), code.end),
        };
        let has_semicolon = self.edits.text[whole.end..].starts_with(';');
        let whole = Span::new(whole.start, whole.end + usize::from(has_semicolon));
        let block =
            if sorted.has_items { format!("%{{\n{}\n%}}", sorted.code) } else { sorted.code };
        let lines = [block].into_iter().filter(|block| !block.is_empty()).chain(sorted.fields);
        let mut text = Vec::from_iter(lines).join("\n");
        let rest = self.edits.text[whole.end..].lines().next().unwrap_or("");
        if !text.is_empty() && !rest.trim().is_empty() {
            text.push('\n');
        }
        self.edits.replace(whole, text);
    }

    fn finish(mut self, first_marker: Span, epilogue: Option<Span>) -> String {
        const ORDER: [&str; 6] =
            ["%option", "%token", "%type", "%field", "%before-action", "%helper"];
        let rank = |text: &String| {
            text.lines().find_map(|line| ORDER.iter().position(|word| line.starts_with(word)))
        };
        self.declarations.sort_by_key(rank);
        self.edits.insert_lines(first_marker.start, &self.declarations);
        self.ending.retain(|item| !item.is_empty());
        let ending = self.ending.join("\n\n");
        let end = self.edits.text.len();
        match epilogue {
            Some(code) if ending.is_empty() => {
                self.edits.replace(Span::new(code.start - 2, end), "")
            }
            Some(code) => self.edits.replace(code, format!("\n{ending}")),
            None if ending.is_empty() => {}
            None => self.edits.insert(end, format!("%%\n{ending}")),
        }
        self.edits.finish()
    }
}
