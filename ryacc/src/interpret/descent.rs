//! The stack of a top-down parser, with the moves that led to it.

use super::Sentence;
use crate::grammar::tree::{Forest, Node, Tree};
use crate::grammar::{Grammar, RuleId, Symbol, TerminalId};

/// One node of a tree. In preorder, these are its leftmost derivation.
#[derive(Clone, Copy, Debug)]
pub(super) enum Move {
    Expand(RuleId),
    Match(TerminalId),
}

pub(super) struct Descent<'a> {
    grammar: &'a Grammar,
    /// The top is last.
    pub stack: Vec<Symbol>,
    /// The number of words read.
    pub position: usize,
    pub moves: Vec<Move>,
}

impl<'a> Descent<'a> {
    pub fn new(grammar: &'a Grammar) -> Self {
        let stack = vec![Symbol::Nonterminal(grammar.start)];
        Self { grammar, stack, position: 0, moves: Vec::new() }
    }

    pub fn expand(&mut self, rule: RuleId) {
        self.stack.pop();
        self.stack.extend(self.grammar[rule].rhs.iter().rev().map(|part| part.symbol));
        self.moves.push(Move::Expand(rule));
    }

    /// The end of the input can be matched again and again.
    pub fn match_token(&mut self, token: TerminalId) {
        self.stack.pop();
        self.position += usize::from(token != TerminalId::END);
        self.moves.push(Move::Match(token));
    }

    /// Takes moves back until it has taken back a rule that is not the last of its nonterminal.
    /// Gives that rule and the one after it.
    pub fn backtrack(&mut self) -> Option<(RuleId, RuleId)> {
        loop {
            match self.moves.pop()? {
                Move::Match(token) => {
                    self.position -= usize::from(token != TerminalId::END);
                    self.stack.push(Symbol::Terminal(token));
                }
                Move::Expand(id) => {
                    let rule = &self.grammar[id];
                    self.stack.truncate(self.stack.len() - rule.rhs.len());
                    self.stack.push(Symbol::Nonterminal(rule.lhs));
                    let rules = &self.grammar[rule.lhs].rules;
                    if let Some(&next) = rules.get(rules.partition_point(|&other| other <= id)) {
                        return Some((id, next));
                    }
                }
            }
        }
    }
}

/// The tree of a whole derivation of the sentence.
pub(super) fn tree(grammar: &Grammar, sentence: &Sentence, moves: &[Move]) -> Tree {
    let (mut nodes, mut done, mut words) = (Forest::default(), Vec::new(), sentence.words.iter());
    for &step in moves.iter().rev() {
        let node = match step {
            Move::Match(token) => {
                let word = if token == TerminalId::END { None } else { words.next_back() };
                let lexeme = word.and_then(|word| sentence.lexeme(grammar, word));
                Node { symbol: Symbol::Terminal(token), rule: None, children: Vec::new(), lexeme }
            }
            Move::Expand(rule) => {
                let children = done.drain(done.len() - grammar[rule].rhs.len()..).rev().collect();
                Node {
                    symbol: Symbol::Nonterminal(grammar[rule].lhs),
                    rule: Some(rule),
                    children,
                    lexeme: None,
                }
            }
        };
        done.push(nodes.add(node));
    }
    Tree { nodes, root: done[0] }
}
