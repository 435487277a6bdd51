//! The C in a `.y` file, and the rules around it.

use std::sync::Arc;

use indexmap::{IndexMap, IndexSet};
use ryacc::analysis::{Analysis, analyse};
use ryacc::spec::syntax::{self, DeclarationKind, Element, Name};
use ryacc::spec::{Overrides, Spec};
use ryacc::tables::Action;
use yy_common::code::tokens::{Kind, tokens};
use yy_common::files::Input;
use yy_common::source::{Source, Span};

use super::add_in_file_order;
use super::value_names::value_names;
use crate::fragment::{File, FragmentKind, Fragments, Place, Prefix};

#[derive(Clone, Debug)]
pub struct Grammar {
    analysis: Analysis,
    pub has_verbose_errors: bool,
    /// One for each alternative.
    pub rules: Vec<Rule>,
    /// The `%union` tag of each symbol that has one.
    pub tags: IndexMap<Name, String>,
}

#[derive(Clone, Debug)]
pub struct Rule {
    pub head: Name,
    /// What takes a `$n`.
    pub parts: Vec<Part>,
    /// The last action, with its braces.
    pub action: Option<Span>,
    /// Everything in the alternative; its `:` or `|` if there is nothing.
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum Part {
    /// An alias has become its token's name.
    Symbol(Name),
    Action {
        code: Span,
        tag: Option<String>,
    },
}

impl Grammar {
    pub(super) fn read(input: &mut Input, fragments: &mut Fragments) -> Option<Self> {
        let analysis = analyse(&input.source, &Overrides::default(), &mut input.diagnostics)?;
        if let Some(refusal) = analysis.refusal_of_notation() {
            input.diagnostics.push(refusal);
            return None;
        }
        let spec = &analysis.spec;
        let (mut tags, mut aliases) = (IndexMap::new(), IndexMap::new());
        let mut names = IndexSet::new();
        for declaration in spec.syntax.declarations() {
            let is_token =
                matches!(declaration.kind, DeclarationKind::Token | DeclarationKind::Precedence(_));
            for declared in &declaration.symbols {
                let name = &declared.symbol.name;
                tags.extend(declared.ty.as_ref().map(|tag| (name.clone(), tag.text.clone())));
                aliases.extend(declared.alias.clone().map(|alias| (alias.name, name.clone())));
                if let (true, Name::Identifier(name)) = (is_token, name) {
                    names.insert(name.clone());
                }
            }
        }
        fragments.tokens = names.into_iter().filter(|name| name != "error").collect();
        let named = |name: &Name| aliases.get(name).unwrap_or(name).clone();
        let tags = tags.into_iter().map(|(name, tag)| (named(&name), tag)).collect();
        let rules = rules(spec, named);
        let has_verbose_errors = spec.directives.iter().any(|directive| {
            let text = input.source.slice(directive.span);
            directive.name == "error-verbose"
                || text.contains("parse.error") && !text.contains("simple")
        });
        let grammar = Self { analysis, has_verbose_errors, rules, tags };
        let value_type = grammar.spec().syntax.default_type.as_ref();
        fragments.value_type = value_type.map(|ty| Place { file: File::Grammar, span: ty.span });
        fragments.value_names = value_names(grammar.spec(), &input.source);
        add_in_file_order(fragments, File::Grammar, grammar.fragments(&input.source));
        Some(grammar)
    }

    pub fn spec(&self) -> &Spec {
        &self.analysis.spec
    }

    pub fn start(&self) -> Name {
        let grammar = &self.analysis.written;
        Name::Identifier(grammar[grammar.start].name.clone())
    }

    /// Those of all the symbols.
    pub fn names(&self) -> impl Iterator<Item = &Name> {
        let tokens = self.analysis.written.terminals.iter().map(|token| &token.name);
        tokens.chain(self.rules.iter().map(|rule| &rule.head))
    }

    pub fn has_one_letter_string(&self) -> bool {
        self.analysis.written.terminals.iter().any(|token| match (&token.name, &token.alias) {
            (Name::String(text), _) | (_, Some(text)) => text.chars().count() == 1,
            _ => false,
        })
    }

