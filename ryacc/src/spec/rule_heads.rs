//! Reads `%rule`, and `%inline` at the head of a rule.

use std::collections::HashSet;

use yy_common::source::Source;

use super::lexer::{Kind, Token};
use super::reader::{Reader, inside};
use super::syntax::{Declaration, DeclarationKind, Declared, Entry, Mention};
use super::templates::Template;

const FORM: &str = "write `%rule name(X, Y) <Type>: symbols { action } ;`";

fn directive(name: &str) -> Kind {
    Kind::Directive(name.to_owned())
}

/// A `%rule` may be used before it is defined.
pub fn rule_names<'a>(source: &'a Source, tokens: &[Token]) -> HashSet<&'a str> {
    let (rule, inline) = (directive("rule"), directive("inline"));
    let heads = (0..tokens.len()).filter(|&index| tokens[index].kind == rule);
    let names =
        heads.filter_map(|index| tokens[index + 1..].iter().find(|next| next.kind != inline));
    names.map(|name| source.slice(name.span)).collect()
}

impl Reader<'_> {
    /// Straight after `%inline`: whether it stood before a `%rule`, which is then read.
    pub fn inline_template(&mut self) -> bool {
        let is_template = self.take(&directive("rule")).is_some();
        if is_template {
            self.template(true);
        }
        is_template
    }

    /// After the last symbol of `%inline`, which is Menhir's `%inline name(X):` if a colon follows.
    pub fn refuse_inline_head(&mut self, Mention { name, .. }: &Mention) {
        if *self.kind() == Kind::Punct(':') {
            let help = format!("a rule with parameters begins `%rule %inline {name}`");
            self.expected("a symbol to inline", &help);
            self.skip_to_next_entry();
        }
    }

    /// What follows `%rule`. Lrama writes `%rule %inline`.
    pub fn template(&mut self, mut is_inline: bool) {
        is_inline |= self.take(&directive("inline")).is_some();
        let Some((name, parameters)) = self.template_head(is_inline) else {
            return self.skip_to_next_entry();
        };
        if is_inline {
            let symbols =
                vec![Declared { symbol: name.clone(), ty: None, number: None, alias: None }];
            let declaration = Declaration { kind: DeclarationKind::Inline, symbols };
            self.spec.syntax.entries.push(Entry::Declaration(declaration));
        }
        let mut label = self.label();
        let ty = self.take(&Kind::Tag).map(|tag| self.type_text(inside(tag, 1)));
        label = label.or_else(|| self.label());
        if *self.kind() != Kind::Punct(':') {
            self.expected("`:`", FORM);
            return self.skip_to_next_entry();
        }
        let alternatives = self.alternatives();
        self.mention_symbols(&alternatives, &parameters);
        let ty = ty.filter(|ty| !ty.text.is_empty());
        self.spec.syntax.templates.push(Template { name, parameters, label, ty, alternatives });
    }

    fn template_head(&mut self, is_inline: bool) -> Option<(Mention, Vec<Mention>)> {
        let name = self.name_in_head("the name of the rule", FORM)?;
        if self.take(&Kind::Punct('(')).is_none() {
            let plain = match is_inline {
                true => format!("write `%inline {}: ... ;` after the first `%%`", name.name),
                false => FORM.to_owned(),
            };
            self.expected("`(`", &format!("{plain}; a rule without parameters needs no `%rule`"));
            return None;
        }
        let mut parameters = Vec::new();
        loop {
            parameters.push(self.name_in_head("the name of a parameter", FORM)?);
            if self.take(&Kind::Punct(')')).is_some() {
                return Some((name, parameters));
            }
            if self.take(&Kind::Punct(',')).is_none() {
                self.expected("`,` or `)`", FORM);
                return None;
            }
        }
    }

    fn name_in_head(&mut self, wanted: &str, help: &str) -> Option<Mention> {
        if *self.kind() != Kind::Identifier {
            self.expected(wanted, help);
            return None;
        }
        Some(Mention { name: self.identifier(), span: self.advance() })
    }
}
