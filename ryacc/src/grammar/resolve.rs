//! From the syntax of a file to the grammar: numbers its symbols, and lifts mid-rule actions.

use std::collections::HashMap;

use yy_common::diagnostic::{Diagnostic, Diagnostics};
use yy_common::source::Span;

use super::symbols::{Facts, Symbols};
use super::*;
use crate::spec::Spec;
use crate::spec::syntax::{Alternative, Element, Part, RuleGroup, Syntax, TypeText};

/// The grammar as it is written, useless parts included.
pub struct Resolved {
    pub grammar: Grammar,
    /// Names that are neither declared nor given rules. They stand as nonterminals.
    pub undefined: Vec<NonterminalId>,
    confused: bool,
}

impl Resolved {
    /// The grammar, unless it lacks something without which further findings would be noise.
    pub fn into_whole_grammar(self) -> Option<Grammar> {
        let is_used = |&name: &NonterminalId| self.grammar.uses(Symbol::Nonterminal(name));
        (!self.confused && !self.undefined.iter().any(is_used)).then_some(self.grammar)
    }
}

pub fn resolve(spec: &Spec, diagnostics: &mut Diagnostics) -> Option<Resolved> {
    let syntax = &spec.syntax;
    let mut symbol_faults = Diagnostics::new();
    let symbols = Symbols::gather(syntax, &mut symbol_faults);
    let mut resolver = Resolver {
        syntax,
        symbols: &symbols,
        diagnostics,
        grammar: Grammar::default(),
        ids: vec![Symbol::Terminal(TerminalId::UNDEFINED); symbols.facts.len()],
        types: HashMap::new(),
        mid_rules: HashMap::new(),
    };
    resolver.grammar.reserve_starts(starts::named(syntax).len());
    resolver.add_tags();
    resolver.add_terminals();
    let undefined = resolver.add_nonterminals();
    for group in syntax.rule_groups() {
        group.alternatives.iter().for_each(|alternative| resolver.add_rule(group, alternative));
    }
    let starts = resolver.starts(spec.separator);
    let (mut grammar, confused) = (resolver.grammar, symbols.confused);
    diagnostics.extend(symbol_faults.into_sorted());
    fallback::resolve(syntax, &mut grammar, diagnostics);
    grammar.set_starts(&starts?);
    Some(Resolved { grammar, undefined, confused })
}

struct Resolver<'a> {
    syntax: &'a Syntax,
    symbols: &'a Symbols<'a>,
    diagnostics: &'a mut Diagnostics,
    grammar: Grammar,
    /// By index in `symbols.facts`.
    ids: Vec<Symbol>,
    /// By tag or text.
    types: HashMap<&'a str, Option<TypeId>>,
    /// By the head of its rule and its span: the instances of a `%rule` share the span.
    mid_rules: HashMap<(&'a Name, Span), NonterminalId>,
}

impl<'a> Resolver<'a> {
    fn symbol(&self, name: &Name) -> Symbol {
        self.ids[self.symbols.index(name)]
    }

    fn intern(&mut self, ty: Option<&'a TypeText>) -> Option<TypeId> {
        let TypeText { text, span, composed } = ty.filter(|ty| !matches!(&*ty.text, "" | "()"))?;
        let new = || Type { text: text.clone(), span: *span, composed: composed.clone() };
        let id = (*self.types.entry(text).or_insert_with(|| {
            self.grammar.types.push(new());
            Some(TypeId::new(self.grammar.types.len() - 1))
        }))?;
        // A fault in a type is best shown where the user spells it out.
        let known = &mut self.grammar.types[id.index()];
        if known.composed.is_some() && composed.is_none() && known.text == *text {
            *known = new();
        }
        Some(id)
    }

    /// All types first, so that a tag never captures the type of another member.
    fn add_tags(&mut self) {
        let members = &self.syntax.union_members;
        let types: Vec<_> = members.iter().map(|member| self.intern(Some(&member.ty))).collect();
        for (member, ty) in members.iter().zip(types) {
            self.types.insert(&member.tag, ty);
            self.grammar.tags.push((member.tag.clone(), ty));
        }
    }

    /// The tokens or the other symbols, each with its index, in Bison's order.
    fn in_order(&self, tokens: bool) -> Vec<(usize, (&'a Name, &'a Facts))> {
        let all = self.symbols.facts.iter().enumerate();
        let mut chosen: Vec<_> = all.filter(|(_, (_, facts))| facts.is_token() == tokens).collect();
        chosen.sort_by_key(|(_, (_, facts))| facts.place());
        chosen
    }

    fn add_terminals(&mut self) {
        let mut numbered: HashMap<u32, (&Name, Span)> = HashMap::new();
        for (index, (name, facts)) in self.in_order(true) {
            let named = facts.first_named.into_iter().chain(facts.alias_named).min();
            let span = named.unwrap_or_default();
            let predefined = match name {
                Name::Identifier(name) if name == "error" => Some(TerminalId::ERROR),
                Name::Identifier(name) if name == "YYUNDEF" => Some(TerminalId::UNDEFINED),
                Name::Identifier(name) if name == "YYEOF" => Some(TerminalId::END),
                _ => (facts.number == Some(0)).then_some(TerminalId::END),
            };
            if let Some(number) = facts.number
                && let Some((other, first)) = numbered.insert(number, (name, span))
            {
                let message = format!("`{name}` and `{other}` both have the number {number}");
                let fault = Diagnostic::error(span, message).also(first, "the other");
                self.diagnostics.push(fault.help("change or remove one number"));
            }
            let id = predefined.unwrap_or_else(|| self.grammar.add_terminal(name.clone(), span));
            let ty = self.intern(facts.ty.as_ref());
            let terminal = &mut self.grammar.terminals[id.index()];
            if facts.number == Some(0) {
                terminal.name = name.clone();
            }
            terminal.alias.clone_from(&facts.alias);
            terminal.number = facts.number.or(terminal.number);
            (terminal.span, terminal.precedence) = (span, facts.precedence);
            (terminal.ty, terminal.rank) = (ty, index);
            self.ids[index] = Symbol::Terminal(id);
        }
    }

