//! A grammar whose rules can be edited.

use std::collections::HashSet;
use std::ops::{Index, IndexMut};

use indexmap::IndexSet;
use yy_common::source::Span;

use crate::grammar::{Grammar, Name, NonterminalId, Occurrence, Rule, Symbol, sets};

/// How many symbols rewriting may write. Substitution can double a grammar with each nonterminal.
pub const MOST_SYMBOLS: usize = 1_000_000;
const MOST_PRIMES: usize = 4;

/// With the written nonterminal whose rules broke the limit.
pub struct TooLarge(pub NonterminalId);

pub type Body = Vec<Symbol>;

#[derive(Clone)]
struct Head {
    name: String,
    /// The written nonterminal that it stems from.
    origin: NonterminalId,
    /// Empty once it is dropped.
    bodies: Vec<Body>,
}

/// `parens(expr*)` as `parens_expr_star`, which textbook notation can spell.
fn in_words(instance: &str) -> String {
    let spelled = instance.replace('?', " opt").replace('*', " star").replace('+', " plus");
    let words = spelled.split(|character: char| !character.is_alphanumeric());
    let words: Vec<&str> = words.filter(|word| !word.is_empty()).collect();
    if words.is_empty() { "instance".to_owned() } else { words.join("_") }
}

/// The written symbols keep their ids.
#[derive(Clone)]
pub struct Draft<'a> {
    pub written: &'a Grammar,
    heads: Vec<Head>,
    taken: HashSet<String>,
    spent: usize,
}

impl<'a> Draft<'a> {
    /// Leaves out the augmenting rule and mid-rule actions.
    pub fn new(written: &'a Grammar) -> Self {
        let is_kept = |id: NonterminalId| {
            let is_action = written[id].rules.iter().any(|&rule| written[rule].mid_rule.is_some());
            id != NonterminalId::ACCEPT && !is_action
        };
        let kept: Vec<bool> = written.nonterminal_ids().map(is_kept).collect();
        let body = |rule: &Rule| {
            let symbols = rule.rhs.iter().map(|part| part.symbol);
            symbols.filter(|&one| nonterminal(one).is_none_or(|id| kept[id.index()])).collect()
        };
        let head = |id: NonterminalId| {
            let rules = written[id].rules.iter().filter(|_| kept[id.index()]);
            let bodies = rules.map(|&rule| body(&written[rule])).collect();
            Head { name: written[id].name.clone(), origin: id, bodies }
        };
        let mut heads: Vec<Head> = written.nonterminal_ids().map(head).collect();
        let terminals = written.terminals.iter().map(|terminal| spelling(&terminal.name));
        let mut taken: HashSet<String> =
            terminals.chain(heads.iter().map(|head| head.name.clone())).collect();
        for head in heads.iter_mut().filter(|head| written[head.origin].instance.is_some()) {
            let stem = in_words(&head.name);
            head.name = stem.clone();
            let mut number = 1;
            while !taken.insert(head.name.clone()) {
                number += 1;
                head.name = format!("{stem}_{number}");
            }
        }
        Self { written, heads, taken, spent: 0 }
    }

    pub fn ids(&self) -> impl Iterator<Item = NonterminalId> + use<> {
        (0..self.heads.len()).map(NonterminalId::new)
    }

    pub fn name(&self, id: NonterminalId) -> &str {
        &self.heads[id.index()].name
    }

    /// Orders the start symbol first, the others as their rules were written, and each new
    /// nonterminal after the one it stems from.
    pub fn place(&self, id: NonterminalId) -> impl Ord + use<> {
        let origin = self.heads[id.index()].origin;
        (origin != self.written.start, self.written[origin].span, origin, id)
    }

    /// A new nonterminal without rules: `E'` for `E`, or the next such name that is free.
    pub fn add_primed(&mut self, parent: NonterminalId) -> NonterminalId {
        let origin = self.heads[parent.index()].origin;
        let stem = self.name(origin).to_owned();
        let primed = (1..=MOST_PRIMES).map(|count| stem.clone() + &"'".repeat(count));
        let (bare, closing) = match stem.trim_end_matches('\'').strip_suffix('>') {
            Some(inside) => (inside, ">"),
            None => (stem.trim_end_matches('\''), ""),
        };
        let numbered = (MOST_PRIMES + 1..).map(|count| format!("{bare}_{count}{closing}'"));
        let name = primed.chain(numbered).find(|name| !self.taken.contains(name));
        let name = name.expect("there is no end of numbered names");
        self.taken.insert(name.clone());
        self.heads.push(Head { name, origin, bodies: Vec::new() });
        NonterminalId::new(self.heads.len() - 1)
    }

