//! What `ryacc parse` does, on sentences that are derived from the grammar.

use std::hint::black_box;

use ryacc::analysis::Analysis;
use ryacc::grammar::tree::Outline;
use ryacc::grammar::{Grammar, Symbol, TerminalId};
use ryacc::interpret::derivation::{Derivation, Side};
use ryacc::interpret::{self, Parse, Sentence, Strategy, Word, general, opinion, trace};
use ryacc::spec::Method;
use yy_common::source::Source;
use yy_runtime::Span;

const MOST_EXPANSIONS: usize = 24;
const STEP_LIMIT: usize = 200;

/// A sentence is in the language, and a parser with no choice to make accepts it. Without its first
/// token it is most likely an error to recover from.
pub fn check(source: &Source, analysis: &Analysis, choices: &[u8]) {
    let grammar = &analysis.grammar;
    let Some(terminals) = derive(grammar, choices) else { return };
    let whole = sentence(&terminals);
    let trees = general::trees(analysis, &whole, false);
    assert!(!trees.is_ok_and(|trees| trees.is_empty()), "a derived sentence has no tree");
    let parsed = parse(source, analysis, &whole);
    let is_bound_to_accept = analysis.spec.options.method != Method::Ll1
        && analysis.tables.conflicts.is_empty()
        && grammar.terminals.iter().all(|it| it.precedence.is_none() && it.fallback.is_none())
        && grammar.rules.iter().all(|rule| rule.action.is_none());
    let is_accepted = parsed.tree.is_some() && parsed.errors.is_empty();
    assert!(is_accepted || !is_bound_to_accept, "a derived sentence is rejected");
    parse(source, analysis, &sentence(terminals.get(1..).unwrap_or_default()));
}

/// Shows the parse in every way, and gives the one by the table.
pub fn parse(source: &Source, analysis: &Analysis, sentence: &Sentence) -> Parse {
    let grammar = &analysis.grammar;
    let by = |strategy| {
        let parse = interpret::parse(source, analysis, sentence, strategy, STEP_LIMIT);
        black_box(opinion::of(analysis, sentence, strategy, &parse));
        black_box(parse.cut_short.and_then(|reason| reason.in_grammar(grammar)));
        if (1..STEP_LIMIT).contains(&parse.steps.len()) {
            black_box(trace::table(analysis, grammar, sentence, &parse).to_string());
            if let Some(tree) = &parse.tree {
                let (rules, tree) =
                    (grammar.before_inlining(), interpret::written_tree(grammar, tree));
                let [left, right] =
                    [Side::Left, Side::Right].map(|it| Derivation(rules, &tree, it));
                black_box(format!("{}{left}{right}", Outline(rules, &tree)));
            }
        }
        parse
    };
    if analysis.spec.options.method == Method::Ll1 && grammar.fallbacks().next().is_none() {
        by(Strategy::Backtrack);
    }
    by(Strategy::Table)
}

/// Gives nothing if the choices lead to no short sentence of the user's own tokens.
pub fn derive(grammar: &Grammar, choices: &[u8]) -> Option<Vec<TerminalId>> {
    let (mut pending, mut terminals) = (vec![Symbol::Nonterminal(grammar.start)], Vec::new());
    let mut choices = choices.iter().rev().cycle().take(MOST_EXPANSIONS);
    while let Some(symbol) = pending.pop() {
        match symbol {
            Symbol::Terminal(id) if id.is_predefined() => return None,
            Symbol::Terminal(id) => terminals.push(id),
            Symbol::Nonterminal(id) => {
                let rules = &grammar[id].rules;
                let rule = rules[usize::from(*choices.next()?).checked_rem(rules.len())?];
                pending.extend(grammar[rule].rhs.iter().rev().map(|part| part.symbol));
            }
        }
    }
    Some(terminals).filter(|terminals| terminals.len() <= MOST_EXPANSIONS)
}

pub fn sentence(terminals: &[TerminalId]) -> Sentence {
    let word = |(at, &terminal)| Word { terminal, span: Span::from(at..at + 1), error: None };
    Sentence {
        text: vec![b'x'; terminals.len()],
        words: terminals.iter().enumerate().map(word).collect(),
        end: Span::from(terminals.len()..terminals.len()),
        is_scanned: false,
        obstacle: None,
    }
}
