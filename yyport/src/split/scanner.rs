//! The C in a `.l` file, and what its patterns can match.

use regex_syntax::hir::{Class, Hir, HirKind};
use rlex::analysis::{Analysis, analyse};
use rlex::spec::{Action, ConditionId, Overrides, RuleId, Spec};
use yy_common::files::Input;

use super::add_in_file_order;
use crate::fragment::{File, FragmentKind, Fragments};

#[derive(Clone, Debug)]
pub struct Scanner {
    analysis: Analysis,
    /// Whether flex would keep `yylineno` up.
    pub counts_lines: bool,
}

/// How many a rule's lexeme has.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Newlines {
    None,
    One,
    Some,
}

impl Scanner {
    pub(super) fn read(input: &mut Input, fragments: &mut Fragments) -> Option<Self> {
        let analysis = analyse(&input.source, &Overrides::default(), &mut input.diagnostics)?;
        let spec = &analysis.spec;
        let items = spec.top.iter().chain(&spec.prologue).chain(&spec.epilogue);
        let mut found: Vec<_> = items.map(|&span| (span, FragmentKind::Items)).collect();
        found.extend(spec.head_code.iter().map(|&span| (span, FragmentKind::ScannerEntry)));
        found.extend(spec.rules.iter().filter_map(|rule| match rule.action {
            Action::Code(span) => Some((span, FragmentKind::ScannerAction)),
            Action::None | Action::SameAsNext => None,
        }));
        add_in_file_order(fragments, File::Scanner, found);
        fragments.conditions = spec.conditions.iter().map(|found| found.name.clone()).collect();
        let mut settings = spec.option_lines.iter().flatten().map(|&span| input.source.slice(span));
        let last = settings.rfind(|setting| setting.ends_with("yylineno"));
        let counts_lines = last == Some("yylineno") || spec.options.lex_compat;
        Some(Self { analysis, counts_lines })
    }

    pub fn spec(&self) -> &Spec {
        &self.analysis.spec
    }

    fn pattern(&self, rule: RuleId) -> Option<&Hir> {
        let found = self.analysis.patterns.binary_search_by_key(&rule, |pattern| pattern.rule);
        found.ok().map(|index| &self.analysis.patterns[index].head)
    }

    pub fn takes_one_character(&self, rule: RuleId) -> bool {
        self.pattern(rule).is_some_and(is_one_character)
    }

    /// At the end of the input, `yytext[0]` is NUL too.
    pub fn can_start_with_nul(&self, rule: RuleId) -> bool {
        self.pattern(rule).is_none_or(|pattern| can_hold(pattern, 0))
    }

    pub fn newlines(&self, rule: RuleId) -> Newlines {
        match self.pattern(rule) {
            Some(pattern) if *pattern == Hir::literal(*b"\n") => Newlines::One,
            Some(pattern) if can_hold(pattern, b'\n') => Newlines::Some,
            _ => Newlines::None,
        }
    }

    /// Whether the default rule ever runs.
    pub fn has_unmatched_input(&self) -> bool {
        let dfa = &self.analysis.dfa;
        dfa.states().any(|state| dfa.winner(state) == Some(RuleId::DEFAULT))
    }

    pub fn has_unmatched_newline(&self) -> bool {
        let dfa = &self.analysis.dfa;
        let starts = (0..self.spec().conditions.len())
            .map(|index| dfa.start(ConditionId::new(index), false));
        starts
            .map(|start| dfa.winner(dfa.next(start, b'\n')))
            .any(|rule| rule == Some(RuleId::DEFAULT))
    }
}

fn is_one_character(pattern: &Hir) -> bool {
    match pattern.kind() {
        HirKind::Class(_) => true,
        HirKind::Literal(bytes) => bytes.0.len() == 1,
        HirKind::Alternation(choices) => choices.iter().all(is_one_character),
        _ => false,
    }
}

fn can_hold(pattern: &Hir, byte: u8) -> bool {
    match pattern.kind() {
        HirKind::Literal(bytes) => bytes.0.contains(&byte),
        HirKind::Class(Class::Unicode(class)) => {
            class.iter().any(|it| (it.start()..=it.end()).contains(&char::from(byte)))
        }
        HirKind::Class(Class::Bytes(class)) => {
            class.iter().any(|it| (it.start()..=it.end()).contains(&byte))
        }
        kind => kind.subs().iter().any(|part| can_hold(part, byte)),
    }
}