    /// Every body that can make the grammar grow is made here, where it counts against the limit.
    pub fn join(
        &mut self,
        head: NonterminalId,
        front: &[Symbol],
        back: &[Symbol],
    ) -> Result<Body, TooLarge> {
        self.spent += front.len() + back.len() + 1;
        match self.spent <= MOST_SYMBOLS {
            true => Ok([front, back].concat()),
            false => Err(TooLarge(self.heads[head.index()].origin)),
        }
    }

    pub fn nullable(&self) -> Vec<bool> {
        let (mut grammar, nowhere) = (Grammar::default(), Span::default());
        self.ids().skip(1).for_each(|_| _ = grammar.add_nonterminal("", nowhere));
        for id in self.ids() {
            for body in &self[id] {
                let rhs = body.iter().map(|&symbol| Occurrence::new(symbol, nowhere));
                grammar.add_rule(Rule::new(id, rhs.collect(), nowhere));
            }
        }
        sets::nullable(&grammar)
    }

    /// The start symbols and what they do not lead to: these stay even if nothing uses them.
    pub fn roots(&self) -> Vec<NonterminalId> {
        let starts: Vec<_> = self.written.starts().map(|start| start.symbol).collect();
        let reached = self.reached(&starts);
        self.ids().filter(|id| !reached[id.index()]).chain(starts).collect()
    }

    fn reached(&self, roots: &[NonterminalId]) -> Vec<bool> {
        let (mut reached, mut pending) = (vec![false; self.heads.len()], roots.to_vec());
        while let Some(id) = pending.pop() {
            if !std::mem::replace(&mut reached[id.index()], true) {
                pending.extend(self[id].iter().flatten().copied().filter_map(nonterminal));
            }
        }
        reached
    }

    /// Drops rules that use a nonterminal without rules, which would read back as a terminal;
    /// then repeated rules, and the nonterminals that have fallen out of use.
    pub fn tidy(&mut self, roots: &[NonterminalId]) {
        let mut users = vec![IndexSet::new(); self.heads.len()];
        for id in self.ids() {
            for used in self[id].iter().flatten().copied().filter_map(nonterminal) {
                users[used.index()].insert(id);
            }
        }
        let mut gone: Vec<_> = self.ids().filter(|&id| self[id].is_empty()).collect();
        while let Some(id) = gone.pop() {
            for &user in &users[id.index()] {
                let had_rules = !self[user].is_empty();
                self[user].retain(|body| !body.contains(&Symbol::Nonterminal(id)));
                gone.extend((had_rules && self[user].is_empty()).then_some(user));
            }
        }
        let reached = self.reached(roots);
        for id in self.ids() {
            let bodies = std::mem::take(&mut self[id]);
            if reached[id.index()] {
                self[id] = distinct(bodies);
            }
        }
    }
}

impl Index<NonterminalId> for Draft<'_> {
    type Output = Vec<Body>;

    fn index(&self, id: NonterminalId) -> &Vec<Body> {
        &self.heads[id.index()].bodies
    }
}

impl IndexMut<NonterminalId> for Draft<'_> {
    fn index_mut(&mut self, id: NonterminalId) -> &mut Vec<Body> {
        &mut self.heads[id.index()].bodies
    }
}

pub fn distinct(bodies: Vec<Body>) -> Vec<Body> {
    IndexSet::<Body>::from_iter(bodies).into_iter().collect()
}

pub fn nonterminal(symbol: Symbol) -> Option<NonterminalId> {
    match symbol {
        Symbol::Nonterminal(id) => Some(id),
        Symbol::Terminal(_) => None,
    }
}

/// A terminal without quotes.
pub fn spelling(name: &Name) -> String {
    let text = match name {
        Name::Identifier(text) | Name::String(text) => text.clone(),
        Name::Character(character) => character.to_string(),
    };
    let shown = |c: char| if c.is_control() { c.escape_debug().to_string() } else { c.to_string() };
    text.chars().map(shown).collect()
}
