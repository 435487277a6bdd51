//! The reader's place in the file, and the order of the sections.

use std::collections::{HashMap, HashSet};

use yy_common::diagnostic::{Diagnostic, Diagnostics};
use yy_common::slips::FileKind;
use yy_common::source::{Source, Span};

use super::defines::Setting;
use super::lexer::{Kind, Token, tokenize};
use super::syntax::{Mention, Name, TypeText};
use super::{Overrides, Spec, normalise_type};

pub struct Reader<'a> {
    pub source: &'a Source,
    pub diagnostics: &'a mut Diagnostics,
    pub spec: Spec,
    pub settings: Vec<Setting>,
    /// By name: the index of the first of `settings`.
    pub first_settings: HashMap<String, usize>,
    /// The names that `%rule` defines, anywhere in the file.
    pub rule_names: HashSet<&'a str>,
    tokens: Vec<Token>,
    position: usize,
}

/// Reads as much as it can, and reports every fault on the way.
pub fn parse(source: &Source, overrides: &Overrides, diagnostics: &mut Diagnostics) -> Spec {
    let mut found = Diagnostics::new();
    let spec = read(source, overrides, &mut found);
    if found.has_errors()
        && let Some(fault) = FileKind::SCANNER.mistaken_for(&FileKind::GRAMMAR, source)
    {
        // All other faults follow from this one.
        diagnostics.push(fault);
        let mut nothing = Spec::default();
        nothing.syntax.damaged = true;
        return nothing;
    }
    diagnostics.extend(found.iter().cloned());
    spec
}

fn read(source: &Source, overrides: &Overrides, diagnostics: &mut Diagnostics) -> Spec {
    let tokens = tokenize(source, diagnostics);
    let mut spec = Spec::default();
    spec.syntax.damaged = tokens.iter().any(|token| token.kind == Kind::Faulty);
    let rule_names = super::rule_heads::rule_names(source, &tokens);
    let mut reader = Reader {
        source,
        diagnostics,
        spec,
        settings: Vec::new(),
        first_settings: HashMap::new(),
        rule_names,
        tokens,
        position: 0,
    };
    reader.declarations_section();
    reader.rules_section();
    let end = reader.span();
    reader.spec.epilogue = (!end.is_empty()).then(|| Span::new(end.end, source.text().len()));
    reader.apply_settings(overrides);
    reader.spec
}

