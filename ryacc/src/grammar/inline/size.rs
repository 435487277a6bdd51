//! Counts the copies before any is made.

use yy_common::diagnostic::Diagnostic;

use crate::grammar::{Grammar, NonterminalId, Rule, RuleId};

/// Nesting can make few rules that are very long, so this many steps count as a rule too.
const STEPS_IN_A_RULE: usize = 32;

#[derive(Clone, Copy, Default)]
struct Size {
    rules: usize,
    /// In all of them together.
    steps: usize,
}

impl Size {
    const SYMBOL: Self = Self { rules: 1, steps: 1 };

    fn or(self, other: Self) -> Self {
        let rules = self.rules.saturating_add(other.rules);
        Self { rules, steps: self.steps.saturating_add(other.steps) }
    }

    fn then(self, next: Self) -> Self {
        let own = self.steps.saturating_mul(next.rules);
        let steps = own.saturating_add(next.steps.saturating_mul(self.rules));
        Self { rules: self.rules.saturating_mul(next.rules), steps }
    }

    fn cost(self) -> usize {
        self.rules.max(self.steps / STEPS_IN_A_RULE)
    }
}

/// The error, if inlining would pass the limit. `order` has each inline symbol after those it uses.
pub(super) fn excess(
    grammar: &Grammar,
    order: &[NonterminalId],
    limit: usize,
) -> Option<Diagnostic> {
    let of_rule = |sizes: &[Size], rule: &Rule| {
        let parts = rule.rhs.iter().map(|part| grammar.inline_symbol(part));
        parts
            .map(|part| part.map_or(Size::SYMBOL, |id| sizes[id.index()]))
            .fold(Size::SYMBOL, Size::then)
    };
    let mut sizes = vec![Size::default(); grammar.nonterminals.len()];
    for &symbol in order {
        let rules = grammar[symbol].rules.iter().map(|&rule| of_rule(&sizes, &grammar[rule]));
        sizes[symbol.index()] = rules.fold(Size::default(), Size::or);
    }
    let size = |rule: RuleId| {
        let size = of_rule(&sizes, &grammar[rule]);
        // The copies of an inline rule take room on the way, but are no rules in the end.
        if grammar[grammar[rule].lhs].is_inline { Size { rules: 0, ..size } } else { size }
    };
    let is_host =
        |&rule: &RuleId| grammar[rule].rhs.iter().any(|part| grammar.inline_symbol(part).is_some());
    let hosts = || grammar.rule_ids().filter(is_host);
    if hosts().map(size).fold(Size::default(), Size::or).cost() <= limit {
        return None;
    }
    let largest = hosts().max_by_key(|&rule| size(rule).cost())?;
    let message = format!("inlining makes more than its limit of {limit} rules of ordinary size");
    Some(
        Diagnostic::error(grammar[largest].span, message)
            .label(format!("`{}` grows the most", grammar.rule_text(largest, None)))
            .help("inline fewer of its symbols, or raise the limit with `%define inline.rule-limit N`"),
    )
}
