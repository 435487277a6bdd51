//! Makes a nonterminal and its rules for each distinct use.

use std::collections::{HashMap, VecDeque};
use std::rc::Rc;

use yy_common::diagnostic::{Diagnostic, Diagnostics};
use yy_common::source::Span;

use super::built_in::BuiltIn;
use super::{Form, Rules, calls, types};
use crate::grammar::symbols::Symbols;
use crate::spec::syntax::*;
use crate::spec::templates::{Application, Binding, Callee, Instance, Step, Template};
use crate::spec::{Method, Spec};

pub(super) fn lower(spec: &Spec, rules: &Rules<'_>) -> Result<Vec<Entry>, Box<Diagnostic>> {
    // `resolve` reports these.
    let mut symbol_faults = Diagnostics::new();
    let mut expander = Expander {
        syntax: &spec.syntax,
        symbols: &Symbols::gather(&spec.syntax, &mut symbol_faults),
        rules,
        descends: spec.options.method == Method::Ll1,
        room: spec.options.expansion_limit,
        made: HashMap::new(),
        pending: VecDeque::new(),
        added: Vec::new(),
    };
    let mut entries = spec.syntax.entries.clone();
    let groups = entries.iter_mut().filter_map(|entry| match entry {
        Entry::Rule(group) => Some(group),
        Entry::Declaration(_) => None,
    });
    for part in groups.flat_map(|group| &mut group.alternatives).flat_map(|rule| &mut rule.parts) {
        let Element::Application(application) = &part.element else { continue };
        let symbol = expander
            .lower_use(application)
            .ok_or_else(|| Box::new(too_large(application, spec.options.expansion_limit)))?;
        part.element = Element::Symbol(symbol.at(application.span));
    }
    entries.append(&mut expander.added);
    Ok(entries)
}

fn too_large(application: &Application, limit: usize) -> Diagnostic {
    let (what, span) = match calls(application).last() {
        Some((name, _)) => (format!("`{}`", name.name), name.span),
        None => ("this".to_owned(), application.span),
    };
    Diagnostic::error(span, format!("the expansion of {what} passes the limit of {limit} bytes"))
        .note("the limit is on the rules and types of all instances, written out")
        .help("nest less deeply, or raise the limit with `%define rule.expansion-limit N`")
}

/// A symbol as an argument.
pub(super) struct Argument {
    name: Name,
    /// The name as messages show it.
    pub text: String,
    pub ty: Option<TypeText>,
}

impl Argument {
    pub fn at(&self, span: Span) -> Mention {
        Mention { name: self.name.clone(), span }
    }
}

type Bindings<'a> = HashMap<&'a Name, Rc<Argument>>;

/// An instance whose rules are still to be made.
pub(super) struct Pending<'a> {
    pub head: Rc<Argument>,
    form: Form<'a>,
    pub arguments: Vec<Rc<Argument>>,
    pub first_use: Span,
}

/// Its methods give nothing once the room is used up.
pub(super) struct Expander<'a> {
    pub syntax: &'a Syntax,
    symbols: &'a Symbols<'a>,
    pub rules: &'a Rules<'a>,
    /// Whether the parser is to be one of recursive descent, which cannot recurse on the left.
    pub descends: bool,
    /// The bytes that are left of the limit.
    room: usize,
    made: HashMap<String, Rc<Argument>>,
    pending: VecDeque<Pending<'a>>,
    added: Vec<Entry>,
}

impl<'a> Expander<'a> {
    /// A use in a plain rule, with all that it leads to.
    fn lower_use(&mut self, application: &Application) -> Option<Rc<Argument>> {
        let symbol = self.evaluate(application, &Bindings::new())?;
        while let Some(pending) = self.pending.pop_front() {
            let group = match pending.form {
                Form::Written(template) => self.written_rules(template, &pending)?,
                Form::BuiltIn(form) => self.built_in_rules(form, &pending)?,
            };
            self.added.push(Entry::Rule(group));
        }
        Some(symbol)
    }

    pub fn spend(&mut self, bytes: usize) -> Option<()> {
        self.room = self.room.checked_sub(bytes)?;
        Some(())
    }

