//! Faults in `%rule`s and their uses, found once each and before anything is expanded.

use std::collections::{HashMap, HashSet};

use yy_common::diagnostic::Diagnostic;
use yy_common::source::Span;

use super::{Form, Rules, applications, calls};
use crate::spec::syntax::{Alternative, DeclarationKind, Mention, Name, Syntax};
use crate::spec::templates::{LIST, NONEMPTY_LIST, Template};

/// Each suggestion looks at every `%rule`, so a file of nothing but faults gets only so many.
const MOST_SUGGESTIONS: usize = 50;

/// The standard rules of Menhir and Lrama that we spell otherwise, or leave to the user.
const STANDARD_ELSEWHERE: &[(&str, &str)] = &[
    ("option", "write `x?`"),
    ("ioption", "write `x?`, and declare `%inline x?`"),
    ("list", "write `x*`"),
    ("nonempty_list", "write `x+`"),
    ("preceded", "define it: `%rule preceded(A, X) <X>: A X { $X } ;`"),
    ("terminated", "define it: `%rule terminated(X, B) <X>: X B ;`"),
    ("delimited", "define it: `%rule delimited(A, X, B) <X>: A X B { $X } ;`"),
    ("pair", "define it: `%rule pair(X, Y) <(X, Y)>: X Y { ($X, $Y) } ;`"),
];

pub(super) fn check(syntax: &Syntax, rules: &Rules<'_>) -> Vec<Diagnostic> {
    let mut checker = Checker { syntax, rules, plain: plain_symbols(syntax), faults: Vec::new() };
    syntax.templates.iter().for_each(|template| checker.definition(template));
    for group in syntax.rule_groups() {
        checker.uses(&group.alternatives, &HashMap::new());
    }
    for declaration in syntax.declarations() {
        for declared in &declaration.symbols {
            checker.bare(&declared.symbol, Some(declaration.kind));
        }
    }
    let is_plain = |rules: &&[Alternative]| applications(rules).next().is_none();
    // The others have a declaration that mentions their symbols.
    let plain = syntax.rule_groups().map(|group| &group.alternatives[..]).filter(is_plain);
    plain.flatten().flat_map(Alternative::symbols).for_each(|symbol| checker.bare(symbol, None));
    checker.faults
}

/// Warnings of the `%rule`s to which no plain rule leads.
pub(super) fn unused(syntax: &Syntax, rules: &Rules<'_>) -> Vec<Diagnostic> {
    let mut is_used = vec![false; syntax.templates.len()];
    let mut pending: Vec<_> = syntax.rule_groups().map(|group| &group.alternatives).collect();
    while let Some(alternatives) = pending.pop() {
        let names = applications(alternatives).flat_map(calls);
        for index in names.filter_map(|(name, _)| rules.index(&name.name)) {
            if !std::mem::replace(&mut is_used[index], true) {
                pending.push(&syntax.templates[index].alternatives);
            }
        }
    }
    let warning = |(Template { name, .. }, _): (&Template, bool)| {
        Diagnostic::warning(name.span, format!("`%rule {}` is never used", name.name))
            .help("use it in a rule, or remove it")
            .category("other")
    };
    syntax.templates.iter().zip(is_used).filter(|&(_, is_used)| !is_used).map(warning).collect()
}

/// The tokens and nonterminals, each with a place that makes it one.
fn plain_symbols(syntax: &Syntax) -> HashMap<&Name, Span> {
    use DeclarationKind::{Nonterminal, Precedence, Token};
    let declared = (syntax.declarations())
        .filter(|declaration| matches!(declaration.kind, Token | Nonterminal | Precedence(_)))
        .flat_map(|declaration| declaration.symbols.iter().map(|declared| &declared.symbol));
    let symbols = declared.chain(syntax.rule_groups().map(|group| &group.lhs));
    symbols.map(|symbol| (&symbol.name, symbol.span)).collect()
}

/// The names of its parameters.
fn parameters(form: Form<'_>) -> Vec<String> {
    match form {
        Form::Written(template) => {
            template.parameters.iter().map(|parameter| parameter.name.to_string()).collect()
        }
        Form::BuiltIn(_) => vec!["separator".to_owned(), "item".to_owned()],
    }
}

struct Checker<'a> {
    syntax: &'a Syntax,
    rules: &'a Rules<'a>,
    plain: HashMap<&'a Name, Span>,
    faults: Vec<Diagnostic>,
}