impl Reader<'_> {
    fn declarations_section(&mut self) {
        loop {
            match self.kind() {
                Kind::Separator => {
                    self.spec.separator = self.advance();
                    return;
                }
                Kind::End if self.spec.syntax.damaged => return,
                Kind::End => {
                    let last =
                        self.tokens.iter().rev().nth(1).map_or(Span::at(0), |last| last.span);
                    let fault = Diagnostic::error(Span::at(last.end), "the file has no `%%`");
                    return self.damage(fault.help("write `%%` on a line, and the rules after it"));
                }
                _ if self.at_rule_head() => {
                    let fault = Diagnostic::error(self.span(), "a rule before the first `%%`");
                    self.damage(fault.help("write `%%` between the declarations and the rules"));
                    return self.resume_in_rules();
                }
                _ => self.declaration("a declaration"),
            }
        }
    }

    /// Reads on as if the missing `%%` had been there.
    fn resume_in_rules(&mut self) {
        if let Some(separator) = self.tokens.iter_mut().find(|token| token.kind == Kind::Separator)
        {
            separator.kind = Kind::End;
        }
    }

    fn rules_section(&mut self) {
        while *self.kind() != Kind::End {
            if self.at_rule_head() {
                self.rule_group();
            } else if *self.kind() == Kind::Identifier {
                self.headless_rule();
            } else {
                self.declaration("a rule");
            }
        }
    }

    pub fn kind(&self) -> &Kind {
        self.kind_at(0)
    }

    pub fn kind_at(&self, ahead: usize) -> &Kind {
        self.tokens.get(self.position + ahead).map_or(&Kind::End, |token| &token.kind)
    }

    pub fn span(&self) -> Span {
        self.tokens[self.position].span
    }

    pub fn previous_span(&self) -> Span {
        self.tokens[self.position.saturating_sub(1)].span
    }

    /// Passes the current token, unless it is the end, and gives its span.
    pub fn advance(&mut self) -> Span {
        let span = self.span();
        self.position += usize::from(!matches!(self.kind(), Kind::End));
        span
    }

    pub fn take(&mut self, kind: &Kind) -> Option<Span> {
        (self.kind() == kind).then(|| self.advance())
    }

    pub fn take_number(&mut self) -> Option<(u32, Span)> {
        let &Kind::Number(number) = self.kind() else { return None };
        Some((number, self.advance()))
    }

    pub fn take_string(&mut self) -> Option<(String, Span)> {
        let Kind::String(text) = self.kind() else { return None };
        Some((text.clone(), self.advance()))
    }

    /// A name or a literal, unless it begins the next rule.
    pub fn take_symbol(&mut self) -> Option<Mention> {
        let name = match self.kind() {
            Kind::Identifier if !self.at_rule_head() => self.identifier(),
            Kind::Character(character) => Name::Character(*character),
            Kind::String(text) => Name::String(text.clone()),
            _ => return None,
        };
        Some(Mention { name, span: self.advance() })
    }

    pub fn identifier(&self) -> Name {
        Name::Identifier(self.source.slice(self.span()).to_owned())
    }

    /// Rules need no `;`, so only the colon after a name tells that it begins a new one.
    pub fn at_rule_head(&self) -> bool {
        matches!(
            (self.kind(), self.kind_at(1), self.kind_at(2)),
            (Kind::Identifier, Kind::Punct(':'), _)
                | (Kind::Identifier, Kind::Label, Kind::Punct(':'))
        )
    }

    pub fn type_text(&self, span: Span) -> TypeText {
        TypeText {
            text: normalise_type(self.source.slice(span)),
            span: self.source.trim(span),
            composed: None,
        }
    }

    /// Reports a fault that loses part of the grammar.
    pub fn damage(&mut self, fault: Diagnostic) {
        self.spec.syntax.damaged = true;
        self.diagnostics.push(fault);
    }

    /// Reports that the current token is not what the file needs here.
    pub fn expected(&mut self, wanted: &str, help: &str) {
        let found = match self.kind() {
            Kind::Faulty => return,
            Kind::End if self.span().is_empty() => {
                let place = Span::at(self.previous_span().end);
                let message = format!("expected {wanted}, found the end of the file");
                return self.damage(Diagnostic::error(place, message).help(help));
            }
            Kind::Code | Kind::Prologue => "a block of code".to_owned(),
            Kind::Tag => "a type".to_owned(),
            Kind::Punct(odd) if !odd.is_ascii_graphic() => {
                format!("{odd:?} (U+{:04X})", *odd as u32)
            }
            _ => format!("`{}`", self.source.slice(self.span())),
        };
        let message = format!("expected {wanted}, found {found}");
        self.damage(Diagnostic::error(self.span(), message).help(help));
    }

    /// Passes everything up to the next declaration, rule or section.
    pub fn skip_to_next_entry(&mut self) {
        loop {
            match self.kind() {
                Kind::Directive(name) if name == "prec" || name == "empty" => {}
                Kind::Directive(_) | Kind::Prologue | Kind::Separator | Kind::End => return,
                _ if self.at_rule_head() => return,
                _ => {}
            }
            self.advance();
        }
    }

    pub fn refuse(&mut self, span: Span, what: &str, way_out: &str) {
        let message = format!("no Rust parser can be generated with {what}");
        self.spec.refusals.push(Diagnostic::error(span, message).help(way_out));
    }
}

/// What lies between delimiters that are `width` bytes wide.
pub fn inside(span: Span, width: usize) -> Span {
    Span::new(span.start + width, span.end - width)
}

/// What the command line alone asks for, where the notation has no declarations.
pub fn without_declarations(overrides: &Overrides, diagnostics: &mut Diagnostics) -> Spec {
    parse(&Source::new("", "%% s: ;"), overrides, diagnostics)
}
