//! Builds each part with its successor already known, so that only loops need patching.

use indexmap::IndexSet;
use regex_syntax::hir::{Class, Hir, HirKind, Repetition};
use regex_syntax::utf8::Utf8Sequences;

use super::{Nfa, Node, NodeId, SetId, SymbolSet, TooLarge, largest_rule};
use crate::pattern::Encoding;
use crate::spec::RuleId;

const BEFORE_SURROGATES: u32 = 0xD7FF;
const AFTER_SURROGATES: u32 = 0xE000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    Forward,
    /// Matches the pattern's symbols from last to first.
    Backward,
}

pub struct Builder {
    encoding: Encoding,
    direction: Direction,
    limit: usize,
    pub(super) rule: RuleId,
    pub(super) nodes: Vec<Node>,
    owners: Vec<RuleId>,
    sets: IndexSet<SymbolSet>,
}

pub(super) type Built = Result<NodeId, TooLarge>;

impl Builder {
    pub fn new(encoding: Encoding, direction: Direction, limit: usize) -> Self {
        let (nodes, owners, sets) = Default::default();
        Self { encoding, direction, limit, rule: RuleId::DEFAULT, nodes, owners, sets }
    }

    /// Adds a rule that matches `parts` one after another, and gives its first node.
    pub fn add_rule<'h>(
        &mut self,
        rule: RuleId,
        parts: impl DoubleEndedIterator<Item = &'h Hir>,
    ) -> Built {
        self.rule = rule;
        let accept = self.add(Node::Accept(rule))?;
        self.sequence(parts, accept, Self::compile)
    }

    pub fn finish(self) -> Nfa {
        let sets = self.sets.into_iter().collect();
        Nfa { encoding: self.encoding, nodes: self.nodes, owners: self.owners, sets }
    }

    pub(super) fn add(&mut self, node: Node) -> Built {
        if self.nodes.len() >= self.limit {
            return Err(TooLarge::Nfa { rule: largest_rule(&self.owners) });
        }
        self.nodes.push(node);
        self.owners.push(self.rule);
        Ok(NodeId::new(self.nodes.len() - 1))
    }

    fn step(&mut self, set: SymbolSet, next: NodeId) -> Built {
        let set = SetId::new(self.sets.insert_full(set).0);
        self.add(Node::Step(set, next))
    }

    /// Recursion is bounded by the nesting limit on patterns.
    pub(super) fn compile(&mut self, hir: &Hir, next: NodeId) -> Built {
        match hir.kind() {
            HirKind::Empty => Ok(next),
            HirKind::Literal(literal) => self.literal(&literal.0, next),
            HirKind::Class(class) => self.class(class, next),
            HirKind::Concat(parts) => self.sequence(parts.iter(), next, Self::compile),
            HirKind::Alternation(choices) => self.choice(choices.iter(), next, Self::compile),
            HirKind::Repetition(repetition) => self.repetition(repetition, next),
            HirKind::Look(_) | HirKind::Capture(_) => unreachable!("lex's patterns have neither"),
        }
    }

    pub(super) fn sequence<T>(
        &mut self,
        mut parts: impl DoubleEndedIterator<Item = T>,
        mut next: NodeId,
        build: impl Fn(&mut Self, T, NodeId) -> Built,
    ) -> Built {
        let forward = self.direction == Direction::Forward;
        while let Some(part) = if forward { parts.next_back() } else { parts.next() } {
            next = build(self, part, next)?;
        }
        Ok(next)
    }

    fn choice<T>(
        &mut self,
        choices: impl Iterator<Item = T>,
        next: NodeId,
        build: impl Fn(&mut Self, T, NodeId) -> Built,
    ) -> Built {
        let mut entry = None;
        for choice in choices {
            let first = build(self, choice, next)?;
            entry = Some(match entry {
                Some(earlier) => self.add(Node::Split(earlier, first))?,
                None => first,
            });
        }
        entry.map_or_else(|| self.step(Vec::new(), next), Ok)
    }

    fn literal(&mut self, bytes: &[u8], next: NodeId) -> Built {
        let symbols: Vec<u32> = match self.encoding {
            Encoding::Utf8 => String::from_utf8_lossy(bytes).chars().map(u32::from).collect(),
            Encoding::Bytes => bytes.iter().map(|&byte| byte.into()).collect(),
        };
        self.sequence(symbols.into_iter(), next, |this, symbol, next| {
            this.step(vec![(symbol, symbol)], next)
        })
    }

    fn class(&mut self, class: &Class, next: NodeId) -> Built {
        match class {
            Class::Bytes(class) => {
                self.step(class.iter().map(|r| (r.start().into(), r.end().into())).collect(), next)
            }
            // `Hir` makes such a class of `"é"|"è"`, even in a scanner of bytes.
            Class::Unicode(class) if self.encoding == Encoding::Bytes && !class.is_ascii() => {
                let forms =
                    class.iter().flat_map(|range| Utf8Sequences::new(range.start(), range.end()));
                self.choice(forms, next, |this, form, next| {
                    this.sequence(form.as_slice().iter(), next, |this, range, next| {
                        this.step(vec![(range.start.into(), range.end.into())], next)
                    })
                })
            }
            Class::Unicode(class) => {
                let mut set = Vec::with_capacity(class.ranges().len() + 1);
                for range in class.ranges() {
                    let (first, last) = (u32::from(range.start()), u32::from(range.end()));
                    if first <= BEFORE_SURROGATES && last >= AFTER_SURROGATES {
                        set.extend([(first, BEFORE_SURROGATES), (AFTER_SURROGATES, last)]);
                    } else {
                        set.push((first, last));
                    }
                }
                self.step(set, next)
            }
        }
    }

    fn repetition(&mut self, repetition: &Repetition, next: NodeId) -> Built {
        let Repetition { min, max, sub, .. } = repetition;
        let (mut entry, mut copies) = (next, *min);
        match *max {
            None => {
                let again = self.add(Node::Split(next, next))?;
                let body = self.compile(sub, again)?;
                self.nodes[again.index()] = Node::Split(body, next);
                entry = if *min == 0 { again } else { body };
                copies = min.saturating_sub(1);
            }
            // Each optional copy skips straight to the end, which keeps closures small.
            Some(max) => {
                for _ in *min..max {
                    let body = self.compile(sub, entry)?;
                    entry = self.add(Node::Split(body, next))?;
                }
            }
        }
        for _ in 0..copies {
            entry = self.compile(sub, entry)?;
        }
        Ok(entry)
    }
}