impl Checker<'_> {
    fn definition(&mut self, template: &Template) {
        let Mention { name, span } = &template.name;
        if let Some(Form::Written(first)) = self.rules.form(name)
            && first.name.span != *span
        {
            let fault = Diagnostic::error(*span, format!("`%rule {name}` is defined twice"));
            let help = "join their alternatives with `|`, or rename one";
            self.faults.push(fault.also(first.name.span, "the first").help(help));
        } else if let Some(&other) = self.plain.get(name) {
            let fault = Diagnostic::error(*span, format!("`{name}` is a `%rule` and a symbol too"));
            self.faults.push(fault.also(other, "the symbol").help("rename one"));
        }
        let mut parameters = HashMap::new();
        for parameter in &template.parameters {
            if let Some(first) = parameters.insert(&parameter.name, parameter.span) {
                let message = format!("`{name}` has two parameters `{}`", parameter.name);
                let fault = Diagnostic::error(parameter.span, message).also(first, "the first");
                self.faults.push(fault.help("rename one"));
            }
        }
        self.uses(&template.alternatives, &parameters);
    }

    fn uses(&mut self, alternatives: &[Alternative], own: &HashMap<&Name, Span>) {
        let mut seen = HashSet::new();
        for (Mention { name, span }, given) in applications(alternatives).flat_map(calls) {
            if !seen.insert((name, given)) {
                continue;
            }
            let fault = match self.rules.form(name) {
                _ if own.contains_key(name) => {
                    Diagnostic::error(*span, format!("the parameter `{name}` takes no arguments"))
                        .help("it stands for one symbol; pass the whole use as the argument")
                }
                Some(form) if parameters(form).len() == given => continue,
                Some(form) => wrong_number(name, *span, form, given),
                None => self.unknown(name, *span),
            };
            self.faults.push(fault);
        }
    }

    fn unknown(&self, name: &Name, span: Span) -> Diagnostic {
        let define = format!("define it: `%rule {name}(X): ... ;`");
        let fault = Diagnostic::error(span, format!("there is no `%rule {name}`"));
        if let Some(&place) = self.plain.get(name) {
            return fault
                .also(place, "this symbol takes no arguments")
                .help("write `'('` and `')'` for the tokens, or give a `%rule` another name");
        }
        if let Some((_, way)) = STANDARD_ELSEWHERE.iter().find(|(it, _)| *it == name.to_string()) {
            return fault.help(*way);
        }
        let written =
            self.syntax.templates.iter().take_while(|_| self.faults.len() < MOST_SUGGESTIONS);
        let written: Vec<String> = written.map(|template| template.name.name.to_string()).collect();
        let known = written.iter().map(String::as_str).chain([LIST, NONEMPTY_LIST]);
        fault.suggest(&name.to_string(), known, define)
    }

    /// `within` is the declaration that names it.
    fn bare(&mut self, Mention { name, span }: &Mention, within: Option<DeclarationKind>) {
        let Some(form) = self.rules.form(name).filter(|_| !self.plain.contains_key(name)) else {
            return;
        };
        let call = format!("{name}({})", parameters(form).join(", "));
        let (message, help) = match (within, form) {
            (None | Some(DeclarationKind::Mention), _) => {
                (format!("`{name}` needs arguments"), format!("write `{call}`"))
            }
            (Some(DeclarationKind::Start), _) => (
                format!("`{name}` has parameters, and cannot be the start symbol"),
                format!("start from a plain rule, as in `start: {call} ;`"),
            ),
            (Some(DeclarationKind::Type), Form::Written(_)) => (
                format!("`%type` cannot name the `%rule` `{name}`"),
                format!("write the type in its head: `%rule {call} <Type>:`"),
            ),
            _ => return,
        };
        self.faults.push(Diagnostic::error(*span, message).help(help));
    }
}

fn wrong_number(name: &Name, span: Span, form: Form<'_>, given: usize) -> Diagnostic {
    let parameters = parameters(form);
    let plural = if parameters.len() == 1 { "" } else { "s" };
    let message =
        format!("`{name}` takes {} argument{plural}, but is given {given}", parameters.len());
    let fault = Diagnostic::error(span, message);
    let fault = fault.help(format!("write `{name}({})`", parameters.join(", ")));
    match form {
        Form::Written(template) => fault.also(template.name.span, "it is defined here"),
        Form::BuiltIn(_) => fault,
    }
}
