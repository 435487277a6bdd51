//! Refuses the references that inlining would leave with nothing to name.

use yy_common::diagnostic::Diagnostic;
use yy_common::source::Source;

use crate::emit::references::{Reference, Subject, Visible};
use crate::grammar::{Grammar, NonterminalId, Rule, Symbol};

pub struct Reach<'a> {
    grammar: &'a Grammar,
    has_inline: bool,
    /// By nonterminal: the nearest inline symbol that can lie under it, and how many lie between.
    nearest: Vec<Option<(usize, NonterminalId)>>,
}

impl<'a> Reach<'a> {
    pub fn new(grammar: &'a Grammar) -> Self {
        let mut nearest = vec![None; grammar.nonterminals.len()];
        let has_inline = grammar.nonterminals.iter().any(|symbol| symbol.is_inline);
        let mut pending: Vec<_> = grammar.nonterminal_ids().filter(|_| has_inline).collect();
        while let Some(head) = pending.pop() {
            for &rule in &grammar[head].rules {
                let mut under = nearest[head.index()];
                for part in &grammar[rule].rhs {
                    if let (Symbol::Nonterminal(id), Some(found)) = (part.symbol, under)
                        && nearest[id.index()].is_none_or(|known| found < known)
                    {
                        nearest[id.index()] = under;
                        pending.push(id);
                    }
                    let further = under.map(|(between, symbol)| (between + 1, symbol));
                    under = grammar.inline_symbol(part).map(|symbol| (0, symbol)).or(further);
                }
            }
        }
        Self { grammar, has_inline, nearest }
    }

    /// Whether the places of an action's symbols on the stack differ from copy to copy.
    pub fn varies(&self, visible: &Visible<'_>) -> bool {
        let Some(rule) = visible.rule.filter(|_| self.has_inline) else { return false };
        // The instances of a `%rule` share one text, so it must suit any of them.
        self.grammar[self.head(rule)].instance.is_some()
            || self.grammar[rule.lhs].is_inline
            || visible.symbols.iter().any(|part| self.grammar.inline_symbol(part).is_some())
    }

    /// That of the host, for a mid-rule action.
    fn head(&self, rule: &Rule) -> NonterminalId {
        rule.mid_rule.map_or(rule.lhs, |mid| self.grammar[mid.host].lhs)
    }

    pub fn refusal(
        &self,
        source: &Source,
        visible: &Visible<'_>,
        reference: &Reference,
    ) -> Option<Diagnostic> {
        let (grammar, rule) = (self.grammar, visible.rule?);
        let Subject::Symbol(number) = reference.subject else { return None };
        let head = self.head(rule);
        let (symbol, why, cure) = if number > 0 {
            let symbol = grammar.inline_symbol(&visible.symbols[number as usize - 1])?;
            rule.mid_rule.filter(|_| !reference.is_location)?;
            (symbol, "has no value until the end of this rule", "use it in the last action")
        } else if grammar[head].is_inline {
            (head, "has no place of its own on the stack", "use the value in the rule that has it")
        } else {
            let (between, symbol) = self.nearest[head.index()]?;
            (between <= number.unsigned_abs()).then_some(())?;
            (symbol, "can lie under this rule, where it is not yet reduced", "use a `%field`")
        };
        let (text, name) = (source.slice(reference.span), &grammar[symbol].name);
        let message = format!("`{text}` cannot be used here: the inlined `{name}` {why}");
        let mut help = format!("{cure}, or remove `{name}` from `%inline`");
        if name.starts_with("separated_list(") {
            help += ";\na list that its separator may follow is inlined unasked, unlike `separated_nonempty_list`";
        }
        Some(Diagnostic::error(reference.span, message).help(help))
    }
}
