//! `$$`, `$1`, `$name`, `$<Type>0` and their `@` forms, resolved against a rule.

use rlex::emit::ConditionNames;
use yy_common::code::snippet::Snippet;
use yy_common::code::tokens::Kind;
use yy_common::diagnostic::{Diagnostic, Diagnostics};
use yy_common::source::Span;

use super::action::Scope;
use super::types::shown;
use crate::grammar::{Occurrence, Rule, Symbol, TypeId};
use crate::spec::normalise_type;
use crate::spec::templates::Instance;

/// Whom a reference is about.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Subject {
    Result,
    /// As in `$n`; below 1 it lies under the rule.
    Symbol(isize),
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Reference {
    pub subject: Subject,
    /// The type of the value, and `None` for a location, a fault, or a `()` in an instance.
    pub ty: Option<TypeId>,
    pub is_faulty: bool,
    pub is_location: bool,
    pub span: Span,
    pub last_token: usize,
}

impl Reference {
    /// Whether it is a `$$` that stands alone as the action's last expression.
    pub fn is_bare_result(&self, code: &Snippet<'_>) -> bool {
        let first = code.tokens.partition_point(|token| token.span.start < self.span.start);
        let stands_alone = matches!(code.before(first, 1), "{" | ";" | "}")
            && self.last_token + 2 == code.tokens.len();
        self.subject == Subject::Result && !self.is_location && stands_alone
    }
}

/// What an action can name.
pub(super) struct Visible<'a> {
    /// The rule that the action ends; none for `%initial-action`.
    pub rule: Option<&'a Rule>,
    /// The symbols before the action: for a mid-rule action, those of its host.
    pub symbols: &'a [Occurrence],
}

impl Visible<'_> {
    /// Whether the value of `$number` stays on its stack.
    pub fn borrows(&self, number: isize) -> bool {
        number < 1 || self.rule.is_some_and(|rule| rule.mid_rule.is_some())
    }
}

type Fallible<T> = Result<T, Box<Diagnostic>>;

fn fault<T>(span: Span, message: String, help: impl Into<String>) -> Fallible<T> {
    Err(Box::new(Diagnostic::error(span, message).help(help)))
}

pub(super) fn find(
    scope: &Scope<'_>,
    visible: &Visible<'_>,
    code: &Snippet<'_>,
    diagnostics: &mut Diagnostics,
) -> Vec<Reference> {
    let mut found = Vec::new();
    for (index, written) in all_written(code) {
        let span = code.span_of(index, written.last_token);
        let resolver = Resolver { scope, visible, span };
        let is_location = code.text(index) == "@";
        let resolved = resolver.subject(written.name).and_then(|subject| match is_location {
            true => Ok((subject, None)),
            false if resolver.is_unit(subject) => Ok((subject, None)),
            false => Ok((subject, Some(resolver.ty(subject, written.tag)?))),
        });
        let is_faulty = resolved.is_err();
        let (subject, ty) =
            resolved.map_err(|fault| diagnostics.push(*fault)).unwrap_or((Subject::Result, None));
        found.push(Reference {
            subject,
            ty,
            is_faulty,
            is_location,
            span,
            last_token: written.last_token,
        });
    }
    found
}

/// The parts of an action that are ours and not Rust, in order.
pub(super) fn stand_ins(code: &Snippet<'_>) -> Vec<Span> {
    let mut spans: Vec<Span> =
        all_written(code).map(|(first, written)| code.span_of(first, written.last_token)).collect();
    spans.extend(ConditionNames::bare_begins(code));
    spans.sort();
    spans
}

/// Each reference, with the index of its first token.
fn all_written<'source>(
    code: &Snippet<'source>,
) -> impl Iterator<Item = (usize, Written<'source>)> {
    let mut from = 0;
    std::iter::from_fn(move || {
        let found =
            (from..code.tokens.len()).find_map(|index| Some((index, read(code, index)?)))?;
        from = found.1.last_token + 1;
        Some(found)
    })
}

struct Written<'source> {
    tag: Option<&'source str>,
    /// `$`, a number or a name.
    name: &'source str,
    last_token: usize,
}

fn read<'source>(code: &Snippet<'source>, sign: usize) -> Option<Written<'source>> {
    let follows_name =
        code.kind(sign.wrapping_sub(1)) == Some(Kind::Word) && code.is_joined(sign - 1);
    // `name@pattern` is Rust's own.
    if !(code.text(sign) == "$" || code.text(sign) == "@" && !follows_name) || !code.is_joined(sign)
    {
        return None;
    }
    let (mut next, mut tag) = (sign + 1, None);
    if code.text(next) == "<" {
        let mut depth = 0;
        let close = (next..code.tokens.len()).find(|&index| {
            depth += i32::from(code.text(index) == "<");
            depth -= i32::from(code.text(index) == ">" && code.before(index, 1) != "-");
            depth == 0
        })?;
        tag = Some(
            code.source.slice(Span::new(code.tokens[next].span.end, code.tokens[close].span.start)),
        );
        next = close + 1;
    }
    let (name, last_token) = match code.kind(next)? {
        Kind::Word | Kind::Number | Kind::Punct('$') => (code.tokens[next].span, next),
        Kind::Punct('-') if code.kind(next + 1)? == Kind::Number => {
            (code.span_of(next, next + 1), next + 1)
        }
        Kind::Punct('[') => {
            let close = code.brackets(next).filter(|brackets| !brackets.is_empty())?.close;
            (code.span_of(next + 1, close - 1), close)
        }
        _ => return None,
    };
    Some(Written { tag, name: code.source.slice(name), last_token })
}

struct Resolver<'a> {
    scope: &'a Scope<'a>,
    visible: &'a Visible<'a>,
    span: Span,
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
    fn is_unit(&self, subject: Subject) -> bool {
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

    fn subject(&self, name: &str) -> Fallible<Subject> {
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

    fn ty(&self, subject: Subject, tag: Option<&str>) -> Fallible<TypeId> {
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
