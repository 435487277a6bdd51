//! The value that a keyword gets when it counts as a name.
//!
//! One with the name's type needs no code, since values lie on one stack for each type.

use std::collections::BTreeMap;

use yy_common::code::snippet::Snippet;
use yy_common::diagnostic::{Diagnostic, Diagnostics};
use yy_common::module::{ALLOW_ALL, Layout, Lifetimes, Template};

use super::types::{PLAIN_TYPES, Types, shown};
use crate::grammar::{Fallback, Grammar, Name, Terminal, TerminalId, TypeId};

/// What a scanner matches, or what a value is made from.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Text {
    Str,
    Bytes,
}

impl Text {
    pub fn of(scanner: &rlex::spec::Spec) -> Self {
        if scanner.options.bytes { Self::Bytes } else { Self::Str }
    }

    /// Where a type shows which it holds.
    fn held_by(ty: &str) -> Option<Self> {
        ty.split(|c: char| !c.is_alphanumeric() && c != '_').find_map(|word| match word {
            "str" | "String" => Some(Self::Str),
            "u8" => Some(Self::Bytes),
            _ => None,
        })
    }
}

/// Makes the values of one name.
struct Maker {
    name: TerminalId,
    stack: TypeId,
    /// Those without a value, each with its spelling as a Rust literal.
    keywords: Vec<(TerminalId, String)>,
    /// What turns a `&str` into the text that the value is made from.
    from_str: &'static str,
    /// The same text, from `scanner`.
    matched: String,
}

/// The methods `keep_spelling` of `Actions`, or `keep_matched` of `Scans`.
#[derive(Template)]
#[template(path = "fallback.rs.jinja")]
struct Methods<'a> {
    makers: &'a [Maker],
    scanner: Option<&'a str>,
}

pub(super) struct Fallbacks(Vec<Maker>);

impl Fallbacks {
    /// Each conversion is laid out on its `%fallback` line, where rustc reports a missing `From`.
    pub fn new(
        grammar: &Grammar,
        types: &Types,
        known: &Lifetimes,
        scanned: Option<Text>,
        layout: &mut Layout<'_>,
        diagnostics: &mut Diagnostics,
    ) -> Self {
        let mut wanting = BTreeMap::<_, (Fallback, Vec<_>)>::new();
        for (keyword, fallback) in grammar.fallbacks() {
            match (grammar[keyword].ty, grammar[fallback.name].ty) {
                (own, wanted) if own == wanted => {}
                (None, Some(stack)) => {
                    let (_, keywords) =
                        wanting.entry((fallback.name, stack)).or_insert((fallback, Vec::new()));
                    keywords.push((keyword, format!("{:?}", spelling(&grammar[keyword]))));
                }
                _ => diagnostics.push(clash(grammar, keyword, fallback)),
            }
        }
        let mut makers = Vec::new();
        for ((name, stack), (Fallback { name_span, .. }, keywords)) in wanting {
            let (written, ty) = (&*grammar[stack].text, types.name(Some(stack)));
            let outlives_text = scanned.is_some() && !ty.lifetimes.has_input();
            if PLAIN_TYPES.contains(&written) || written.starts_with('&') && outlives_text {
                let message = format!("`%fallback` cannot make a `{written}` from a keyword");
                let help = "declare the keywords with that type too, or give this token a type \
                            such as `String` or `&'input str`";
                diagnostics.push(Diagnostic::error(name_span, message).help(help));
            }
            let wanted = Text::held_by(written).or(scanned).unwrap_or(Text::Str);
            let (text, from_str) =
                if wanted == Text::Str { ("str", "") } else { ("[u8]", ".as_bytes()") };
            let mut place = Snippet::new(layout.source, name_span);
            place.replace(
                name_span,
                format!("<{ty} as yy_rt::FromKeyword<&{text}>>::from_keyword(text)"),
            );
            let all = known.leading();
            let head = format!(
                "{ALLOW_ALL} fn yy_fallback_{name}<{all}>(text: &'input {text}) -> {ty} {{"
            );
            layout.item(&head, &place, "}");
            let lexeme = match ty.lifetimes.has_input() {
                true => {
                    "scanner.buffer.lasting_text(earlier.map_or(scanner.cursor.lexeme(), |it| it.span.range()))"
                }
                false if scanned == Some(Text::Bytes) => {
                    "earlier.map_or(scanner.text(), |it| it.bytes)"
                }
                false => "earlier.map_or(scanner.text(), |it| it.text())",
            };
            let matched = match (scanned, wanted) {
                (Some(Text::Bytes), Text::Str) => format!(
                    "match ::core::str::from_utf8({lexeme}) {{ yy_rt::Ok(text) => text, _ => return yy_rt::Actions::keep_spelling(self, keyword) }}"
                ),
                (Some(Text::Bytes), Text::Bytes) => lexeme.to_owned(),
                _ => format!("{lexeme}{from_str}"),
            };
            makers.push(Maker { name, stack, keywords, from_str, matched });
        }
        Self(makers)
    }

    /// With the type of the scanner, for `Scans`; without, for `Actions`.
    pub fn method(&self, scanner: Option<&str>) -> String {
        Methods { makers: &self.0, scanner }.render()
    }
}

fn spelling(keyword: &Terminal) -> String {
    keyword.alias.clone().unwrap_or_else(|| match &keyword.name {
        Name::Identifier(text) | Name::String(text) => text.clone(),
        Name::Character(character) => character.to_string(),
    })
}

fn clash(grammar: &Grammar, keyword: TerminalId, fallback: Fallback) -> Diagnostic {
    let [key, name] = [keyword, fallback.name]
        .map(|id| format!("`{}`, of type `{}`", grammar[id].name, shown(grammar, grammar[id].ty)));
    Diagnostic::error(fallback.keyword_span, format!("{key}, cannot fall back to {name}"))
        .help("give the keyword the same type, or none")
}
