//! Reads one declaration.

use yy_common::declarations::{Field, parse_field, parse_generics};
use yy_common::diagnostic::Diagnostic;
use yy_common::source::Span;

use super::directives::{DIRECTIVES, Directive, Support, find};
use super::lexer::Kind;
use super::reader::{Reader, inside};
use super::syntax::{Declaration, DeclarationKind, Declared, Entry, Mention, Name, UnionMember};
use super::types::split_fields;
use super::{Expectation, ScannerPath, WrittenDirective};

impl Reader<'_> {
    /// Always makes progress. `wanted` says what else could stand here.
    pub fn declaration(&mut self, wanted: &str) {
        match self.kind().clone() {
            Kind::Prologue => {
                let block = self.advance();
                self.spec.prologue.push(inside(block, 2));
            }
            Kind::Punct(';') => drop(self.advance()),
            Kind::Directive(name) => {
                let span = self.advance();
                self.directive(&name, span);
                let span = span.to(self.previous_span());
                self.spec.directives.push(WrittenDirective { name, span });
            }
            _ => {
                let help = "declarations begin with `%`, rules with `name:`, \
                            and code goes between `%{` and `%}` or after the second `%%`";
                self.expected(wanted, help);
                self.advance();
                self.skip_to_next_entry();
            }
        }
    }

    pub fn directive(&mut self, name: &str, span: Span) {
        match find(DIRECTIVES, name) {
            Some(Support::CarriedOut(directive)) => self.carry_out(directive, span),
            Some(Support::NoEffect(_)) => self.skip_arguments(name),
            Some(Support::Refused(way_out)) => self.refuse(span, &format!("`%{name}`"), way_out),
            None => {
                self.unknown_directive(name, span);
                self.skip_to_next_entry();
            }
        }
    }

    pub fn unknown_directive(&mut self, name: &str, span: Span) {
        let known: Vec<String> = DIRECTIVES.iter().map(|(name, _)| format!("%{name}")).collect();
        let fault = Diagnostic::error(span, format!("unknown directive `%{name}`"));
        if matches!(name, "option" | "x" | "s") {
            return self.damage(fault.help("it belongs in the scanner file, which `rlex` reads"));
        }
        let fault = fault.suggest(
            &format!("%{name}"),
            known.iter().map(String::as_str),
            "remove it; a grammar takes Bison's directives, `%scanner`, `%field` and `%generics`",
        );
        self.damage(fault);
    }

    fn carry_out(&mut self, directive: Directive, span: Span) {
        match directive {
            Directive::Symbols(DeclarationKind::Inline) if self.inline_template() => {}
            Directive::Symbols(kind) => self.symbols(kind, span),
            Directive::Code => self.code(),
            Directive::Union => self.union(span),
            Directive::Rule => self.template(false),
            Directive::Define => self.define(),
            Directive::Defines(variable, value) => self.imply(variable, value, span),
            Directive::Expect | Directive::ExpectRr => {
                self.spec.options.expect = self.expect(directive, span, self.spec.options.expect);
            }
            Directive::DefaultPrec(on) => self.spec.syntax.only_explicit_precedence = !on,
            Directive::InitialAction => {
                let action = self.block();
                self.spec.initial_actions.extend(action);
            }
            Directive::ParseParam => self.parse_params(),
            Directive::Field => {
                let line = self.advance();
                let field = self.field(line);
                self.spec.fields.extend(field);
            }
            Directive::Generics => match parse_generics(self.source, self.advance()) {
                Ok(lifetimes) => self.spec.generics.extend(lifetimes),
                Err(fault) => self.diagnostics.push(*fault),
            },
            Directive::Scanner => self.scanner(),
            Directive::Skeleton => self.skeleton(),
            Directive::Output => self.spec.options.output = self.file_name().map(|(name, _)| name),
            Directive::FilePrefix => {
                self.spec.options.file_prefix = self.file_name().map(|(name, _)| name);
            }
            Directive::Verbose => self.spec.options.verbose = true,
            Directive::InRule => {
                let message = format!("`{}` outside a rule", self.source.slice(span));
                self.damage(Diagnostic::error(span, message).help("move it before the rule's `;`"));
                self.skip_to_next_entry();
            }
        }
    }

    fn skip_arguments(&mut self, directive: &str) {
        self.take(&Kind::Punct('='));
        self.take_string();
        while self.take(&Kind::Code).is_some() {}
        if matches!(directive, "destructor" | "printer") {
            self.symbols(DeclarationKind::Mention, self.previous_span());
        }
    }

    fn symbols(&mut self, kind: DeclarationKind, directive: Span) {
        let (mut symbols, mut ty) = (Vec::new(), None);
        let declares_tokens =
            matches!(kind, DeclarationKind::Token | DeclarationKind::Precedence(_));
        loop {
            if let Some(tag) = self.take(&Kind::Tag) {
                ty = Some(self.type_text(inside(tag, 1))).filter(|ty| !ty.text.is_empty());
            } else if let Some(mut symbol) = self.take_symbol() {
                if kind == DeclarationKind::Inline {
                    symbol = self.instance_name(symbol);
                }
                self.refuse_application(&symbol);
                let number = if declares_tokens { self.take_number() } else { None };
                // After `%left`, a string is a further token and not an alias.
                let may_alias =
                    kind == DeclarationKind::Token && !matches!(symbol.name, Name::String(_));
                let alias = if may_alias { self.take_string() } else { None };
                symbols.push(Declared {
                    symbol,
                    ty: ty.clone().filter(|_| kind != DeclarationKind::Mention),
                    number: number.map(|(number, _)| number),
                    alias: alias.map(|(text, span)| Mention { name: Name::String(text), span }),
                });
            } else if self.take(&Kind::Punct(',')).or_else(|| self.take(&Kind::Faulty)).is_none() {
                break;
            }
        }
        match symbols.last() {
            _ if kind != DeclarationKind::Inline => {}
            Some(last) => self.refuse_inline_head(&last.symbol),
            // Menhir's `%inline op: ...`. The rule is read next.
            None if self.at_rule_head() => {
                let symbol = Mention { name: self.identifier(), span: self.span() };
                symbols.push(Declared { symbol, ty, number: None, alias: None });
            }
            None => {}
        }
        if symbols.is_empty() && kind != DeclarationKind::Mention && !self.spec.syntax.damaged {
            let message = format!("`{}` names no symbol", self.source.slice(directive));
            let help = "write names or quoted characters after it, or remove it";
            self.diagnostics.push(Diagnostic::error(directive, message).help(help));
        }
        self.spec.syntax.entries.push(Entry::Declaration(Declaration { kind, symbols }));
    }

    /// `counts`, with the one that this `%expect` or `%expect-rr` gives.
    pub fn expect(
        &mut self,
        which: Directive,
        start: Span,
        mut counts: Expectation,
    ) -> Expectation {
        let count = self.take_number().map(|(count, span)| (count as usize, start.to(span)));
        match which {
            _ if count.is_none() => self.expected("a number of conflicts", "write `%expect 1`"),
            Directive::ExpectRr => counts.reduce_reduce = count,
            _ => counts.shift_reduce = count,
        }
        counts
    }

    fn block(&mut self) -> Option<Span> {
        let block = self.take(&Kind::Code);
        if block.is_none() {
            self.expected("`{`", "put the code between `{` and `}`");
            self.skip_to_next_entry();
        }
        block
    }

    fn code(&mut self) {
        const PLACES: [&str; 4] = ["top", "requires", "provides", "imports"];
        if let Some(span) = self.take(&Kind::Identifier) {
            let place = self.source.slice(span);
            if !PLACES.contains(&place) {
                self.refuse(span, &format!("`%code {place}`"), "write plain `%code { ... }`");
            }
        }
        let block = self.block();
        self.spec.prologue.extend(block.map(|block| inside(block, 1)));
    }

    fn union(&mut self, directive: Span) {
        self.take(&Kind::Identifier);
        let Some(block) = self.block() else { return };
        let Some(members) = split_fields(self.source, inside(block, 1)) else {
            let way_out = "write its members as in Rust: `%union { num: f64, name: String }`";
            return self.refuse(directive, "a `%union` that is not Rust", way_out);
        };
        for member in members {
            let Some(Field { name, ty, .. }) = self.field(member) else { continue };
            let (tag, ty) = (self.source.slice(name).to_owned(), self.type_text(ty));
            if self.spec.syntax.union_members.iter().any(|member| member.tag == tag) {
                let fault = Diagnostic::error(name, format!("`%union` has two members `{tag}`"));
                self.diagnostics.push(fault.help("rename or remove one"));
            }
            self.spec.syntax.union_members.push(UnionMember { tag, ty });
        }
    }

    fn parse_params(&mut self) {
        let mut next = self.block();
        while let Some(block) = next {
            let params = split_fields(self.source, inside(block, 1)).unwrap_or_else(|| {
                let way_out = "write it as in Rust: `%parse-param { name: Type }`";
                self.refuse(block, "a parameter that is not Rust", way_out);
                Vec::new()
            });
            for param in params {
                let field = self.field(param);
                if let Some(value) = field.and_then(|field| field.initial) {
                    let fault = Diagnostic::error(value, "a parameter has no first value");
                    self.diagnostics.push(fault.help("pass it to `Parser::new`, or use `%field`"));
                }
                self.spec.parse_params.extend(field);
            }
            next = self.take(&Kind::Code);
        }
    }

    fn field(&mut self, span: Span) -> Option<Field> {
        parse_field(self.source, span).map_err(|fault| self.diagnostics.push(*fault)).ok()
    }

    fn file_name(&mut self) -> Option<(String, Span)> {
        self.take(&Kind::Punct('='));
        let name = self.take_string();
        if name.is_none() {
            self.expected("a file name", "put the name in double quotes");
            self.skip_to_next_entry();
        }
        name
    }

    fn scanner(&mut self) {
        let Some((path, span)) = self.file_name() else { return };
        if let Some(first) = self.spec.scanner.replace(ScannerPath { path, span }) {
            let fault = Diagnostic::error(span, "a grammar has one `%scanner`");
            self.diagnostics.push(fault.also(first.span, "the first").help("remove one"));
        }
    }

    fn skeleton(&mut self) {
        let Some((name, span)) = self.file_name() else { return };
        if name != "yacc.c" && !name.starts_with("lalr1.") {
            self.refuse(span, "this skeleton", "remove it; ryacc makes deterministic LR parsers");
        }
    }
}
