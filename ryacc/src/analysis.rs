//! From the text of a grammar file to its tables.

use yy_common::diagnostic::{Diagnostic, Diagnostics, Severity};
use yy_common::source::Source;
use yy_common::suggest;

use crate::automaton::{self, Automaton, TooLarge};
use crate::grammar::{self, Grammar, MOST_SYMBOLS, Notation, Usefulness};
use crate::lint;
use crate::spec::{self, Overrides, Spec};
use crate::tables::{self, Tables};
use crate::textbook;

/// Gives the tables whenever the grammar itself is whole. There may be errors even then, such as
/// an unmet `%expect`, so ask `diagnostics` before generating; `spec.refusals` are not among them.
pub fn analyse(
    source: &Source,
    overrides: &Overrides,
    diagnostics: &mut Diagnostics,
) -> Option<Analysis> {
    suggest::renew_allowance();
    let mut found = Diagnostics::new();
    let analysis = run_stages(source, overrides, &mut found);
    let found = found.into_sorted().into_iter();
    diagnostics.extend(found.filter_map(|diagnostic| overrides.warnings.apply(diagnostic)));
    analysis
}

/// The grammar as it is written, in either notation.
pub fn read(
    source: &Source,
    overrides: &Overrides,
    found: &mut Diagnostics,
) -> Option<(Spec, Grammar)> {
    if textbook::notation_of(source) == Notation::Textbook {
        let spec = spec::without_declarations(overrides, found);
        let grammar = textbook::read_within(source, spec.options.rule_limit, found)?;
        return Some((spec, grammar));
    }
    let mut spec = spec::parse(source, overrides, found);
    grammar::expand(&mut spec, found);
    grammar::count_rules(spec.syntax.rule_spans(), spec.options.rule_limit, found)?;
    let resolved = grammar::resolve(&spec, found)?;
    if spec.syntax.damaged {
        return None;
    }
    lint::check_symbols(&spec.syntax, &resolved, found);
    let grammar = grammar::inline::mark(resolved.into_whole_grammar()?, &spec.syntax, found)?;
    Some((spec, grammar))
}

fn run_stages(source: &Source, overrides: &Overrides, found: &mut Diagnostics) -> Option<Analysis> {
    let (spec, written) = read(source, overrides, found)?;
    let notes = found.iter().filter(|one| one.severity == Severity::Note);
    let notes = notes.filter(|_| written.notation == Notation::Textbook);
    let notes = notes.map(|note| note.message.clone()).collect();
    count_symbols(&written, found)?;
    let usefulness = Usefulness::new(&written);
    lint::check_grammar(&written, &usefulness, found);
    let grammar = match written.notation {
        Notation::Yacc => grammar::inline::expand(usefulness.prune(&written)?, &spec)
            .map_err(|fault| found.push(*fault))
            .ok()?,
        // An exercise is about the rules as they are written, under their own numbers.
        Notation::Textbook => written.clone(),
    };
    count_symbols(&grammar, found)?;
    let automaton =
        build_automaton(&grammar, &spec.options).map_err(|fault| found.push(*fault)).ok()?;
    let tables = tables::build(&grammar, &automaton, &spec.options);
    lint::check_tables(&grammar, &automaton, &tables, &spec.options, &overrides.warnings, found);
    Some(Analysis { spec, notes, written, usefulness, grammar, automaton, tables })
}

fn count_symbols(grammar: &Grammar, found: &mut Diagnostics) -> Option<()> {
    let fit = grammar.terminals.len() + grammar.nonterminals.len() <= MOST_SYMBOLS;
    found.extend((!fit).then(|| too_many_symbols(grammar)));
    fit.then_some(())
}

fn too_many_symbols(grammar: &Grammar) -> Diagnostic {
    let message = format!("the grammar has more than {MOST_SYMBOLS} symbols");
    Diagnostic::error(grammar[grammar.start].span, message)
        .help("let one token with a value stand for many, or split the grammar")
}

fn build_automaton(
    grammar: &Grammar,
    options: &spec::Options,
) -> Result<Automaton, Box<Diagnostic>> {
    let has_defaults = options.default_reduction != spec::DefaultReduction::Accepting;
    let checked = |automaton: Automaton| {
        automaton.check_entries(grammar, has_defaults, options.state_limit).map(|()| automaton)
    };
    automaton::build(grammar, options.method, options.state_limit)
        .and_then(checked)
        .map_err(|fault| Box::new(too_large(grammar, fault, options)))
}

fn too_large(grammar: &Grammar, fault: TooLarge, options: &spec::Options) -> Diagnostic {
    let limit = options.state_limit;
    let cure = match options.method {
        spec::Method::Lr1 => "use `ielr`, which parses the same with far fewer states",
        _ => "simplify the grammar",
    };
    let message = format!("the automaton outgrows its limit of {limit} states of ordinary size");
    Diagnostic::error(grammar[fault.busiest_rule].span, message)
        .label("this rule stands in the most states")
        .help(format!("{cure}, or raise the limit with `%define lr.state-limit N`"))
}

#[derive(Clone, Debug)]
pub struct Analysis {
    pub spec: Spec,
    /// How ambiguous spellings of textbook notation were read. They are among the diagnostics too.
    pub notes: Vec<String>,
    /// The grammar with its useless parts, for reports. Its ids are not those of `grammar`.
    pub written: Grammar,
    pub usefulness: Usefulness,
    pub grammar: Grammar,
    pub automaton: Automaton,
    pub tables: Tables,
}

/// The figures of a grammar, counted as Bison counts them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Counts {
    pub rules: usize,
    pub states: usize,
    pub shift_reduce: usize,
    pub reduce_reduce: usize,
}

impl Analysis {
    pub fn notation(&self) -> Notation {
        self.written.notation
    }

    /// Why no code can be made of it, if it is in textbook notation.
    pub fn refusal_of_notation(&self) -> Option<Diagnostic> {
        let start = &self.written[self.written.start];
        (self.notation() == Notation::Textbook).then(|| textbook::refusal(start.span))
    }

    /// As if `%start` named only this one of its symbols; none if it does.
    pub fn with_only_start(&self, name: &str) -> Result<Option<Self>, Box<Diagnostic>> {
        let mut starts = self.written.starts().filter(|start| start.selector.is_some());
        let Some(start) = starts.find(|start| self.written[start.symbol].name == name) else {
            return Ok(None);
        };
        let (written, options) = (self.written.with_only_start(start.symbol), &self.spec.options);
        let usefulness = Usefulness::new(&written);
        let grammar = usefulness.prune(&written).expect("each start symbol has a sentence");
        let grammar = grammar::inline::expand(grammar, &self.spec)?;
        let automaton = build_automaton(&grammar, options)?;
        let tables = tables::build(&grammar, &automaton, options);
        Ok(Some(Self { written, usefulness, grammar, automaton, tables, ..self.clone() }))
    }

    /// The grammar whose rules a course lists and numbers.
    pub fn listed(&self) -> &Grammar {
        if self.grammar.inlining.is_some() { &self.grammar } else { &self.written }
    }

    pub fn counts(&self) -> Counts {
        Counts {
            rules: self.grammar.rules.len() - 1,
            states: self.tables.states.len(),
            shift_reduce: self.tables.shift_reduce_count(),
            reduce_reduce: self.tables.reduce_reduce_count(),
        }
    }
}
