//! Parses on the engine of generated parsers, with actions that build a tree.

use std::cell::Cell;

use yy_common::source::Source;
use yy_runtime::v1::{
    Actions, Context, Engine, Event, Features, Fetched, ParseTables, RepairRules, Shape, Stop,
    Tokens,
};
use yy_runtime::{ParseError, Span};

use super::{CutShort, Parse, Rejection, Sentence, Step, Word};
use crate::analysis::Analysis;
use crate::encode::{Plan, encode};
use crate::grammar::tree::{Forest, Node, NodeId, Tree};
use crate::grammar::{Grammar, Notation, RuleId, Symbol, TerminalId};
use crate::repair::Repairs;
use crate::scanner::Code;
use crate::spec::{DefaultReduction, Options};
use crate::tables::{self, Action, StateId};

/// Of a rule's action, only a plain `yyerrok` or `yyclearin` statement is carried out.
pub fn parse(
    analysis: &Analysis,
    sentence: &Sentence,
    effects: Vec<Effects>,
    repairs: Option<&Repairs>,
) -> Parse {
    let Analysis { grammar, automaton, spec, .. } = analysis;
    // The textbook's table has no default reductions. Its states and shifts are the same.
    let exact = (analysis.notation() == Notation::Textbook).then(|| {
        let default_reduction = DefaultReduction::Accepting;
        tables::build(grammar, automaton, &Options { default_reduction, ..spec.options.clone() })
    });
    let plan = Plan { silent_rules: vec![false; grammar.rules.len()], enter_every_state: true };
    let encoded = encode(grammar, exact.as_ref().unwrap_or(&analysis.tables), &plan);
    let cut_short = Cell::new(None);
    let mut record = Record::default();
    let outcome = encoded.with_tables(|tables| {
        let (record, cut_short, state) = (&mut record, &cut_short, StateId::START);
        let builder = Builder {
            analysis,
            sentence,
            tables,
            effects,
            record,
            cut_short,
            state,
            shifted: TerminalId::UNDEFINED,
            repairs,
            is_inserting: false,
        };
        let reader = Reader { sentence, read: 0, cut_short };
        Engine::new(builder, reader, spec.options.depth_limit).parse(encoded.start)
    });
    let Record { nodes, mut steps, errors_heard, .. } = record;
    let tree = outcome.value.filter(|_| cut_short.get().is_none()).map(|root| Tree { nodes, root });
    // A parser that gives up empties its stack, which tells nothing.
    while steps.last() == Some(&Step::Pop) {
        steps.pop();
    }
    if tree.is_none() && cut_short.get().is_none() && steps.last() != Some(&Step::Error) {
        steps.push(Step::Error);
    }
    let errors = outcome.into_result().err().map(|errors| errors.locate(&sentence.text));
    let heard = if cut_short.get().is_some() { errors_heard } else { usize::MAX };
    let errors = errors.into_iter().flatten().take(heard).map(Rejection::from).collect();
    Parse { tree, steps, errors, cut_short: cut_short.get(), is_top_down: false }
}

#[derive(Clone, Copy, Default)]
pub struct Effects {
    ends_recovery: bool,
    clears_lookahead: bool,
    pub steers_scanner: bool,
}

impl Effects {
    pub fn by_rule(source: &Source, grammar: &Grammar) -> Vec<Self> {
        let of_action = |action| Self::new(&Code::new(source, action));
        let written = grammar.before_inlining().rules.iter();
        let written: Vec<_> = written.map(|rule| rule.action.map(of_action)).collect();
        let of_rule = |rule| grammar.written_rules(rule).filter_map(|one| written[one.index()]);
        grammar.rule_ids().map(|rule| of_rule(rule).fold(Self::default(), Self::and)).collect()
    }

    fn and(self, other: Self) -> Self {
        Self {
            ends_recovery: self.ends_recovery || other.ends_recovery,
            clears_lookahead: self.clears_lookahead || other.clears_lookahead,
            steers_scanner: self.steers_scanner || other.steers_scanner,
        }
    }

    fn new(code: &Code<'_>) -> Self {
        let statements = code.statements();
        let says = |word| statements.iter().any(|statement| statement[0] == word);
        Self {
            ends_recovery: says("yyerrok"),
            clears_lookahead: says("yyclearin"),
            steers_scanner: code.texts.contains(&"BEGIN"),
        }
    }
}

#[derive(Default)]
struct Record {
    nodes: Forest,
    stack: Vec<NodeId>,
    steps: Vec<Step>,
    /// Those that came before the parse was cut short.
    errors_heard: usize,
}

impl Record {
    fn push(&mut self, step: Step, node: Node) {
        self.steps.push(step);
        self.stack.push(self.nodes.add(node));
    }
}

struct Builder<'run> {
    analysis: &'run Analysis,
    sentence: &'run Sentence,
    tables: &'run ParseTables<'run>,
    /// By rule.
    effects: Vec<Effects>,
    record: &'run mut Record,
    cut_short: &'run Cell<Option<CutShort>>,
    state: StateId,
    /// What the word being shifted counts as, which `%fallback` may have changed.
    shifted: TerminalId,
    repairs: Option<&'run Repairs>,
    /// Whether the lookahead comes from a repair.
    is_inserting: bool,
}

