//! Rewrites a grammar for top-down parsing, and keeps its language.

mod draft;
mod empty;
mod left_factor;
mod left_recursion;
mod print;

use yy_common::diagnostic::{Diagnostic, Diagnostics, Severity};

use self::draft::{Draft, MOST_SYMBOLS, TooLarge};
use crate::grammar::{Grammar, NonterminalId, sets};

#[derive(Clone, Copy, Debug)]
pub struct Goals {
    pub left_recursion: bool,
    pub left_factor: bool,
}

/// The rewritten rules in textbook notation, one head a line.
pub fn transform(grammar: &Grammar, goals: Goals, found: &mut Diagnostics) -> Option<String> {
    let too_large = |TooLarge(culprit): TooLarge| {
        let message = format!("the rewritten grammar outgrows its limit of {MOST_SYMBOLS} symbols");
        Diagnostic::error(grammar[culprit].span, message)
            .label("while the rules of this nonterminal were written out")
            .help("left-factor first, with `--left-factor` alone, or reorder the nonterminals")
    };
    let draft = rewrite(Draft::new(grammar), goals).map_err(|e| found.push(too_large(e))).ok()?;
    let start = &grammar[grammar.start];
    if draft[grammar.start].is_empty() {
        let message = format!("`{}` derives no sentence, so no rule is left", start.name);
        let help = "give it an alternative that does not lead back to itself";
        found.push(Diagnostic::error(start.span, message).help(help));
        return None;
    }
    report_losses(grammar, &draft, found);
    let text = print::rules(&draft);
    if text.is_none() {
        let fault = Diagnostic::error(start.span, "textbook notation cannot spell some symbol");
        found.push(fault.help("give the tokens with unusual spellings plain names"));
    }
    text
}

fn rewrite(mut draft: Draft, goals: Goals) -> Result<Draft, TooLarge> {
    let roots = draft.roots();
    if goals.left_recursion {
        draft = left_recursion::remove(draft)?;
    }
    draft.tidy(&roots);
    if goals.left_factor {
        left_factor::factor(&mut draft);
    }
    Ok(draft)
}

fn report_losses(grammar: &Grammar, draft: &Draft, found: &mut Diagnostics) {
    let productive = sets::productive(grammar);
    let is_lost = |&id: &NonterminalId| !productive[id.index()] && draft[id].is_empty();
    for id in grammar.nonterminal_ids().skip(1).filter(is_lost) {
        let message = format!("`{}` is left out, with the rules that use it", grammar[id].name);
        let warning = Diagnostic::warning(grammar[id].span, message)
            .label("it derives no string of tokens")
            .help("give it an alternative that does not lead back to itself");
        found.push(warning);
    }
    if let Some(precedence) = grammar.terminals.iter().find_map(|terminal| terminal.precedence) {
        let warning = Diagnostic::warning(precedence.span, "precedence is left out")
            .help("what it settled is ambiguous again: give each level a nonterminal of its own");
        found.push(warning);
    }
    if let Some(second) = grammar.starts().nth(1) {
        let warning =
            Diagnostic::warning(grammar[second.rule].span, "only the first start symbol stays one")
                .help(
                    "the rules of the others are kept; name them in `%start` again in a `.y` file",
                );
        found.push(warning);
    }
    if let Some((_, fallback)) = grammar.fallbacks().next() {
        let warning = Diagnostic::warning(fallback.name_span, "`%fallback` is left out")
            .help("write a rule that lists the name and its keywords");
        found.push(warning);
    }
    if let Some(action) = grammar.rules.iter().find_map(|rule| rule.action) {
        found.push(Diagnostic::new(Severity::Note, action, "actions are left out"));
    }
}
