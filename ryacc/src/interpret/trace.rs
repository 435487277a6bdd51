//! Replays the steps of a parse as the rows of a table.

use super::descent::Descent;
use super::table::{Row, Table};
use super::{CutShort, Parse, Sentence, Step};
use crate::analysis::Analysis;
use crate::course::{Collection, Number};
use crate::grammar::{Grammar, Symbol, TerminalId};
use crate::tables::Action;

/// A row shows this many symbols of a stack, beside the handle, and of the input.
const MOST_SHOWN: usize = 24;
/// Of a parse that ran into its step limit, only so many steps are shown.
const MOST_FUTILE_STEPS: usize = 200;

/// One row for each step, showing what came before it. The top of the stack is on the right, and
/// the handle is in brackets. `spelling` is the grammar, or a copy with other names.
pub fn table(analysis: &Analysis, spelling: &Grammar, sentence: &Sentence, parse: &Parse) -> Table {
    let tracer = Tracer { analysis, spelling, sentence };
    Table(if parse.is_top_down { tracer.top_down(parse) } else { tracer.bottom_up(&parse.steps) })
}

struct Tracer<'a> {
    analysis: &'a Analysis,
    spelling: &'a Grammar,
    sentence: &'a Sentence,
}

impl Tracer<'_> {
    fn bottom_up(&self, steps: &[Step]) -> Vec<Row> {
        let Analysis { grammar, automaton, tables, .. } = self.analysis;
        let mut collection = Collection::new(grammar, automaton);
        collection.settle(tables);
        let number = |state| collection.number_of(state);
        let label = |state| number(state).as_ref().map_or("-".to_owned(), Number::to_string);
        let entry = tables.entry(grammar.chosen_start());
        let (mut states, mut symbols, mut position) = (vec![entry], Vec::new(), 0);
        let mut rows = Vec::new();
        let mut inserted = None;
        for &step in steps {
            let next = inserted.unwrap_or(self.sentence.terminal_at(position));
            let top = states[symbols.len()];
            let handle = if let Step::Reduce(rule) = step { Some(&grammar[rule]) } else { None };
            let handle = handle.map(|rule| rule.rhs.len());
            let mut row = self.row(&symbols, handle, position);
            let hidden = (symbols.len() - handle.unwrap_or(0)).saturating_sub(MOST_SHOWN);
            let shown = states[hidden..].iter().map(|&state| label(state)).collect::<Vec<_>>();
            row.states = format!("{}{}", if hidden == 0 { "" } else { "… " }, shown.join(" "));
            row.state = number(top);
            row.action = match step {
                Step::Shift(state) => {
                    symbols.extend(tables[state].accessing_symbol);
                    states.push(state);
                    position += usize::from(inserted.take().is_none() && next != TerminalId::END);
                    format!("shift to state {}", label(state))
                }
                Step::Reduce(rule) => {
                    symbols.truncate(symbols.len() - grammar[rule].rhs.len());
                    states.truncate(symbols.len() + 1);
                    states.extend(tables[states[symbols.len()]].goto(grammar[rule].lhs));
                    symbols.push(Symbol::Nonterminal(grammar[rule].lhs));
                    let text = || self.spelling.rule_text(rule, None);
                    format!("reduce by {}", self.spelling.origin_text(rule).unwrap_or_else(text))
                }
                Step::Pop => {
                    let popped = format!("pop {}", self.top(&symbols));
                    symbols.pop();
                    states.truncate(symbols.len() + 1);
                    popped
                }
                Step::ShiftError => {
                    if let Action::Shift(state) = tables[top].action(TerminalId::ERROR) {
                        symbols.push(Symbol::Terminal(TerminalId::ERROR));
                        states.push(state);
                    }
                    "shift error".to_owned()
                }
                Step::Insert(token) => {
                    inserted = Some(token);
                    format!("insert {}", self.top(&[Symbol::Terminal(token)]))
                }
                Step::Discard if inserted.take().is_some() => "discard it".to_owned(),
                Step::Discard => {
                    position += 1;
                    format!("discard {}", self.word(position - 1))
                }
                Step::Accept => "accept".to_owned(),
                _ => "error".to_owned(),
            };
            let cell = tables.conflicts.binary_search_by_key(&(top, next), |c| (c.state, c.token));
            if cell.is_ok() && matches!(step, Step::Shift(_) | Step::Reduce(_)) {
                row.action += " (conflict)";
            }
            rows.push(row);
        }
        rows
    }

    fn top_down(&self, parse: &Parse) -> Vec<Row> {
        let is_futile = matches!(parse.cut_short, Some(CutShort::StepLimit(_)));
        let (mut descent, mut rows) = (Descent::new(&self.analysis.grammar), Vec::new());
        for &step in &parse.steps {
            let mut row = self.row(&descent.stack, None, descent.position);
            if is_futile && rows.len() == MOST_FUTILE_STEPS {
                let action = format!("… and so on, for {} steps", parse.steps.len() - 1);
                rows.push(Row { action, ..row });
                break;
            }
            let (top, next) = (self.top(&descent.stack), self.word(descent.position));
            row.action = match step {
                Step::Expand(rule) => {
                    descent.expand(rule);
                    format!("expand by {}", self.spelling.rule_text(rule, None))
                }
                Step::Match => {
                    descent.match_token(row.next);
                    format!("match {next}")
                }
                Step::Backtrack(rule) => {
                    descent.backtrack();
                    format!(
                        "{next} is not {top}: backtrack, undo {}",
                        self.spelling.rule_text(rule, None)
                    )
                }
                Step::Pop => match descent.stack.pop() {
                    Some(Symbol::Terminal(_)) => format!("error: {top} is missing, pop it"),
                    _ => format!("error: synchronise on {next}, pop {top}"),
                },
                Step::Discard => {
                    descent.position += 1;
                    format!("error: skip {next}")
                }
                Step::Accept => "accept".to_owned(),
                Step::Error => "reject".to_owned(),
                _ => "stop".to_owned(),
            };
            rows.push(row);
        }
        rows
    }

    /// Without its action and states.
    fn row(&self, stack: &[Symbol], handle: Option<usize>, position: usize) -> Row {
        let name = |&symbol: &Symbol| self.spelling.name(symbol);
        let (below, top) = stack.split_at(stack.len() - handle.unwrap_or(0));
        let hidden = below.len().saturating_sub(MOST_SHOWN);
        let mut words = vec![if hidden == 0 { "$" } else { "$ …" }.to_owned()];
        words.extend(below[hidden..].iter().map(name));
        words.extend(handle.map(|length| match length {
            0 => "[ε]".to_owned(),
            _ => format!("[{}]", top.iter().map(name).collect::<Vec<_>>().join(" ")),
        }));
        let rest = position..self.sentence.words.len();
        let end = if rest.len() > MOST_SHOWN { "… $" } else { "$" }.to_owned();
        Row {
            states: String::new(),
            stack: words.join(" "),
            input: rest.take(MOST_SHOWN).map(|at| self.word(at) + " ").chain([end]).collect(),
            action: String::new(),
            state: None,
            next: self.sentence.terminal_at(position),
        }
    }

    fn top(&self, stack: &[Symbol]) -> String {
        stack.last().map_or("$".to_owned(), |&symbol| self.spelling.name(symbol))
    }

    fn word(&self, position: usize) -> String {
        match self.sentence.words.get(position) {
            None => "$".to_owned(),
            Some(word) if word.terminal == TerminalId::UNDEFINED => {
                format!("{:?}", String::from_utf8_lossy(self.sentence.text_of(word)))
            }
            Some(word) => self.spelling.name(Symbol::Terminal(word.terminal)),
        }
    }
}
