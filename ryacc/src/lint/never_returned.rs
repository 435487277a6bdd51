//! Tokens that the rules use and the `%scanner` can never return. In doubt, a token can be.

use std::collections::BTreeSet;

use rlex::analysis::Analysis as ScannerAnalysis;
use rlex::dfa::{Dfa, StateId};
use rlex::spec::{Action, RuleId};
use yy_common::code::tokens::Kind;
use yy_common::diagnostic::{Diagnostic, Diagnostics};
use yy_common::source::{Source, Span};

use crate::grammar::{Grammar, Name, Symbol, Terminal, TerminalId};
use crate::scanner::{Code, Returned, Vocabulary};
use crate::spec::Spec;

pub fn check(
    source: &Source,
    spec: &Spec,
    grammar: &Grammar,
    scanner_source: &Source,
    scanner: &ScannerAnalysis,
    found: &mut Diagnostics,
) {
    let vocabulary = Vocabulary::new(grammar);
    let mut reach = Reach::new(scanner_source, scanner, &vocabulary);
    if reach.computes {
        let items = spec.prologue.iter().chain(&spec.epilogue).chain(&spec.initial_actions);
        let actions = grammar.rules.iter().filter_map(|rule| rule.action.as_ref());
        let mut code: Vec<_> = items.chain(actions).map(|&span| Code::new(source, span)).collect();
        code.push(Code::new(scanner_source, Span::new(0, scanner.spec.rules_marker.start)));
        let rest = scanner.spec.action_code().chain(scanner.spec.epilogue);
        code.extend(rest.map(|span| Code::new(scanner_source, span)));
        let words: Vec<&str> = code.iter().flat_map(|code| &code.texts).copied().collect();
        if reach.callees.iter().any(|&callee| !words.windows(2).any(|pair| pair == ["fn", callee]))
        {
            return;
        }
        reach.tokens.extend(words.iter().filter_map(|word| vocabulary.named(word)));
        reach.tokens.extend(vocabulary.spellings().map(|(_, token)| token));
    }
    for (keyword, fallback) in grammar.fallbacks() {
        if reach.tokens.contains(&keyword) {
            reach.tokens.insert(fallback.name);
        }
    }
    for part in grammar.rules.iter().flat_map(|rule| &rule.rhs) {
        if let Symbol::Terminal(token) = part.symbol
            && grammar.is_users(token)
            && reach.tokens.insert(token)
        {
            found.push(warning(&grammar[token], part.span, scanner_source));
        }
    }
}

fn warning(token: &Terminal, first_use: Span, scanner: &Source) -> Diagnostic {
    let name = &token.name;
    let value = match (name, token.ty) {
        (Name::Identifier(_), Some(_)) => "(value)",
        _ => "",
    };
    let file = scanner.name();
    Diagnostic::warning(first_use, format!("the scanner never returns `{name}`"))
        .label("so no text matches this rule")
        .help(format!("give `{file}` a rule that can match, with `return {name}{value}`"))
        .category("never-returned")
}

/// What the scanner's actions can hand over.
#[derive(Default)]
struct Reach<'source> {
    tokens: BTreeSet<TerminalId>,
    computes: bool,
    /// The functions that computed returns call. One from another file could give any token.
    callees: BTreeSet<&'source str>,
}

impl<'source> Reach<'source> {
    fn new(source: &'source Source, scanner: &ScannerAnalysis, vocabulary: &Vocabulary) -> Self {
        let ScannerAnalysis { spec, dfa, trailing, .. } = scanner;
        let mentions = |words: &[&str]| words.iter().any(|word| source.text().contains(word));
        // A macro can hide a `return`, and these action words change `yytext`.
        let mut reach = Self { computes: mentions(&["macro_rules", "#define"]), ..Self::default() };
        let text_is_the_match = !mentions(&["yyless", "yymore"]);
        let live: BTreeSet<RuleId> = dfa.accepts.iter().flatten().copied().collect();
        let rules = spec.rules.iter().filter(|rule| rule.is_eof || live.contains(&rule.id));
        let actions =
            rules.filter_map(|rule| match spec.rule(spec.action_owner(rule.id))?.action {
                Action::Code(code) => Some((Some(rule.id), code)),
                Action::None | Action::SameAsNext => None,
            });
        let shared = spec.helpers.iter().chain(&spec.head_code).chain(&spec.before_action);
        let (mut whole, mut prefix) = (BTreeSet::new(), BTreeSet::new());
        for (rule, span) in actions.chain(shared.map(|&span| (None, span))) {
            let code = Code::new(source, span);
            for operand in code.handed_over() {
                match (Returned::read(operand, vocabulary), rule.filter(|_| text_is_the_match)) {
                    (Returned::Token(token), _) => reach.tokens.extend([token]),
                    (Returned::Spelling(text), _) => {
                        reach.tokens.extend(vocabulary.spelled(text.as_bytes()));
                    }
                    (Returned::Text, Some(rule)) if !trailing.contains_key(&rule) => {
                        whole.insert(rule);
                    }
                    (Returned::Text | Returned::FirstCharacter, Some(rule)) => {
                        prefix.insert(rule);
                    }
                    (Returned::Text | Returned::FirstCharacter, None) => {
                        reach.tokens.extend(vocabulary.spellings().map(|(_, token)| token));
                    }
                    (Returned::Computed, _) => {
                        reach.computes = true;
                        reach.callees.extend(callees(&code, vocabulary));
                    }
                }
            }
        }
        for (text, token) in vocabulary.spellings() {
            // A scanner of bytes reads a byte above 0x7F as a character.
            let is_unsure = spec.options.bytes && !text.is_ascii();
            let walk = |&start| text.iter().fold(start, |state, &byte| dfa.next(state, byte));
            let ends: Vec<StateId> = dfa.starts.iter().map(walk).collect();
            if is_unsure
                || ends.iter().any(|&end| accepts(dfa, end, &whole))
                || (!prefix.is_empty() && leads_to(dfa, ends, &prefix))
            {
                reach.tokens.insert(token);
            }
        }
        reach
    }
}

/// The free functions that the code calls, and the foreign paths that it takes values from.
fn callees<'source>(code: &Code<'source>, vocabulary: &Vocabulary) -> Vec<&'source str> {
    const HARMLESS: &[&str] =
        &["if", "match", "return", "while", "yyemit", "yyless", "unput", "input", "literal"];
    let is_callee = |&index: &usize| {
        let word = code.texts[index];
        let is_free_call = code.texts.get(index + 1) == Some(&"(")
            && (index == 0 || code.texts[index - 1] != ".")
            && code.kinds[index] == Kind::Word
            && word.starts_with(char::is_lowercase);
        (is_free_call || ["crate", "super"].contains(&word))
            && !HARMLESS.contains(&word)
            && vocabulary.named(word).is_none()
    };
    (0..code.texts.len()).filter(is_callee).map(|index| code.texts[index]).collect()
}

fn accepts(dfa: &Dfa, state: StateId, rules: &BTreeSet<RuleId>) -> bool {
    dfa.accepts[state.index()].iter().any(|rule| rules.contains(rule))
}

fn leads_to(dfa: &Dfa, mut pending: Vec<StateId>, rules: &BTreeSet<RuleId>) -> bool {
    let mut seen = BTreeSet::new();
    while let Some(state) = pending.pop() {
        if accepts(dfa, state, rules) {
            return true;
        }
        pending.extend(dfa.row(state).iter().filter(|&&next| seen.insert(next)));
    }
    false
}
