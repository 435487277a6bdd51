//! Gathers what a file says about each name, and finds where it contradicts itself.

use std::collections::HashMap;

use indexmap::IndexMap;
use yy_common::diagnostic::{Diagnostic, Diagnostics};
use yy_common::source::Span;

use super::{Name, Precedence};
use crate::spec::syntax::*;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Class {
    Token,
    Nonterminal,
}

#[derive(Debug, Default)]
pub struct Facts {
    /// With the place that settled it.
    pub class: Option<(Class, Span)>,
    pub first_named: Option<Span>,
    /// Its first `%token` or `%nterm`.
    pub declared: Option<Span>,
    pub first_head: Option<Span>,
    pub ty: Option<TypeText>,
    pub precedence: Option<Precedence>,
    pub number: Option<u32>,
    pub alias: Option<String>,
    /// Where its alias is first written.
    pub alias_named: Option<Span>,
}

impl Facts {
    pub fn is_token(&self) -> bool {
        matches!(self.class, Some((Class::Token, _)))
    }

    /// Bison numbers symbols in the order of these places.
    pub fn place(&self) -> Span {
        let own = self.first_head.or(self.declared).or(self.first_named).unwrap_or_default();
        self.alias_named.map_or(own, |alias| own.min(alias))
    }
}

pub struct Symbols<'a> {
    /// In the order in which the file first names them. An alias has no entry of its own.
    pub facts: IndexMap<Name, Facts>,
    /// Other spellings of a token.
    synonyms: HashMap<Name, Name>,
    diagnostics: &'a mut Diagnostics,
    /// Whether some symbol is both a token and a nonterminal.
    pub confused: bool,
}

pub fn error_token() -> Name {
    Name::Identifier("error".to_owned())
}

impl<'a> Symbols<'a> {
    pub fn gather(syntax: &Syntax, diagnostics: &'a mut Diagnostics) -> Self {
        let synonyms = HashMap::from([(Name::Identifier("YYerror".to_owned()), error_token())]);
        let mut symbols = Self { facts: IndexMap::new(), synonyms, diagnostics, confused: false };
        symbols.find_aliases(syntax);
        let mut level = 0;
        for entry in &syntax.entries {
            match entry {
                Entry::Declaration(Declaration { kind: DeclarationKind::Fallback, .. }) => {}
                Entry::Declaration(declaration) => {
                    level += u32::from(matches!(declaration.kind, DeclarationKind::Precedence(_)));
                    // `%inline` may name a `%rule`, so it makes no symbol unless it gives a type.
                    let counts = |one: &&Declared| {
                        declaration.kind != DeclarationKind::Inline || one.ty.is_some()
                    };
                    for declared in declaration.symbols.iter().filter(counts) {
                        symbols.declare(declaration.kind, declared, level);
                    }
                }
                Entry::Rule(group) => symbols.rule_group(group),
            }
        }
        symbols
    }

    /// The index in `facts` of a name that the file mentions.
    pub fn index(&self, name: &Name) -> usize {
        let name = self.synonyms.get(name).unwrap_or(name);
        self.facts.get_index_of(name).expect("every mention has been gathered")
    }

    /// The facts of a name that the file mentions, and the name that they go by.
    pub fn get(&self, name: &Name) -> (&Name, &Facts) {
        self.facts.get_index(self.index(name)).expect("the index has just been found")
    }

    /// A string may be used before the declaration that makes it an alias.
    fn find_aliases(&mut self, syntax: &Syntax) {
        let mut alias_of: HashMap<&Name, &Name> = HashMap::new();
        for declared in syntax.declarations().flat_map(|declaration| &declaration.symbols) {
            let (token, Some(alias)) = (&declared.symbol.name, &declared.alias) else { continue };
            let message = match (self.synonyms.get(&alias.name), alias_of.get(token)) {
                (Some(owner), _) if owner == token => continue,
                (Some(owner), _) => format!("{} is already the alias of `{owner}`", alias.name),
                (_, Some(first)) => format!("`{token}` already has the alias {first}"),
                (None, None) => {
                    self.synonyms.insert(alias.name.clone(), token.clone());
                    alias_of.insert(token, &alias.name);
                    continue;
                }
            };
            let warning = Diagnostic::warning(alias.span, message).category("other");
            self.diagnostics.push(warning.help("give each token one alias of its own"));
        }
    }

