//! Which action words a scanner uses, so that it pays for no others.

use yy_common::code::snippet::Snippet;
use yy_common::diagnostic::{Diagnostic, Diagnostics};
use yy_common::source::{Source, Span};

use super::helpers::Helpers;
use super::output::OwnFunctions;
use super::{Host, item_code};
use crate::spec::Spec;

pub(super) struct Usage {
    /// Whether the default rule echoes; otherwise it is an error.
    pub echoes_unmatched: bool,
    pub echoes: bool,
    pub emits: bool,
    pub unputs: bool,
    pub includes: bool,
    pub wraps: bool,
    /// Whether anything in the file writes to standard output.
    pub prints: bool,
    pub helpers: Helpers,
    pub functions: OwnFunctions,
}

impl Usage {
    pub fn new(
        source: &Source,
        spec: &Spec,
        host: &Host<'_>,
        diagnostics: &mut Diagnostics,
    ) -> Self {
        let snippet = |span| Snippet::new(source, span);
        let actions: Vec<Snippet<'_>> = spec.action_code().map(snippet).collect();
        let uses = |word| actions.iter().any(|code| code.uses(word));
        let echoes_unmatched = spec.options.default_rule.unwrap_or(host.token.is_none());
        let usage = Self {
            echoes_unmatched,
            echoes: echoes_unmatched || uses("ECHO"),
            emits: uses("yyemit"),
            unputs: uses("unput") || uses("yyunput"),
            includes: uses("yypush_input"),
            wraps: host.items.has_yywrap,
            prints: item_code(spec).chain(spec.action_code()).any(|code| {
                ["print!", "stdout"].iter().any(|word| source.slice(code).contains(word))
            }),
            helpers: Helpers::new(source, spec),
            functions: OwnFunctions::new(source, item_code(spec), &host.items.functions),
        };
        usage.check(source, spec, host, diagnostics);
        usage
    }

    /// Whether the text at hand is not always a part of the first input.
    pub fn changes_input(&self) -> bool {
        self.unputs || self.includes || self.wraps
    }

    /// What cannot work without `std`, each with a way to do without it.
    pub fn needs_of_std(&self, spec: &Spec) -> Vec<(&'static str, &'static str)> {
        let each_text = "make a `Lexer` for each text";
        let needs = [
            (self.echoes_unmatched, "echoing unmatched input", "write `%option nodefault`"),
            (self.echoes && !self.echoes_unmatched, "`ECHO`", "gather the text in a `%field`"),
            (self.wraps, "`yywrap`", each_text),
            (self.includes, "`yypush_input`", each_text),
            (spec.options.debug, "`%option debug`", "remove the option"),
        ];
        needs.into_iter().filter(|need| need.0).map(|(_, what, way_out)| (what, way_out)).collect()
    }

    fn check(&self, source: &Source, spec: &Spec, host: &Host<'_>, diagnostics: &mut Diagnostics) {
        let changes =
            [(self.unputs, "unput"), (self.includes, "yypush_input"), (self.wraps, "yywrap")];
        for (_, word) in changes.into_iter().filter(|&(is_used, _)| is_used && host.lends_input) {
            let message = format!("`{word}` cannot be used where types borrow from the input");
            diagnostics.push(
                Diagnostic::error(place_of(source, spec, word), message)
                    .note("a type names `'input`, and the text that this brings is no part of the input")
                    .help("use owned types such as `String` in place of `'input`"),
            );
        }
        if self.wraps && spec.options.yywrap == Some(false) {
            let message = "`%option noyywrap` keeps this `yywrap` from ever being called";
            let fault = Diagnostic::error(place_of(source, spec, "yywrap"), message);
            diagnostics.push(fault.help("remove the option or the function"));
        }
    }
}

/// Where the code first has `word`; the first `%%` if it is in the grammar's code.
pub(super) fn place_of(source: &Source, spec: &Spec, word: &str) -> Span {
    let code = item_code(spec).chain(spec.action_code());
    let tokens = code.flat_map(|span| Snippet::new(source, span).tokens);
    let places = tokens.map(|token| token.span).filter(|&span| source.slice(span) == word);
    places.min().unwrap_or(spec.rules_marker)
}
