//! Reads the alternatives of one head.

use yy_common::diagnostic::Diagnostic;
use yy_common::source::Span;

use super::directives::{DIRECTIVES, Directive, find};
use super::lexer::{Kind, is_identifier};
use super::reader::{Reader, inside};
use super::syntax::{Alternative, Element, Entry, Mention, Part, RuleGroup};

/// What other notations have for the colon.
const ARROWS: [&str; 10] = ["::=", ":=", "-->", "->", "==>", "=>", "=", "→", "⟶", "⇒"];

impl Reader<'_> {
    pub fn rule_group(&mut self) {
        let lhs = Mention { name: self.identifier(), span: self.advance() };
        let label = self.label();
        let alternatives = self.alternatives();
        let mut parts = alternatives.iter().flat_map(|alternative| &alternative.parts);
        if parts.any(|part| matches!(part.element, Element::Application(_))) {
            self.mention_symbols(&alternatives, &[]);
        }
        let group = RuleGroup { lhs, label, alternatives, instance: None };
        self.spec.syntax.entries.push(Entry::Rule(group));
    }

    /// From the `:` on.
    pub fn alternatives(&mut self) -> Vec<Alternative> {
        let mut alternatives = Vec::new();
        let mut opener = self.refuse_arrow().or_else(|| self.take(&Kind::Punct(':')));
        while let Some(span) = opener {
            alternatives.push(self.alternative(span));
            // yacc lets a `|` go on after a `;`.
            while self.take(&Kind::Punct(';')).is_some() {}
            opener = self.take(&Kind::Punct('|'));
        }
        alternatives
    }

    /// A name stands where a rule should begin, and no colon follows it.
    pub fn headless_rule(&mut self) {
        let name = self.source.slice(self.advance());
        if self.refuse_arrow().is_some() {
            return self.skip_to_next_entry();
        }
        let help = match self.kind() {
            Kind::Punct('(') => format!("a rule with parameters begins `%rule {name}(`"),
            _ => format!("write `{name}: symbols ;`, or `%%` before code that follows the rules"),
        };
        self.expected(&format!("`:` after `{name}`"), &help);
        self.skip_to_next_entry();
    }

    /// The arrow at this place. In `s->a`, the name before it has taken the dash.
    fn arrow(&self) -> Option<Span> {
        let (text, start) = (self.source.text(), self.span().start);
        let start = text[..start].trim_end_matches('-').len();
        let arrow = ARROWS.iter().find(|&arrow| text[start..].starts_with(arrow))?;
        // Old yacc wrote `s:= { action }`.
        let is_action = *arrow == ":=" && *self.kind_at(2) == Kind::Code;
        (!is_action).then_some(Span::new(start, start + arrow.len()))
    }

    /// Reports and passes an arrow that follows a rule's head.
    fn refuse_arrow(&mut self) -> Option<Span> {
        let arrow = self.arrow()?;
        let written = self.source.slice(arrow);
        let fault =
            Diagnostic::error(arrow, format!("a rule has `:` after its name, not `{written}`"));
        self.damage(
            fault.help(format!(
                "write `:` in place of `{written}`, as in `list: list ITEM | ITEM ;`"
            )),
        );
        while self.span().start < arrow.end && *self.kind() != Kind::End {
            self.advance();
        }
        Some(arrow)
    }

    fn alternative(&mut self, opener: Span) -> Alternative {
        let mut alternative = Alternative::default();
        let start = self.span().start;
        while self.part(&mut alternative) {}
        let last = self.previous_span();
        alternative.span = if last == opener { opener } else { Span::new(start, last.end) };
        alternative
    }

    /// Reads one thing into the alternative, unless that has ended.
    fn part(&mut self, alternative: &mut Alternative) -> bool {
        if let Some(symbol) = self.take_symbol() {
            let element = self.symbol_or_application(symbol);
            self.push(alternative, element);
            return true;
        }
        match (self.kind().clone(), self.kind_at(1)) {
            (Kind::Code, _) | (Kind::Tag, Kind::Code) => {
                let ty = self.take(&Kind::Tag).map(|tag| self.type_text(inside(tag, 1)));
                let code = self.advance();
                self.push(alternative, Element::Action { code, ty, expect: Default::default() });
            }
            // Old yacc wrote `= { action }`.
            (Kind::Punct('='), Kind::Code) | (Kind::Punct(',') | Kind::Faulty, _) => {
                self.stray_comma();
                self.advance();
            }
            (Kind::Directive(name), _) => return self.rule_directive(&name, alternative),
            (Kind::Punct(';' | '|') | Kind::Identifier | Kind::Prologue | Kind::End, _) => {
                return false;
            }
            (Kind::Separator, _) => return false,
            (Kind::Punct('('), _) => self.refuse_group(),
            (Kind::Punct(character), _) => {
                let help = self.ways_out(character, alternative);
                self.expected("a symbol or an action", &help);
                while matches!(self.kind(), Kind::Punct(next) if !matches!(next, ';' | '|')) {
                    self.advance();
                }
            }
            (Kind::Tag, _) => {
                let help = "to name a value, write `expr[name]` and `$name`; a type goes only before an action";
                self.expected("a symbol or an action", help);
                self.advance();
            }
            _ => {
                let help = "a rule holds names, quoted tokens and `{ actions }`";
                self.expected("a symbol or an action", help);
                self.advance();
            }
        }
        true
    }

    /// What a bare `sign` may have been meant for.
    fn ways_out(&self, sign: char, alternative: &Alternative) -> String {
        let token = format!("write `{sign:?}` for the token");
        if matches!(sign, '∈' | '∊' | '∅' | '€') {
            return format!("for an empty alternative, write `%empty`; {token}");
        }
        let last =
            alternative.parts.last().filter(|part| !matches!(part.element, Element::Action { .. }));
        let Some(Part { element, label }) = last else { return token };
        let symbol = self.source.slice(element.span());
        let label = label.map(|name| format!("[{}]", self.source.slice(name))).unwrap_or_default();
        let before = self.source.text()[..element.span().start].trim_end_matches([' ', '\t']);
        if let Some(arrow) = self.arrow().filter(|_| before.ends_with('\n') && sign != '=') {
            return format!(
                "to begin a rule, write `:` in place of `{}`",
                self.source.slice(arrow)
            );
        }
        match sign {
            '?' => format!("{token}, or `{symbol}?{label}`, with no blank, to make it optional"),
            '*' | '+' => format!("{token}, or `{symbol}{sign}{label}`, with no blank, for a list"),
            '=' => format!("{token}, or `symbol[{symbol}]` to name a value `${symbol}`"),
            _ => token,
        }
    }

    fn stray_comma(&mut self) {
        if *self.kind() == Kind::Punct(',') {
            let warning = Diagnostic::warning(self.span(), "this `,` is read as a blank");
            self.diagnostics.push(warning.help("write `','` for the token").category("other"));
        }
    }

    fn push(&mut self, alternative: &mut Alternative, element: Element) {
        // What was expected so far belongs to the action that now turns out to be mid-rule.
        if let Some(Part { element: Element::Action { expect, .. }, .. }) =
            alternative.parts.last_mut()
        {
            *expect = std::mem::take(&mut alternative.expect);
        }
        alternative.parts.push(Part { element, label: self.label() });
    }

    pub fn label(&mut self) -> Option<Span> {
        let brackets = self.take(&Kind::Label)?;
        let name = self.source.trim(inside(brackets, 1));
        if !is_identifier(self.source.slice(name)) {
            let fault =
                Diagnostic::error(brackets, "`[ ]` takes one name for the symbol before it");
            self.damage(fault.help("write `expr[left]`, or `'['` and `']'` for the tokens"));
        }
        Some(name)
    }

    /// False for a declaration, which ends the rule.
    fn rule_directive(&mut self, name: &str, alternative: &mut Alternative) -> bool {
        let span = self.span();
        let in_rule =
            matches!(name, "prec" | "empty" | "expect" | "expect-rr" | "dprec" | "merge" | "?");
        if !in_rule && find(DIRECTIVES, name).is_some() {
            return false;
        }
        self.advance();
        match name {
            "prec" => self.prec(span, alternative),
            "empty" => alternative.empty = Some(span),
            "expect" => {
                alternative.expect = self.expect(Directive::Expect, span, alternative.expect)
            }
            "expect-rr" => {
                alternative.expect = self.expect(Directive::ExpectRr, span, alternative.expect);
            }
            // The code of a predicate is then read as an action, which takes the same place.
            "dprec" | "merge" | "?" => {
                self.directive(name, span);
                self.take_number();
                self.take(&Kind::Tag);
            }
            _ => self.unknown_directive(name, span),
        }
        true
    }

    fn prec(&mut self, span: Span, alternative: &mut Alternative) {
        let Some(token) = self.take_symbol() else {
            return self
                .expected("a token after `%prec`", "name the token whose precedence to take");
        };
        if let Some(first) = alternative.precedence.replace(token) {
            let fault = Diagnostic::error(span, "a rule takes one `%prec`");
            self.diagnostics.push(fault.also(first.span, "the first").help("remove one"));
        }
    }
}
