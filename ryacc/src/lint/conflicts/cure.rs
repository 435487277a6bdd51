//! The likely cure for a conflict, from the shape of its rules and of its example.

use indexmap::IndexSet;

use super::listed;
use super::methods::StrongerMethods;
use crate::automaton::{Item, Method};
use crate::counterexample::{Counterexample, Likeness, Move, Rivals};
use crate::grammar::{Grammar, Notation, RuleId, Symbol, TerminalId};

pub struct Case<'a> {
    pub grammar: &'a Grammar,
    pub rivals: Rivals,
    pub example: Option<&'a Counterexample>,
    /// The items that can shift the token.
    pub shifts: &'a [Item],
    /// Every token on which the same reductions are in conflict.
    pub tokens: &'a IndexSet<TerminalId>,
}

impl Case<'_> {
    pub fn cure(&self, methods: &StrongerMethods) -> String {
        let likeness = self.example.map(|example| example.likeness);
        // Where one prefix allows both moves, no method with one token of lookahead can choose.
        if !matches!(likeness, Some(Likeness::Unifying | Likeness::CommonPrefix))
            && let Some(method) = methods.curing(self.rivals)
        {
            let cause = match method {
                Method::Ielr => "only LALR's merging of states causes this",
                _ => "only the coarse lookaheads of this method cause this",
            };
            return match self.grammar.notation {
                Notation::Yacc => format!("{cause}: write `%define lr.type {}`", method.name()),
                Notation::Textbook => format!("{cause}: try `--method {}`", method.name()),
            };
        }
        let reduced = self.rivals.moves.iter().filter_map(|&one| match one {
            Move::Shift => None,
            Move::Reduce(rule) => Some(rule),
        });
        let reduced: Vec<RuleId> = reduced.collect();
        let actions = reduced.iter().filter(|&&rule| self.grammar[rule].mid_rule.is_some()).count();
        if let (&[rule], Notation::Yacc) = (&*reduced, self.grammar.notation)
            && likeness == Some(Likeness::Unifying)
            && let Some(cure) = super::operator::cure(self.grammar, rule)
        {
            return cure;
        }
        match (&*reduced, likeness == Some(Likeness::Unifying)) {
            (_, false) if actions == 2 => "each mid-rule action is a rule of its own, even if they read the same:\n\
                move them to where the rules differ, or let both use one empty rule that holds the action"
                .to_owned(),
            (_, false) if actions == 1 => format!(
                "a mid-rule action makes the parser choose its rule before it has read {}:\n\
                 move the action to where the rules differ, or to the end",
                self.name(self.rivals.token)
            ),
            (&[_], true) if self.grammar.notation == Notation::Textbook => {
                "the grammar is ambiguous: change the rules so that only one derivation is left,\n\
                 as by a nonterminal for each level of precedence"
                    .to_owned()
            }
            (_, false) if self.grammar.notation == Notation::Textbook => self.more_lookahead(&reduced),
            (&[rule], false) if self.is_operator(rule) => self.precedence(rule),
            (_, false) => self.more_lookahead(&reduced),
            (&[rule], true) if actions == 0 => self.precedence(rule),
            (&[first, second], true) if self.grammar[first].lhs == self.grammar[second].lhs => {
                "both rules match the same input: remove one, or make them differ".to_owned()
            }
            (_, true) => "the grammar is ambiguous, and precedence cannot settle this:\n\
                change the rules so that only one of the two derivations is left"
                .to_owned(),
        }
    }

    fn more_lookahead(&self, reduced: &[RuleId]) -> String {
        let list = &self.grammar[self.grammar[reduced[0]].lhs].name;
        if reduced.len() == 1
            && self.grammar[reduced[0]].rhs.len() == 1
            && list.starts_with(&format!("separated_list({}, ", self.name(self.rivals.token)))
        {
            return "the list must end before the parser sees what follows its separator:\n\
                use `separated_nonempty_list`, and give the empty list an alternative of its own"
                .to_owned();
        }
        let head = |rule: RuleId| &self.grammar[self.grammar[rule].lhs].name;
        let delay = match *reduced {
            [first, second] if head(first) != head(second) => {
                format!("use one nonterminal for both `{}` and `{}`", head(first), head(second))
            }
            _ if self.can_inline(reduced[0]) => format!(
                "write out the alternatives of `{0}` where it is used, as `%inline {0}` does",
                head(reduced[0])
            ),
            _ => format!("write out the alternatives of `{}` where it is used", head(reduced[0])),
        };
        format!(
            "no ambiguity was found, but the choice needs more than one token of lookahead:\n\
             {delay}, so that it is made later,\n\
             or let the scanner return a different token for each case"
        )
    }

    fn can_inline(&self, rule: RuleId) -> bool {
        let (grammar, head) = (self.grammar, self.grammar[rule].lhs);
        let mut parts = grammar[head].rules.iter().flat_map(|&rule| &grammar[rule].rhs);
        grammar.notation == Notation::Yacc
            && head != grammar.start
            && !grammar[head].name.starts_with('$')
            && parts.all(|part| part.symbol != Symbol::Nonterminal(head))
    }

    fn precedence(&self, rule: RuleId) -> String {
        let (grammar, token) = (self.grammar, self.rivals.token);
        let name = self.name(token);
        let is_declared = |token: TerminalId| grammar[token].precedence.is_some();
        if token == TerminalId::END && name == "$end" {
            return format!(
                "change `{}` so that it cannot repeat for ever",
                grammar.rule_text(rule, None)
            );
        }
        let Some(own) = grammar[rule].precedence_token else {
            let head = &grammar[grammar[rule].lhs];
            if head.instance.as_ref().is_some_and(|instance| instance.template.is_none()) {
                return format!(
                    "{name} can belong to `{}` or follow it: change the rule so that only one is left,\n\
                     or write a nonterminal in its place, whose rules can take a `%prec`",
                    head.name
                );
            }
            let marker = self.fresh_name(rule);
            let lines = if is_declared(token) {
                format!("`%precedence {marker}` above the line of {name}")
            } else {
                format!(
                    "`%precedence {marker}` and below it `%precedence {}`",
                    self.undeclared().join(" ")
                )
            };
            return format!(
                "to shift, end the rule with `%prec {marker}`, and declare\n{lines}; the other order reduces"
            );
        };
        let own_name = self.name(own);
        if is_declared(own) && is_declared(token) {
            return format!(
                "`%precedence` gives {name} no associativity: make it `%left` to reduce, or `%right` to shift"
            );
        }
        let is_operator = self.is_operator(rule);
        let keyword = if is_operator { "%left" } else { "%precedence" };
        if is_operator && self.tokens.len() > 1 {
            let mut lacking: Vec<_> =
                self.tokens.iter().copied().chain([own]).filter(|&one| !is_declared(one)).collect();
            lacking.sort_by_key(|&token| (grammar[token].rank, token));
            lacking.dedup();
            let lines = listed(
                lacking.iter().map(|&token| format!("`%left {}`", self.name(token))).collect(),
            );
            return format!(
                "give each operator a precedence, as in {lines};\na later line binds tighter, and `%right` groups to the right"
            );
        }
        match (is_declared(own), is_declared(token)) {
            _ if own == token => {
                format!("declare `%left {name}` to reduce, or `%right {name}` to shift")
            }
            (true, _) => format!(
                "declare `{keyword} {name}`: below the line of {own_name} to shift, above it to reduce"
            ),
            (_, true) => format!(
                "declare `{keyword} {own_name}`: above the line of {name} to shift, below it to reduce"
            ),
            _ => format!(
                "to shift, declare `{keyword} {own_name}` and below it `{keyword} {name}`; the other order reduces"
            ),
        }
    }

    /// Whether the rule ends in an operand which the token, as an infix or postfix operator, extends.
    fn is_operator(&self, rule: RuleId) -> bool {
        let grammar = self.grammar;
        let operand = Symbol::Nonterminal(grammar[rule].lhs);
        matches!(&*grammar[rule].rhs, [_, .., last] if last.symbol == operand)
            && self
                .shifts
                .iter()
                .any(|item| item.dot == 1 && grammar[item.rule].lhs == grammar[rule].lhs)
    }

    /// The token of this conflict, with its fellows if they are few, that have no precedence.
    fn undeclared(&self) -> Vec<String> {
        let lacking = self
            .tokens
            .iter()
            .filter(|&&token| token != TerminalId::END && self.grammar[token].precedence.is_none());
        let names: Vec<String> = lacking.map(|&token| self.name(token)).collect();
        if names.len() > super::PARTS_SHOWN { vec![self.name(self.rivals.token)] } else { names }
    }

    /// A name for `%prec` that the grammar does not use.
    fn fresh_name(&self, rule: RuleId) -> String {
        let grammar = self.grammar;
        let head = &grammar[grammar[rule].lhs];
        let template = head.instance.as_ref().and_then(|instance| instance.template.as_ref());
        let mut name = format!("END_OF_{}", template.unwrap_or(&head.name).to_uppercase());
        while grammar.terminal_ids().any(|token| self.name(token) == name)
            || grammar.nonterminals.iter().any(|other| other.name == name)
        {
            name.push('_');
        }
        name
    }

    fn name(&self, token: TerminalId) -> String {
        self.grammar[token].name.to_string()
    }
}
