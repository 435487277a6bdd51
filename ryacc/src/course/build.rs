//! Fills a [`Course`] from the generator's results.

use indexmap::IndexSet;

use super::methods::Methods;
use super::names::EMPTY;
use super::{Collection, Course, Names, PredictiveRow, Production, SetsRow, Table, Verdict};
use super::{ambiguity, shape};
use crate::analysis::Analysis;
use crate::grammar::sets::Sets;
use crate::grammar::{Grammar, NonterminalId, Symbol, TerminalId, TerminalSet};
use crate::ll1;
use crate::spec::Method;

impl<'a> Course<'a> {
    pub fn new(analysis: &'a Analysis) -> Self {
        let (grammar, method) = (&analysis.grammar, analysis.spec.options.method);
        let names = Names::new(analysis);
        let written = names.of_written(analysis.listed());
        let predictive = ll1::Table::new(grammar);
        let methods = Methods::new(analysis);

        let ambiguity = methods.lalr.as_ref().and_then(|lalr| ambiguity::find(grammar, lalr));
        let mut findings = shape::findings(&written);
        findings.extend(methods.findings(&names, &predictive, ambiguity.as_ref()));

        let mut notes = notes(analysis, &written);
        let table = match method {
            Method::Ll1 => Table::Ll1(predictive_rows(grammar, &predictive)),
            _ => Table::Lr(collection(analysis, &methods, &mut notes)),
        };
        Self {
            method,
            productions: productions(&written),
            notes,
            verdict: Verdict { findings, ambiguity },
            sets: sets(&written),
            terminals: names.ordered(&used_terminals(grammar)),
            nonterminals: heads(grammar).collect(),
            table,
            names,
        }
    }
}

fn heads(grammar: &Grammar) -> impl Iterator<Item = NonterminalId> {
    grammar.rules[1..].iter().map(|rule| rule.lhs).collect::<IndexSet<_>>().into_iter()
}

fn used_terminals(grammar: &Grammar) -> TerminalSet {
    let mut used = TerminalSet::new(grammar.terminals.len());
    used.insert(TerminalId::END);
    for part in grammar.rules.iter().flat_map(|rule| &rule.rhs) {
        if let Symbol::Terminal(terminal) = part.symbol {
            used.insert(terminal);
        }
    }
    used
}

fn productions(written: &Names<'_>) -> Vec<Production> {
    let production = |rule| Production {
        number: written.number(rule),
        head: written.nonterminal(written.grammar[rule].lhs).to_owned(),
        body: written.body(rule),
    };
    written.grammar.rule_ids().skip(1).map(production).collect()
}

fn notes(analysis: &Analysis, written: &Names<'_>) -> Vec<String> {
    let mut notes = analysis.notes.clone();
    let useless = analysis.written.rule_ids().filter(|&rule| !analysis.usefulness.keeps_rule(rule));
    let useless: Vec<_> = useless.map(|rule| format!("({rule})")).collect();
    if analysis.grammar.rules.len() < written.grammar.rules.len() {
        let rules = useless.join(", ");
        notes.push(format!("The tables leave out what takes part in no sentence: {rules}."));
    }
    if analysis.grammar.inlining.is_some() {
        notes.push("The symbols of `%inline` are written out where they are used.".into());
    }
    if analysis.grammar.rules.iter().any(|rule| rule.mid_rule.is_some()) {
        notes.push("An action inside a rule stands as a nonterminal with an empty rule.".into());
    }
    if !analysis.tables.resolutions.is_empty() {
        notes.push("The verdict is on the rules alone, without precedence.".into());
    }
    notes
}

fn sets(written: &Names<'_>) -> Vec<SetsRow> {
    let sets = Sets::new(written.grammar);
    let spell = |set| written.set(set).into_iter().map(str::to_owned).collect::<Vec<_>>();
    let row = |name| {
        let nullable = sets.is_nullable(Symbol::Nonterminal(name));
        let mut first = spell(sets.first(name));
        first.extend(nullable.then(|| EMPTY.to_owned()));
        let nonterminal = written.nonterminal(name).to_owned();
        SetsRow { nonterminal, nullable, first, follow: spell(sets.follow(name)) }
    };
    heads(written.grammar).map(row).collect()
}

fn predictive_rows(grammar: &Grammar, table: &ll1::Table) -> Vec<PredictiveRow> {
    let row = |nonterminal| {
        let cells = table.row(nonterminal).iter().map(|cell| (cell.token, cell.rules.clone()));
        PredictiveRow { nonterminal, cells: cells.collect() }
    };
    heads(grammar).map(row).collect()
}

fn collection(analysis: &Analysis, methods: &Methods<'_>, notes: &mut Vec<String>) -> Collection {
    let Analysis { grammar, automaton, tables, spec, .. } = analysis;
    let mut collection = Collection::new(grammar, automaton);
    if !matches!(spec.options.method, Method::Lr0 | Method::Slr) {
        collection.add_lookaheads(grammar, automaton);
    }
    collection.settle(tables);
    // LR(0) also reduces on tokens that are only declared, and those have no column.
    let used = used_terminals(grammar);
    for state in &mut collection.states {
        state.actions.retain(|&token, _| used.contains(token));
    }
    match (spec.options.method, &methods.lr1) {
        (Method::Lalr, Some(canonical)) => collection.add_merges(&canonical.collection),
        (Method::Lalr, None) => notes.push(
            "The states that LALR(1) merged are not computed: LR(1) has too many here.".into(),
        ),
        _ => {}
    }
    collection
}
