//! Reads the uses `x?`, `x*`, `x+` and `name(a, b)`.

use yy_common::diagnostic::Diagnostic;
use yy_common::source::Span;

use super::lexer::Kind;
use super::reader::Reader;
use super::syntax::{Alternative, Declaration, DeclarationKind, Declared, Element, Entry};
use super::syntax::{Mention, Name};
use super::templates::{Application, Callee, LIST, NONEMPTY_LIST, Step, Suffix};

impl Reader<'_> {
    /// Instances come after all other rules, but their symbols count as named where they stand.
    pub fn mention_symbols(&mut self, alternatives: &[Alternative], parameters: &[Mention]) {
        let parameters: std::collections::HashSet<&Name> =
            parameters.iter().map(|parameter| &parameter.name).collect();
        let parts = alternatives.iter().flat_map(|alternative| &alternative.parts);
        let symbols = parts
            .flat_map(|part| part.element.mentions())
            .filter(|symbol| !parameters.contains(&symbol.name))
            .map(|symbol| Declared { symbol: symbol.clone(), ty: None, number: None, alias: None });
        let mentions = Declaration { kind: DeclarationKind::Mention, symbols: symbols.collect() };
        self.spec.syntax.entries.push(Entry::Declaration(mentions));
    }

    /// The symbol that has just been read, with its arguments and suffixes. A blank before `*`
    /// makes it none, so that `expr * expr` is taken for the slip that it is.
    pub fn symbol_or_application(&mut self, first: Mention) -> Element {
        if !self.at_application() {
            return Element::Symbol(first);
        }
        let (mut steps, start) = (Vec::new(), first.span);
        // The applications whose `)` is still to come, each with its count of arguments.
        let mut open: Vec<(Mention, usize)> = Vec::new();
        let mut next = Some(first);
        while let Some(symbol) = next.take() {
            if matches!(symbol.name, Name::Identifier(_)) && self.at_arguments() {
                self.advance();
                open.push((symbol, 0));
                next = self.argument();
                continue;
            }
            let mut from = symbol.span;
            steps.push(Step::Symbol(symbol));
            loop {
                self.suffixes(from, &mut steps);
                let Some((name, count)) = open.pop() else {
                    let span = start.to(self.previous_span());
                    return Element::Application(Application { steps, span });
                };
                let Some(closer) = self.take(&Kind::Punct(')')) else {
                    open.push((name, count + 1));
                    break;
                };
                from = name.span;
                let callee = Callee::Named { name, arguments: count + 1 };
                steps.push(Step::Apply { callee, span: from.to(closer) });
            }
            if self.take(&Kind::Punct(',')).is_some() {
                next = self.argument();
            } else {
                let help = "an argument is one symbol; give a sequence a rule of its own";
                self.expected("`,` or `)`", help);
            }
        }
        self.skip_brackets(open.len());
        Element::Application(Application { steps: Vec::new(), span: start })
    }

    fn argument(&mut self) -> Option<Mention> {
        let symbol = self.take_symbol();
        if symbol.is_none() {
            let help = "an argument is a name, a quoted token such as `','`, or a use such as `x*`";
            self.expected("an argument", help);
        }
        symbol
    }

    fn suffixes(&mut self, from: Span, steps: &mut Vec<Step>) {
        let mut before = None;
        while let Some(suffix) = self.suffix() {
            let (place, sign) = (self.advance(), suffix.sign());
            match before.replace(suffix) {
                Some(first) if (first, suffix) != (Suffix::Plus, Suffix::Option) => {
                    let one = if first == suffix { sign } else { '*' };
                    let message = format!("`{}{sign}` after a symbol is ambiguous", first.sign());
                    let fault = Diagnostic::error(Span::new(place.start - 1, place.end), message)
                        .note("it can match the same input in more than one way");
                    self.damage(fault.help(format!("write `{one}` alone, which matches the same")));
                    while self.suffix().is_some() {
                        self.advance();
                    }
                }
                _ => {
                    steps.push(Step::Apply { callee: Callee::Suffix(suffix), span: from.to(place) })
                }
            }
        }
    }

    fn suffix(&self) -> Option<Suffix> {
        Suffix::ALL.into_iter().find(|suffix| self.at_joined(suffix.sign()))
    }

    fn at_joined(&self, sign: char) -> bool {
        *self.kind() == Kind::Punct(sign) && self.span().start == self.previous_span().end
    }

    /// Whether arguments or a suffix follow the symbol that has just been read.
    pub fn at_application(&self) -> bool {
        self.at_arguments() || self.suffix().is_some()
    }

    /// After a blank, `(` begins a group unless the name before it takes arguments.
    fn at_arguments(&self) -> bool {
        let name = self.source.slice(self.previous_span());
        let takes_them = || matches!(name, LIST | NONEMPTY_LIST) || self.rule_names.contains(name);
        self.at_joined('(') || *self.kind() == Kind::Punct('(') && takes_them()
    }

    /// After a symbol in `%inline`: the name of the instance, if this is a use such as `x?`.
    pub fn instance_name(&mut self, symbol: Mention) -> Mention {
        let Element::Application(Application { steps, span }) =
            self.symbol_or_application(symbol.clone())
        else {
            return symbol;
        };
        let mut names: Vec<String> = Vec::new();
        for step in steps {
            let name = match step {
                Step::Symbol(symbol) => symbol.name.to_string(),
                Step::Apply { callee, .. } => {
                    let arguments = names.split_off(names.len() - callee.arguments()).join(", ");
                    match callee {
                        Callee::Suffix(suffix) => format!("{arguments}{}", suffix.sign()),
                        Callee::Named { name, .. } => format!("{}({arguments})", name.name),
                    }
                }
            };
            names.push(name);
        }
        names.pop().map_or(symbol, |name| Mention { name: Name::Identifier(name), span })
    }

    /// After a symbol in a declaration.
    pub fn refuse_application(&mut self, symbol: &Mention) {
        if self.at_application() {
            let span = self.symbol_or_application(symbol.clone()).span();
            let fault = Diagnostic::error(span, "a declaration can name only plain symbols").note(
                "the type of a use comes from its arguments, or from the head of its `%rule`",
            );
            self.damage(fault.help("name a plain rule that holds it, as in `items: item* ;`"));
        }
    }

    /// At the `(` of `( a b )*`.
    pub fn refuse_group(&mut self) {
        let fault = Diagnostic::error(self.advance(), "a rule cannot group symbols with `( )`")
            .help("give the group a rule of its own, as in `pair: a b ;`, and write `pair*`")
            .help("the token is `'('`, and only a `%rule` or a separated list takes arguments");
        self.damage(fault);
        self.skip_brackets(1);
    }

    /// Passes on to the end of `depth` open brackets and their suffixes, or to that of the rule.
    fn skip_brackets(&mut self, mut depth: usize) {
        while depth > 0 || self.suffix().is_some() {
            match self.kind() {
                Kind::Punct('(') => depth += 1,
                Kind::Punct(')') => depth -= 1,
                Kind::Punct(';') | Kind::Directive(_) | Kind::Separator | Kind::End => return,
                _ if self.at_rule_head() => return,
                _ => {}
            }
            self.advance();
        }
    }
}
