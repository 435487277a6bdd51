//! Table-driven predictive parsing, with recovery in panic mode.

use super::descent::{self, Descent};
use super::outcome::Rejector;
use super::{CutShort, Parse, Sentence, Step};
use crate::grammar::sets::Sets;
use crate::grammar::{Grammar, NonterminalId, RuleId, Symbol, TerminalId, TerminalSet};
use crate::ll1::Table;

/// `steers_scanner` is by rule. The limit is on the steps between two tokens.
pub(super) fn parse(
    grammar: &Grammar,
    sentence: &Sentence,
    steers_scanner: &[bool],
    step_limit: usize,
) -> Parse {
    let mut parser = Parser {
        grammar,
        sentence,
        steers_scanner,
        table: Table::new(grammar),
        sets: Sets::new(grammar),
        descent: Descent::new(grammar),
        rejector: Rejector::new(grammar, sentence),
        open: Vec::new(),
        expanded: Vec::new(),
        is_recovering: false,
        parse: Parse { is_top_down: true, ..Parse::default() },
    };
    match parser.run(step_limit) {
        Ok(()) if parser.parse.errors.is_empty() => {
            parser.parse.steps.push(Step::Accept);
            parser.parse.tree = Some(descent::tree(grammar, sentence, &parser.descent.moves));
        }
        Ok(()) => parser.parse.steps.push(Step::Error),
        Err(reason) => {
            parser.parse.steps.push(Step::Stop);
            parser.parse.cut_short = Some(reason);
        }
    }
    parser.parse
}

struct Parser<'a> {
    grammar: &'a Grammar,
    sentence: &'a Sentence,
    steers_scanner: &'a [bool],
    table: Table,
    sets: Sets,
    descent: Descent<'a>,
    rejector: Rejector<'a>,
    /// The unfinished expansions since the last token, each with the height of the stack below it.
    open: Vec<(RuleId, usize)>,
    /// All that was expanded since the last token; its FIRST could have stood here too.
    expanded: Vec<NonterminalId>,
    /// No further error is reported until a token is matched.
    is_recovering: bool,
    parse: Parse,
}

impl Parser<'_> {
    fn run(&mut self, step_limit: usize) -> Result<(), CutShort> {
        loop {
            let position = self.descent.position;
            if self.sentence.is_blocked_at(position) {
                return Err(CutShort::Scanner);
            }
            if self.expanded.len() >= step_limit {
                return Err(CutShort::StepLimit(step_limit));
            }
            let next = self.sentence.terminal_at(position);
            let step = match self.descent.stack.last().copied() {
                None if next == TerminalId::END => return Ok(()),
                Some(Symbol::Terminal(token)) if token == next => {
                    self.descent.match_token(token);
                    self.is_recovering = false;
                    Step::Match
                }
                Some(Symbol::Nonterminal(name)) => match self.table.cell(name, next) {
                    Some(cell) => self.expand(cell.choice())?,
                    None => self.recover(next),
                },
                _ => self.recover(next),
            };
            self.parse.steps.push(step);
            if self.descent.position > position {
                self.open.clear();
                self.expanded.clear();
            }
        }
    }

    fn expand(&mut self, rule: RuleId) -> Result<Step, CutShort> {
        if self.steers_scanner[rule.index()] {
            return Err(CutShort::Feedback(rule));
        }
        let below = self.descent.stack.len() - 1;
        self.open.truncate(self.open.partition_point(|&(_, height)| height <= below));
        if self.open.iter().any(|&(earlier, _)| earlier == rule) {
            return Err(CutShort::LeftRecursion(rule));
        }
        self.open.push((rule, below));
        self.expanded.push(self.grammar[rule].lhs);
        self.descent.expand(rule);
        Ok(Step::Expand(rule))
    }

    /// Pops a token that is missing, or a nonterminal that `next` may follow; else skips `next`.
    /// The last nonterminal stays while there is input, or all the rest would be skipped.
    fn recover(&mut self, next: TerminalId) -> Step {
        if !std::mem::replace(&mut self.is_recovering, true) {
            let expected = self.expected();
            self.parse.errors.push(self.rejector.reject(self.descent.position, &expected));
        }
        let pops = match self.descent.stack[..] {
            [] => false,
            [_, .., Symbol::Nonterminal(name)] => self.sets.follow(name).contains(next),
            [Symbol::Nonterminal(_)] => false,
            [.., Symbol::Terminal(_)] => true,
        };
        if pops || next == TerminalId::END {
            self.descent.stack.pop();
            Step::Pop
        } else {
            self.descent.position += 1;
            Step::Discard
        }
    }

    fn expected(&self) -> TerminalSet {
        let mut expected = TerminalSet::new(self.grammar.terminals.len());
        self.expanded.iter().for_each(|&name| expected.add_all(self.sets.first(name)));
        let may_end = self.descent.stack.iter().rev().all(|&symbol| {
            match symbol {
                Symbol::Terminal(token) => expected.insert(token),
                Symbol::Nonterminal(name) => expected.add_all(self.sets.first(name)),
            }
            self.sets.is_nullable(symbol)
        });
        if may_end {
            expected.insert(TerminalId::END);
        }
        expected
    }
}