    fn mention(&mut self, mention: &Mention) -> usize {
        let name = self.synonyms.get(&mention.name).unwrap_or(&mention.name);
        let index = self.facts.get_index_of(name).unwrap_or_else(|| {
            let is_token = match name {
                Name::Identifier(name) => matches!(&**name, "error" | "YYEOF" | "YYUNDEF"),
                _ => true,
            };
            let class = is_token.then_some((Class::Token, mention.span));
            self.facts.insert_full(name.clone(), Facts { class, ..Facts::default() }).0
        });
        let facts = &mut self.facts[index];
        match &mention.name {
            Name::String(alias) if *name != mention.name => {
                facts.alias.get_or_insert_with(|| alias.clone());
                facts.alias_named.get_or_insert(mention.span)
            }
            _ => facts.first_named.get_or_insert(mention.span),
        };
        index
    }

    fn classify(&mut self, mention: &Mention, class: Class) -> usize {
        let index = self.mention(mention);
        let (known, place) = *self.facts[index].class.get_or_insert((class, mention.span));
        if known != class {
            let name = &mention.name;
            let (message, help) = match known {
                Class::Token => {
                    ("is a token, and cannot have rules", "rename the token or the rule")
                }
                Class::Nonterminal => {
                    ("is a nonterminal, and cannot be a token", "use a name that has no rules")
                }
            };
            let mut fault = Diagnostic::error(mention.span, format!("`{name}` {message}"));
            if place != mention.span {
                fault = fault.also(place, "it becomes one here");
            }
            self.diagnostics.push(fault.help(help));
            self.confused = true;
        }
        index
    }

    fn declare(&mut self, kind: DeclarationKind, declared: &Declared, level: u32) {
        let Mention { name, span } = &declared.symbol;
        let index = match kind {
            DeclarationKind::Token | DeclarationKind::Precedence(_) => {
                self.classify(&declared.symbol, Class::Token)
            }
            DeclarationKind::Nonterminal => self.classify(&declared.symbol, Class::Nonterminal),
            _ => self.mention(&declared.symbol),
        };
        if let Some(alias) = &declared.alias {
            self.mention(alias);
        }
        let facts = &mut self.facts[index];
        let mut twice = |what: &str, first: Span| {
            let fault = Diagnostic::error(*span, format!("`{name}` is given {what}"));
            self.diagnostics.push(fault.also(first, "the first").help("remove one"));
        };
        match kind {
            DeclarationKind::Token | DeclarationKind::Nonterminal => {
                facts.declared.get_or_insert(*span);
            }
            DeclarationKind::Precedence(associativity) => match facts.precedence {
                Some(first) => twice("a precedence twice", first.span),
                None => facts.precedence = Some(Precedence { level, associativity, span: *span }),
            },
            _ => {}
        }
        if let Some(ty) = &declared.ty {
            let first = facts.ty.get_or_insert_with(|| ty.clone());
            if first.text != ty.text {
                twice("two types", first.span);
            }
        }
        if let Some(number) = declared.number
            && *facts.number.get_or_insert(number) != number
        {
            twice("two numbers", facts.place());
        }
    }

    fn rule_group(&mut self, group: &RuleGroup) {
        let index = self.classify(&group.lhs, Class::Nonterminal);
        self.facts[index].first_head.get_or_insert(group.lhs.span);
        for alternative in &group.alternatives {
            for symbol in alternative.symbols() {
                self.mention(symbol);
            }
            let Some(token) = &alternative.precedence else { continue };
            let index = self.mention(token);
            if self.facts[index].class.is_none() {
                let message = format!("`{}` after `%prec` is not declared", token.name);
                let help = format!("give it a precedence, as in `%precedence {}`", token.name);
                let warning = Diagnostic::warning(token.span, message).category("other");
                self.diagnostics.push(warning.help(help));
            }
            self.classify(token, Class::Token);
        }
    }
}
