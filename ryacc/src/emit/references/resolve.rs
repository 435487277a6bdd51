//! Which symbol a reference means, and of what type that is.

use yy_common::diagnostic::Diagnostic;
use yy_common::source::Span;

use super::{Subject, Visible};
use crate::emit::scope::Scope;
use crate::emit::types::shown;
use crate::grammar::{Symbol, TypeId};
use crate::spec::normalise_type;
use crate::spec::templates::Instance;

type Fallible<T> = Result<T, Box<Diagnostic>>;

fn fault<T>(span: Span, message: String, help: impl Into<String>) -> Fallible<T> {
    Err(Box::new(Diagnostic::error(span, message).help(help)))
}

pub(super) struct Resolver<'a> {
    pub scope: &'a Scope<'a>,
    pub visible: &'a Visible<'a>,
    pub span: Span,
}

impl Resolver<'_> {
    fn text(&self) -> &str {
        self.scope.source.slice(self.span)
    }

    /// What the action's rule was made from.
    fn instance(&self) -> Option<&Instance> {
        let (grammar, rule) = (self.scope.grammar, self.visible.rule?);
        grammar[rule.mid_rule.map_or(rule, |mid| &grammar[mid.host]).lhs].instance.as_ref()
    }

    /// Whether it has no value in this instance of a `%rule`, but may have one in another.
    pub fn is_unit(&self, subject: Subject) -> bool {
        let Scope { source, grammar, .. } = *self.scope;
        let Some((instance, rule)) = self.instance().zip(self.visible.rule) else { return false };
        let part = match subject {
            Subject::Result => return grammar[rule.lhs].ty.is_none(),
            Subject::Symbol(number @ 1..) => self.visible.symbols[number as usize - 1],
            Subject::Symbol(_) => return false,
        };
        let is_made = matches!(part.symbol, Symbol::Nonterminal(id)
            if grammar[id].instance.is_some() || grammar[id].name.starts_with('$'));
        let is_parameter = instance.parameters.iter().any(|it| it.name == source.slice(part.span));
        grammar.type_of(part.symbol).is_none() && (is_made || is_parameter)
    }

    pub fn subject(&self, name: &str) -> Fallible<Subject> {
        let count = self.visible.symbols.len();
        match name.parse::<i32>() {
            _ if name == "$" => Ok(Subject::Result),
            _ if self.visible.rule.is_none() => {
                fault(self.span, "`%initial-action` has no symbols".into(), "use a `%field`")
            }
            Ok(number) if number as isize <= count as isize => Ok(Subject::Symbol(number as isize)),
            Ok(_) => {
                let plural = if count == 1 { "symbol stands" } else { "symbols stand" };
                let message =
                    format!("there is no `{}`: {count} {plural} before this action", self.text());
                fault(self.span, message, "count from 1; literals and mid-rule actions count too")
            }
            Err(_) => self.named(name),
        }
    }

    fn named(&self, name: &str) -> Fallible<Subject> {
        let Scope { source, grammar, .. } = *self.scope;
        let name_of = |label: Option<Span>, symbol| {
            label.map_or_else(|| grammar.name(symbol), |label| source.slice(label).to_owned())
        };
        let head = self.visible.rule.filter(|rule| rule.mid_rule.is_none());
        let head = head
            .map(|rule| (name_of(rule.lhs_label, Symbol::Nonterminal(rule.lhs)), Subject::Result));
        let symbols = self.visible.symbols.iter().zip(1..);
        let symbols = symbols
            .map(|(part, number)| (name_of(part.label, part.symbol), Subject::Symbol(number)));
        let known: Vec<(String, Subject)> = head.into_iter().chain(symbols).collect();
        let mut matching = known.iter().filter(|(known, _)| known == name);
        match (matching.next(), matching.next()) {
            (Some(&(_, subject)), None) => Ok(subject),
            (Some(_), Some(_)) => {
                let message = format!(
                    "`{}` is ambiguous: `{name}` stands more than once in this rule",
                    self.text()
                );
                fault(
                    self.span,
                    message,
                    format!("tell them apart with `{name}[left]` and `$left`, or use numbers"),
                )
            }
            (None, _) => {
                let fault = Diagnostic::error(
                    self.span,
                    format!("nothing before this action is named `{name}`"),
                );
                let names = known.iter().map(|(name, _)| name.as_str());
                let names = names.filter(|name| !name.ends_with(['?', '*', '+', ')']));
                Err(Box::new(fault.suggest(
                    name,
                    names,
                    format!("name a symbol with `symbol[{name}]`"),
                )))
            }
        }
    }

    pub fn ty(&self, subject: Subject, tag: Option<&str>) -> Fallible<TypeId> {
        let grammar = self.scope.grammar;
        let tagged = tag.map(|tag| self.tagged(tag)).transpose()?;
        let symbol = match (subject, self.visible.rule) {
            (Subject::Result, Some(rule)) => Symbol::Nonterminal(rule.lhs),
            (Subject::Result, None) => {
                return fault(self.span, "`%initial-action` has no value".into(), "use a `%field`");
            }
            (Subject::Symbol(number @ 1..), _) => self.visible.symbols[number as usize - 1].symbol,
            (Subject::Symbol(number), _) => {
                let message =
                    format!("the type of `{}` cannot be known from this rule", self.text());
                return tagged.map_or_else(
                    || fault(self.span, message, format!("write `$<Type>{number}`")),
                    Ok,
                );
            }
        };
        let name = grammar.name(symbol);
        match (grammar.type_of(symbol), symbol) {
            (Some(ty), _) if tagged.is_none_or(|tagged| tagged == ty) => Ok(ty),
            (Some(ty), _) => {
                let message = format!(
                    "`{name}` is of type `{}`, not `{}`",
                    grammar[ty].text,
                    shown(grammar, tagged)
                );
                fault(self.span, message, "leave out the `<...>`")
            }
            (None, _) if name.starts_with(['$', '@']) => fault(
                self.span,
                "this mid-rule action has no value".into(),
                "give it a type: `<Type>{ ... }`",
            ),
            (None, Symbol::Terminal(_)) => {
                let help = match name.as_str() {
                    "error" => "`error` never has one; the `yyerror` hook is told what went wrong"
                        .to_owned(),
                    _ if name.starts_with('\'') => {
                        format!("write `%token <char> {name}` to get the character")
                    }
                    _ => format!("write `%token <Type> {name}`"),
                };
                fault(
                    self.span,
                    format!("the token `{name}` has no value for `{}`", self.text()),
                    help,
                )
            }
            (None, Symbol::Nonterminal(id)) if grammar[id].instance.is_some() => fault(
                self.span,
                format!("`{name}` has no value for `{}`", self.text()),
                "give its `%rule` a type, as in `%rule name(X) <Type>:`, or its argument one",
            ),
            (None, Symbol::Nonterminal(_)) => fault(
                self.span,
                format!("`{name}` has no value for `{}`", self.text()),
                format!("write `%type <Type> {name}`"),
            ),
        }
    }

    fn tagged(&self, tag: &str) -> Fallible<TypeId> {
        let (grammar, tag) = (self.scope.grammar, normalise_type(tag));
        let parameter =
            self.instance().and_then(|of| of.parameters.iter().find(|it| it.name == tag));
        let tag = parameter.map_or(tag, |parameter| parameter.ty.clone());
        let member = grammar.tags.iter().find(|(name, _)| *name == tag).and_then(|&(_, ty)| ty);
        let found =
            member.or_else(|| grammar.types.iter().position(|ty| ty.text == tag).map(TypeId::new));
        let known = grammar
            .types
            .iter()
            .map(|ty| ty.text.as_str())
            .chain(grammar.tags.iter().map(|(name, _)| name.as_str()));
        let help = format!(
            "spell it as the symbol's declaration does; a mid-rule action is written `<{tag}>{{ ... }}`"
        );
        let fault = || {
            Diagnostic::error(self.span, format!("no symbol is of type `{tag}`"))
                .suggest(&tag, known, help)
        };
        found.ok_or_else(|| Box::new(fault()))
    }
}
