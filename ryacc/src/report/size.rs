//! Foresees the size of a report, which can reach the square of the grammar's.

use yy_common::diagnostic::Diagnostic;

use super::Detail;
use crate::analysis::Analysis;
use crate::automaton::ItemSet;
use crate::grammar::sets::Sets;
use crate::grammar::{Grammar, RuleId};
use crate::ll1;
use crate::spec::Method;

/// The text around an item or an entry of a table.
const LINE: usize = 30;
/// What a cell of a course's table takes in memory, which is more than on the page.
const CELL: usize = 60;

/// Fails if `y.output` or its graph would pass the limit.
pub fn check_description(analysis: &Analysis, detail: Detail) -> Result<(), Box<Diagnostic>> {
    let Analysis { grammar, automaton, tables, .. } = analysis;
    let mut size = Size::new(grammar);
    for state in &tables.states {
        let set = &automaton[state.item_set];
        for rule in items(grammar, set, detail.closure) {
            size.add(rule, size.texts[rule.index()]);
        }
        let entries = state.actions.len() + state.gotos.len();
        size.add(set.kernel[0].rule, entries * (LINE + size.token));
    }
    for &rule in tables.conflicts.iter().flat_map(|conflict| &conflict.reductions) {
        size.add(rule, LINE + size.token);
    }
    size.check(analysis, "ask for no report")
}

/// Fails if `ryacc explain` would pass the limit.
pub fn check_course(analysis: &Analysis) -> Result<(), Box<Diagnostic>> {
    let Analysis { grammar, automaton, tables, spec, .. } = analysis;
    let (mut size, listed) = (Size::new(grammar), analysis.listed());
    let (sets, listed_sets) = (Sets::new(grammar), Sets::new(listed));
    for name in listed.nonterminal_ids() {
        let members = listed_sets.first(name).len() + listed_sets.follow(name).len();
        size.total += members * (LINE + size.token);
    }
    let follows: Vec<_> = grammar.nonterminal_ids().map(|name| sets.follow(name).len()).collect();
    let follow = |rule: RuleId| follows[grammar[rule].lhs.index()];
    let is_predictive = spec.options.method == Method::Ll1;
    // The verdict needs the LL(1) table under every method.
    for (rule, cells) in grammar.rule_ids().zip(ll1::cell_counts(grammar, &sets)) {
        size.add(rule, cells * (CELL + if is_predictive { size.texts[rule.index()] } else { 0 }));
    }
    if is_predictive {
        size.total += grammar.nonterminals.len() * grammar.terminals.len();
        return size.check(analysis, "explain a part of the grammar");
    }
    let token =
        if matches!(spec.options.method, Method::Lr0 | Method::Slr) { 0 } else { size.token };
    for set in &automaton.item_sets {
        for rule in items(grammar, set, true) {
            size.add(rule, size.texts[rule.index()] + LINE + follow(rule) * token);
        }
        for reduction in &set.reductions {
            size.add(reduction.rule, reduction.lookaheads.len() * (CELL + size.token));
        }
    }
    let conflicts = tables.conflicts.iter().flat_map(|conflict| &conflict.reductions);
    for &rule in conflicts.chain(tables.resolutions.iter().map(|settled| &settled.rule)) {
        size.add(rule, size.texts[rule.index()]);
    }
    size.check(analysis, "`ryacc check -v` is shorter; so is `--method slr`")
}

/// The rule of each item.
fn items(grammar: &Grammar, set: &ItemSet, closure: bool) -> impl Iterator<Item = RuleId> {
    let opened = set.gotos.iter().filter(move |_| closure);
    let added = opened.flat_map(|&(name, _)| grammar[name].rules.iter().copied());
    set.kernel.iter().map(|item| item.rule).chain(added)
}

/// All in bytes.
struct Size {
    total: usize,
    /// By rule: its share of the total.
    shares: Vec<usize>,
    /// By rule: the line that shows it.
    texts: Vec<usize>,
    /// A token in a list, on average.
    token: usize,
}

impl Size {
    fn new(grammar: &Grammar) -> Self {
        let texts = grammar.rule_ids().map(|rule| grammar.rule_text(rule, None).len() + LINE);
        let names = grammar.terminals.iter().map(|token| token.name.to_string().len() + 2);
        let token = names.sum::<usize>() / grammar.terminals.len();
        Self { total: 0, shares: vec![0; grammar.rules.len()], texts: texts.collect(), token }
    }

    fn add(&mut self, rule: RuleId, bytes: usize) {
        self.total = self.total.saturating_add(bytes);
        self.shares[rule.index()] = self.shares[rule.index()].saturating_add(bytes);
    }

    fn check(&self, analysis: &Analysis, way_out: &str) -> Result<(), Box<Diagnostic>> {
        let (grammar, limit) = (&analysis.grammar, analysis.spec.options.report_limit);
        if self.total <= limit {
            return Ok(());
        }
        let written = grammar.rule_ids().filter(|&rule| !grammar.accepts(rule));
        let largest = written.max_by_key(|rule| self.shares[rule.index()]);
        let message =
            format!("the report would take about {} bytes, and its limit is {limit}", self.total);
        let fault = Diagnostic::error(grammar[largest.unwrap_or(RuleId::ACCEPT)].span, message)
            .label("this rule takes the most room")
            .help(way_out)
            .help("or raise the limit with `%define report.size-limit N`");
        Err(Box::new(fault))
    }
}