impl Builder<'_> {
    fn note(&mut self, event: Event) {
        let leaf = |token| Node {
            symbol: Symbol::Terminal(token),
            rule: None,
            children: vec![],
            lexeme: None,
        };
        match event {
            Event::Enter { state } => self.state = StateId::new(state),
            Event::Shift { terminal: ParseTables::ERROR } => {
                self.record.push(Step::ShiftError, leaf(TerminalId::ERROR));
            }
            // The end has no word, so `shift` never hears of it.
            Event::Shift { terminal: ParseTables::END } => self.push_leaf(leaf(TerminalId::END)),
            Event::Read { .. } => self.is_inserting = false,
            Event::Insert { terminal } => {
                self.is_inserting = true;
                self.record.steps.push(Step::Insert(TerminalId::new(terminal as usize)));
            }
            Event::Shift { terminal } if self.is_inserting => {
                self.push_leaf(leaf(TerminalId::new(terminal as usize)));
            }
            Event::Shift { terminal } => self.shifted = TerminalId::new(terminal as usize),
            Event::Pop { .. } => {
                self.record.steps.push(Step::Pop);
                self.record.stack.pop();
            }
            Event::Discard { .. } => self.record.steps.push(Step::Discard),
            _ => {}
        }
    }

    fn push_leaf(&mut self, leaf: Node) {
        if let Symbol::Terminal(token) = leaf.symbol
            && let Action::Shift(target) = self.analysis.tables[self.state].action(token)
        {
            self.record.push(Step::Shift(target), leaf);
        }
    }
}

impl<'run> Actions<'run> for Builder<'run> {
    type Token = &'run Word;
    type Value = NodeId;
    const FEATURES: Features = Features {
        falls_back: true,
        recovers: true,
        repairs: true,
        steers: true,
        cyclic: true,
        ..Features::NONE
    };

    fn tables(&self) -> &'run ParseTables<'run> {
        self.tables
    }

    fn terminal(&self, word: &&Word) -> u32 {
        word.terminal.index() as u32
    }

    fn shift(&mut self, word: &Word) {
        let lexeme = self.sentence.lexeme(&self.analysis.grammar, word);
        self.push_leaf(Node {
            symbol: Symbol::Terminal(self.shifted),
            rule: None,
            children: vec![],
            lexeme,
        });
    }

    fn reduce(&mut self, rule: u32, context: &mut Context<'_, NodeId>) -> Result<Shape, Stop> {
        let id = RuleId::new(rule as usize);
        let (rule, effects) = (&self.analysis.grammar[id], self.effects[id.index()]);
        if effects.steers_scanner && self.sentence.is_scanned && self.cut_short.get().is_none() {
            self.cut_short.set(Some(CutShort::Feedback(id)));
        }
        if self.cut_short.get().is_some() {
            return Err(Stop::Abort);
        }
        let children = self.record.stack.split_off(self.record.stack.len() - rule.rhs.len());
        let node =
            Node { symbol: Symbol::Nonterminal(rule.lhs), rule: Some(id), children, lexeme: None };
        self.record.push(Step::Reduce(id), node);
        if effects.ends_recovery {
            context.end_recovery();
        }
        if effects.clears_lookahead {
            context.clear_lookahead();
        }
        Ok(self.tables.rules[id.index()])
    }

    fn discard(&mut self, _value_stack: u16) {}

    fn finish(&mut self) -> NodeId {
        self.record.steps.extend(self.cut_short.get().is_none().then_some(Step::Accept));
        self.record.stack[0]
    }

    fn report(&mut self, error: &ParseError) {
        if self.cut_short.get().is_none() {
            self.record.errors_heard += 1;
            // A repair is reported once it is made, and shown from its start.
            let made = error.repair().map_or(0, |repair| repair.popped() + repair.deleted());
            self.record.steps.insert(self.record.steps.len() - made, Step::Error);
        }
    }

    fn repair_rules(&self) -> RepairRules<'run> {
        self.repairs.map(Repairs::rules).unwrap_or_default()
    }

    fn observe(&mut self, event: impl FnOnce() -> Event) {
        self.note(event());
    }
}

struct Reader<'run> {
    sentence: &'run Sentence,
    read: usize,
    cut_short: &'run Cell<Option<CutShort>>,
}

impl<'run> Reader<'run> {
    fn last(&self) -> Option<&'run Word> {
        self.sentence.words.get(self.read.checked_sub(1)?)
    }
}

impl<'run, A> Tokens<'_, A, &'run Word> for Reader<'run> {
    fn fetch(&mut self, _actions: &mut A) -> Fetched<&'run Word> {
        self.read += 1;
        match self.last() {
            Some(Word { error: Some(error), .. }) => Fetched::Error(Box::new(error.clone().into())),
            Some(word) => Fetched::Token(word),
            None => {
                self.cut_short.set(self.sentence.obstacle.as_ref().map(|_| CutShort::Scanner));
                Fetched::End
            }
        }
    }

    fn span(&self) -> Span {
        self.last().map_or(self.sentence.end, |word| word.span)
    }

    fn text(&self) -> &[u8] {
        self.last().map_or(&[], |word| self.sentence.text_of(word))
    }
}
