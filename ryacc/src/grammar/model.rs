//! Symbols, rules and types.

use std::ops::Index;

use yy_common::define_id;
use yy_common::source::Span;

use super::{Associativity, Name};
use crate::spec::Expectation;
use crate::spec::templates::{Instance, Supplied};

define_id! { pub struct TerminalId; }
define_id! { pub struct NonterminalId; }
define_id! { pub struct RuleId; }
define_id! { pub struct TypeId; }

impl TerminalId {
    pub const END: Self = Self::new(0);
    pub const ERROR: Self = Self::new(1);
    /// Any token that the grammar does not have.
    pub const UNDEFINED: Self = Self::new(2);

    /// Whether every grammar has this terminal.
    pub fn is_predefined(self) -> bool {
        self <= Self::UNDEFINED
    }
}

impl NonterminalId {
    pub const ACCEPT: Self = Self::new(0);
}

impl RuleId {
    /// `$accept: start $end`.
    pub const ACCEPT: Self = Self::new(0);
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Symbol {
    Terminal(TerminalId),
    Nonterminal(NonterminalId),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Precedence {
    /// Higher binds tighter.
    pub level: u32,
    pub associativity: Associativity,
    /// The token in its precedence declaration.
    pub span: Span,
}

#[derive(Clone, Debug)]
pub struct Terminal {
    /// `$end`, `error` and `$undefined` for the first three; a token numbered 0 renames the first.
    pub name: Name,
    /// Without quotes.
    pub alias: Option<String>,
    /// The number that its declaration gives it.
    pub number: Option<u32>,
    /// Where the file first names it; empty if it never does.
    pub span: Span,
    pub precedence: Option<Precedence>,
    pub ty: Option<TypeId>,
    /// Its place in the order in which the file first names tokens; those never named come last.
    pub rank: usize,
    pub fallback: Option<Fallback>,
}

/// What a keyword counts as where it cannot stand as itself.
#[derive(Clone, Copy, Debug)]
pub struct Fallback {
    pub name: TerminalId,
    /// Where the two stand in `%fallback`.
    pub name_span: Span,
    pub keyword_span: Span,
}

impl Terminal {
    /// What a message at run time calls it.
    pub fn display(&self) -> String {
        match (&self.alias, &self.name) {
            (Some(alias), _) => alias.clone(),
            _ if self.number == Some(0) => "end of input".to_owned(),
            (_, Name::Identifier(name)) if name == "$undefined" => "invalid token".to_owned(),
            (_, Name::String(text)) => format!("'{}'", text.escape_debug()).replace("\\\"", "\""),
            (_, name) => name.to_string(),
        }
    }
}

#[derive(Clone, Debug)]
pub struct Nonterminal {
    /// `$@1`, `$@2`, ... for mid-rule actions.
    pub name: String,
    /// The head of its first rule.
    pub span: Span,
    pub ty: Option<TypeId>,
    /// In rising order.
    pub rules: Vec<RuleId>,
    /// For `expr*` or `parens(expr)`, whose `span` is then its first use.
    pub instance: Option<Instance>,
    /// Whether `%inline` names it.
    pub is_inline: bool,
}

/// A value's type. `()` is never one: a symbol of that type has none.
#[derive(Clone, Debug)]
pub struct Type {
    /// On one line, evenly spaced, and with a `%union` tag resolved.
    pub text: String,
    /// Where it is first written.
    pub span: Span,
    /// The Rust for the type of an instance, which `span` does not spell out.
    pub composed: Option<String>,
}

/// A symbol where it stands in a rule.
#[derive(Clone, Copy, Debug)]
pub struct Occurrence {
    pub symbol: Symbol,
    pub span: Span,
    /// The name inside `[ ]`.
    pub label: Option<Span>,
}

/// Where a mid-rule action stands. Its rule is dropped whenever the host is.
#[derive(Clone, Copy, Debug)]
pub struct MidRule {
    pub host: RuleId,
    /// Its index in the host's `rhs`, which is the number of symbols before it.
    pub position: usize,
}

#[derive(Clone, Debug)]
pub struct Rule {
    pub lhs: NonterminalId,
    /// The name inside `[ ]` after the head.
    pub lhs_label: Option<Span>,
    pub rhs: Vec<Occurrence>,
    /// The alternative without its final action; the `:` or `|` of one with nothing else in it.
    pub span: Span,
    /// The token whose precedence the rule takes: that of `%prec`, or else its last.
    pub precedence_token: Option<TerminalId>,
    /// Whether that is by `%prec`.
    pub has_prec: bool,
    /// With its braces.
    pub action: Option<Span>,
    /// In place of an action, for the rules of `x?`, `x*` and the like.
    pub supplied: Option<Supplied>,
    pub mid_rule: Option<MidRule>,
    pub expect: Expectation,
}

/// How a grammar was written, and so how its rules are shown.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Notation {
    #[default]
    Yacc,
    /// `E -> E + T | T`
    Textbook,
}

#[derive(Clone, Debug)]
pub struct Grammar {
    pub notation: Notation,
    pub terminals: Vec<Terminal>,
    pub nonterminals: Vec<Nonterminal>,
    pub rules: Vec<Rule>,
    /// What the rules were made from, if any symbol was inlined.
    pub inlining: Option<Box<super::inline::Inlining>>,
    pub types: Vec<Type>,
    /// Each `%union` tag with its type, for `$<tag>n`.
    pub tags: Vec<(String, Option<TypeId>)>,
    /// Where a parse begins: the first of [`Grammar::starts`], unless a command chose another.
    pub start: NonterminalId,
}

impl Grammar {
    pub fn terminal_ids(&self) -> impl Iterator<Item = TerminalId> + use<> {
        (0..self.terminals.len()).map(TerminalId::new)
    }