    fn evaluate(
        &mut self,
        application: &Application,
        bound: &Bindings<'_>,
    ) -> Option<Rc<Argument>> {
        let mut results = Vec::new();
        for step in &application.steps {
            let result = match step {
                Step::Symbol(symbol) => self.symbol(&symbol.name, bound),
                Step::Apply { callee, span } => {
                    let form = match callee {
                        Callee::Suffix(suffix) => Form::BuiltIn(BuiltIn::Suffix(*suffix)),
                        Callee::Named { name, .. } => self.rules.form(&name.name)?,
                    };
                    let arguments = results.split_off(results.len() - callee.arguments());
                    self.instance(form, arguments, *span)?
                }
            };
            results.push(result);
        }
        results.pop()
    }

    /// An alias becomes its token, so that both spellings share their instances.
    fn symbol(&self, name: &Name, bound: &Bindings<'_>) -> Rc<Argument> {
        bound.get(name).cloned().unwrap_or_else(|| {
            let (name, facts) = self.symbols.get(name);
            let default = self.syntax.default_type.as_ref().filter(|_| !facts.is_token());
            let ty = facts.ty.as_ref().or(default).map(|ty| self.untagged(ty));
            Rc::new(Argument { name: name.clone(), text: name.to_string(), ty })
        })
    }

    pub fn instance(
        &mut self,
        form: Form<'a>,
        arguments: Vec<Rc<Argument>>,
        span: Span,
    ) -> Option<Rc<Argument>> {
        self.spend(arguments.iter().map(|argument| argument.text.len()).sum())?;
        let texts: Vec<&str> = arguments.iter().map(|argument| &*argument.text).collect();
        let text = match form {
            Form::Written(template) => format!("{}({})", template.name.name, texts.join(", ")),
            Form::BuiltIn(form) => form.name(&texts, self.rules),
        };
        if let Some(known) = self.made.get(&text) {
            return Some(known.clone());
        }
        let ty = self.instance_type(form, &arguments, span)?;
        let head = Rc::new(Argument { name: Name::Identifier(text.clone()), text, ty });
        let declared =
            Declared { symbol: head.at(span), ty: head.ty.clone(), number: None, alias: None };
        let declaration = Declaration { kind: DeclarationKind::Type, symbols: vec![declared] };
        self.added.push(Entry::Declaration(declaration));
        self.made.insert(head.text.clone(), head.clone());
        self.pending.push_back(Pending { head: head.clone(), form, arguments, first_use: span });
        Some(head)
    }

    fn written_rules(&mut self, template: &Template, pending: &Pending<'_>) -> Option<RuleGroup> {
        let names = || template.parameters.iter().map(|parameter| &parameter.name);
        let bound: Bindings<'_> = names().zip(pending.arguments.iter().cloned()).collect();
        let mut alternatives = template.alternatives.clone();
        for alternative in &mut alternatives {
            self.spend(pending.head.text.len() + alternative.span.range().len())?;
            for part in &mut alternative.parts {
                if let Element::Action { ty: Some(ty), .. } = &mut part.element {
                    *ty = self.substituted(ty, template, &pending.arguments)?;
                }
                let symbol = match &part.element {
                    Element::Symbol(symbol) if bound.contains_key(&symbol.name) => {
                        bound[&symbol.name].clone()
                    }
                    Element::Application(application) => self.evaluate(application, &bound)?,
                    _ => continue,
                };
                self.spend(symbol.text.len())?;
                // An action knows it as `$X`, whatever the argument is called.
                let span = part.element.span();
                part.label.get_or_insert(span);
                part.element = Element::Symbol(symbol.at(span));
            }
            if let Some(token) = &mut alternative.precedence
                && let Some(argument) = bound.get(&token.name)
            {
                *token = argument.at(token.span);
            }
        }
        let binding = |(name, argument): (&Name, &Rc<Argument>)| Binding {
            name: name.to_string(),
            ty: types::text(argument).to_owned(),
        };
        let parameters: Vec<_> = names().zip(&pending.arguments).map(binding).collect();
        self.spend(parameters.iter().map(|parameter| parameter.ty.len()).sum())?;
        Some(RuleGroup {
            lhs: pending.head.at(pending.first_use),
            label: template.label.or(Some(template.name.span)),
            alternatives,
            instance: Some(Instance { template: Some(template.name.name.to_string()), parameters }),
        })
    }
}