    /// The numbers that Bison gives these named tokens.
    pub fn token_codes(&self, names: &[String]) -> Vec<i128> {
        const LAST_RESERVED: u32 = 257;
        let terminals = &self.analysis.written.terminals;
        let highest = terminals.iter().filter_map(|token| token.number).max();
        let mut last = highest.unwrap_or(0).max(LAST_RESERVED).into();
        let numbers: IndexMap<&Name, u32> =
            terminals.iter().filter_map(|token| Some((&token.name, token.number?))).collect();
        let code = |name: &String| {
            numbers.get(&Name::Identifier(name.clone())).copied().map(i128::from).unwrap_or_else(
                || {
                    last += 1;
                    last
                },
            )
        };
        names.iter().map(code).collect()
    }

    /// Whether this action always runs before the token after its last symbol is read.
    pub fn reduces_at_once(&self, action: Span) -> bool {
        let Analysis { grammar, tables, .. } = &self.analysis;
        let is_it = |rule: ryacc::grammar::RuleId| grammar[rule].action == Some(action);
        tables.states.iter().all(|state| {
            let on_tokens = state
                .actions
                .iter()
                .any(|(_, it)| matches!(it, Action::Reduce(rule) if is_it(*rule)));
            !on_tokens && (state.actions.is_empty() || !state.default_reduction.is_some_and(is_it))
        })
    }

    fn fragments(&self, source: &Source) -> Vec<(Span, FragmentKind)> {
        let items = self.spec().prologue.iter().chain(&self.spec().epilogue);
        let mut found: Vec<_> = items.map(|&span| (span, FragmentKind::Items)).collect();
        for union in self.spec().directives.iter().filter(|directive| directive.name == "union") {
            let open = tokens(source.text(), union.span).find(|t| t.kind == Kind::Punct('{'));
            found.extend(
                open.map(|t| (Span::new(t.span.start, union.span.end), FragmentKind::Union)),
            );
        }
        for &code in &self.spec().initial_actions {
            found.push((
                code,
                FragmentKind::GrammarAction { own: None, symbols: Prefix::default() },
            ));
        }
        for rule in &self.rules {
            let whole: Arc<[_]> =
                rule.parts.iter().map(|part| self.tag_of(part).map(str::to_owned)).collect();
            let before = |length| Prefix { whole: Arc::clone(&whole), length };
            for (length, part) in rule.parts.iter().enumerate() {
                if let Part::Action { code, tag } = part {
                    let (own, symbols) = (tag.clone(), before(length));
                    found.push((*code, FragmentKind::GrammarAction { own, symbols }));
                }
            }
            let (own, symbols) = (self.tags.get(&rule.head).cloned(), before(whole.len()));
            found.extend(
                rule.action.map(|code| (code, FragmentKind::GrammarAction { own, symbols })),
            );
        }
        found
    }

    pub fn tag_of<'a>(&'a self, part: &'a Part) -> Option<&'a str> {
        match part {
            Part::Symbol(name) => self.tags.get(name).map(String::as_str),
            Part::Action { tag, .. } => tag.as_deref(),
        }
    }
}

fn rules(spec: &Spec, named: impl Fn(&Name) -> Name) -> Vec<Rule> {
    let part = |part: &syntax::Part| match &part.element {
        Element::Symbol(symbol) => Some(Part::Symbol(named(&symbol.name))),
        Element::Action { code, ty, .. } => {
            Some(Part::Action { code: *code, tag: ty.as_ref().map(|tag| tag.text.clone()) })
        }
        // Bison has no such form.
        Element::Application(_) => None,
    };
    let mut rules = Vec::new();
    for group in spec.syntax.rule_groups() {
        for alternative in &group.alternatives {
            let (parts, action) = alternative.split_action();
            rules.push(Rule {
                head: group.lhs.name.clone(),
                parts: parts.iter().filter_map(part).collect(),
                action: action.map(|action| action.element.span()),
                span: alternative.span,
            });
        }
    }
    rules
}