    pub fn nonterminal_ids(&self) -> impl Iterator<Item = NonterminalId> + use<> {
        (0..self.nonterminals.len()).map(NonterminalId::new)
    }

    pub fn rule_ids(&self) -> impl Iterator<Item = RuleId> + use<> {
        (0..self.rules.len()).map(RuleId::new)
    }

    pub fn type_of(&self, symbol: Symbol) -> Option<TypeId> {
        match symbol {
            Symbol::Terminal(terminal) => self[terminal].ty,
            Symbol::Nonterminal(nonterminal) => self[nonterminal].ty,
        }
    }

    /// As the grammar writes it: `expr`, `NUM`, `'+'`.
    pub fn name(&self, symbol: Symbol) -> String {
        match symbol {
            Symbol::Terminal(terminal) => self[terminal].name.to_string(),
            Symbol::Nonterminal(nonterminal) => self[nonterminal].name.clone(),
        }
    }

    /// Whether it stands on the right of any rule.
    pub fn uses(&self, symbol: Symbol) -> bool {
        self.rules.iter().flat_map(|rule| &rule.rhs).any(|part| part.symbol == symbol)
    }

    pub fn precedence(&self, rule: RuleId) -> Option<Precedence> {
        self[self[rule].precedence_token?].precedence
    }

    /// `expr: expr '+' expr`, with a `•` before the symbol at `dot`.
    pub fn rule_text(&self, rule: RuleId, dot: Option<usize>) -> String {
        let rule = &self[rule];
        let mut words: Vec<String> = rule.rhs.iter().map(|part| self.name(part.symbol)).collect();
        let (arrow, empty) = match self.notation {
            Notation::Yacc => (":", "%empty"),
            Notation::Textbook => (" ->", "ε"),
        };
        if words.is_empty() {
            words.push(empty.to_owned());
        }
        if let Some(dot) = dot {
            words.insert(if rule.rhs.is_empty() { 1 } else { dot }, "•".to_owned());
        }
        if rule.lhs == NonterminalId::ACCEPT && self.has_several_starts() {
            words.remove(usize::from(dot == Some(0)));
        }
        format!("{}{arrow} {}", self[rule.lhs].name, words.join(" "))
    }
}

macro_rules! index_by {
    ($($id:ty => $field:ident: $output:ty),*) => {$(
        impl Index<$id> for Grammar {
            type Output = $output;

            #[inline(always)]
            fn index(&self, id: $id) -> &$output {
                &self.$field.as_slice()[id.index()]
            }
        }
    )*};
}

index_by! {
    TerminalId => terminals: Terminal,
    NonterminalId => nonterminals: Nonterminal,
    RuleId => rules: Rule,
    TypeId => types: Type
}