    /// Gives the undefined ones. Mid-rule actions are numbered among the others, by their place.
    fn add_nonterminals(&mut self) -> Vec<NonterminalId> {
        let parts = |group: &'a RuleGroup| {
            let parts = group.alternatives.iter().flat_map(|rule| rule.split_action().0);
            parts.map(|part| (&group.lhs.name, part))
        };
        let mut actions = (self.syntax.rule_groups().flat_map(parts))
            .filter_map(|(head, part)| match &part.element {
                Element::Action { code, ty, .. } => Some(((head, *code), ty.as_ref())),
                Element::Symbol(_) | Element::Application(_) => None,
            })
            .peekable();
        let mut undefined = Vec::new();
        for (index, (name, facts)) in self.in_order(false) {
            while let Some((code, ty)) = actions.next_if(|&((_, code), _)| code < facts.place()) {
                self.add_mid_rule_symbol(code, ty);
            }
            let id = self.grammar.add_nonterminal(name.to_string(), facts.place());
            let ty = self.intern(facts.ty.as_ref().or(self.syntax.default_type.as_ref()));
            self.grammar.nonterminals[id.index()].ty = ty;
            self.ids[index] = Symbol::Nonterminal(id);
            undefined.extend(facts.class.is_none().then_some(id));
        }
        actions.for_each(|(code, ty)| self.add_mid_rule_symbol(code, ty));
        undefined
    }

    fn add_mid_rule_symbol(&mut self, key: (&'a Name, Span), ty: Option<&'a TypeText>) {
        let id = self.grammar.add_nonterminal(format!("$@{}", self.mid_rules.len() + 1), key.1);
        self.grammar.nonterminals[id.index()].ty = self.intern(ty);
        self.mid_rules.insert(key, id);
    }

    fn add_rule(&mut self, group: &RuleGroup, alternative: &Alternative) {
        let Symbol::Nonterminal(lhs) = self.symbol(&group.lhs.name) else { return };
        self.grammar.nonterminals[lhs.index()].instance.clone_from(&group.instance);
        let (body, action) = alternative.split_action();
        let is_action = |part: &&Part| matches!(part.element, Element::Action { .. });
        let host = RuleId::new(self.grammar.rules.len() + body.iter().filter(is_action).count());
        let mut rhs = Vec::with_capacity(body.len());
        for (position, part) in body.iter().enumerate() {
            let symbol = match part.element {
                Element::Symbol(ref mention) => self.symbol(&mention.name),
                // It is left only in a damaged file, of which no grammar comes.
                Element::Application(_) => continue,
                Element::Action { code, expect, .. } => {
                    let lhs = self.mid_rules[&(&group.lhs.name, code)];
                    self.grammar.add_rule(Rule {
                        lhs_label: part.label,
                        action: Some(code),
                        mid_rule: Some(MidRule { host, position }),
                        expect,
                        ..Rule::new(lhs, Vec::new(), code)
                    });
                    Symbol::Nonterminal(lhs)
                }
            };
            rhs.push(Occurrence { symbol, span: part.element.span(), label: part.label });
        }
        let terminal = |symbol: Symbol| match symbol {
            Symbol::Terminal(terminal) => Some(terminal),
            Symbol::Nonterminal(_) => None,
        };
        let precedence_token = match &alternative.precedence {
            Some(token) => terminal(self.symbol(&token.name)),
            None if self.syntax.only_explicit_precedence => None,
            None => rhs.iter().rev().find_map(|part| terminal(part.symbol)),
        };
        let symbols = rhs.iter().map(|part| part.span).reduce(Span::to);
        let span = symbols.or(alternative.empty).unwrap_or(alternative.span);
        self.grammar.add_rule(Rule {
            lhs_label: group.label,
            precedence_token,
            has_prec: alternative.precedence.is_some(),
            action: action.map(|part| part.element.span()),
            supplied: alternative.supplied,
            expect: alternative.expect,
            ..Rule::new(lhs, rhs, span)
        });
    }

    fn starts(&mut self, separator: Span) -> Option<Vec<(NonterminalId, Span)>> {
        let Some(first_group) = self.syntax.rule_groups().next() else {
            if !self.syntax.damaged {
                let fault = Diagnostic::error(separator, "the grammar has no rules");
                self.diagnostics.push(fault.help("write rules after this, such as `list: ITEM ;`"));
            }
            return None;
        };
        let (named, mut starts) = (starts::named(self.syntax), Vec::new());
        for start in named.iter().copied().chain(named.is_empty().then_some(&first_group.lhs)) {
            match self.symbol(&start.name) {
                Symbol::Nonterminal(symbol) => starts.push((symbol, start.span)),
                Symbol::Terminal(_) if named.is_empty() => {}
                Symbol::Terminal(_) => {
                    let message = format!("the start symbol `{}` is a token", start.name);
                    let help = "name a symbol that has rules";
                    self.diagnostics.push(Diagnostic::error(start.span, message).help(help));
                }
            }
        }
        (starts.len() == named.len().max(1)).then_some(starts)
    }
}
