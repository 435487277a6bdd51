//! The half of generating that reads the user's code and types, and so finds every fault in them.

use rlex::emit::{ConditionNames, Host, ScannerCode};
use yy_common::diagnostic::{Diagnostic, Diagnostics};
use yy_common::module::items::Items;
use yy_common::module::{Fields, Layout, Lifetimes};
use yy_common::source::{Source, Span};

use super::action::{self, Actions};
use super::fallback::{Fallbacks, Text};
use super::scope::Scope;
use super::tokens::Tokens;
use super::types::Types;
use super::{parser, starts};
use crate::analysis::Analysis;
use crate::spec::{Recovery, Spec};

/// The `%scanner` of a grammar.
pub struct ScannerInput<'a> {
    pub source: &'a Source,
    pub analysis: &'a rlex::analysis::Analysis,
    pub diagnostics: &'a mut Diagnostics,
}

pub(super) struct UserCode<'source> {
    pub layout: Layout<'source>,
    pub fields: Fields,
    pub items: Items,
    pub types: Types,
    pub tokens: Tokens,
    pub actions: Actions,
    pub fallbacks: Fallbacks,
    /// Whether some type names `'input`.
    pub lends_input: bool,
    pub scanner_code: Option<ScannerCode>,
}

impl<'source> UserCode<'source> {
    pub fn lay_out(
        source: &'source Source,
        Analysis { spec, grammar, .. }: &Analysis,
        mut scanner: Option<&mut ScannerInput<'_>>,
        diagnostics: &mut Diagnostics,
    ) -> Self {
        let mut known = Lifetimes::input();
        known.declare(source, &spec.generics);
        scanner
            .iter()
            .for_each(|scanner| known.declare(scanner.source, &scanner.analysis.spec.generics));
        let (mut layout, mut fields, mut items) =
            (Layout::new(source), Fields::new(known), Items::default());
        let has_free_parse = scanner.is_some() && spec.parse_params.is_empty();
        items.generated.extend(["Token", "Parser", "Fields"]);
        items.generated.extend(scanner.iter().flat_map(|_| ["Lexer", "Condition"]));
        items.generated.extend(has_free_parse.then_some("parse"));
        starts::claim_names(grammar, has_free_parse, &mut items, diagnostics);
        items.generated.extend(spec.options.push.then_some("PushParser"));
        item_code(spec).for_each(|code| items.read(code, &mut layout, diagnostics));
        spec.parse_params
            .iter()
            .for_each(|field| fields.add_parameter(field, &mut layout, diagnostics));
        spec.fields.iter().for_each(|field| fields.add_field(field, &mut layout, diagnostics));
        let types = Types::new(grammar, &fields.known, &mut layout, diagnostics);
        let tokens = Tokens::new(grammar, &types, &fields.known, diagnostics);
        let lends_input = |fields: &Fields| types.lend_input() || fields.ty().lifetimes.has_input();

        let conditions = scanner
            .as_ref()
            .map(|scanner| ConditionNames::new(scanner.source, &scanner.analysis.spec));
        let scans_twice = spec.options.recovery == Recovery::Repair
            && grammar.rules.len() <= parser::MOST_INLINED_RULES;
        let scanner_code =
            scanner.as_deref_mut().map(|ScannerInput { source, analysis, diagnostics }| {
                let mut layout = Layout::new(source);
                rlex::emit::declare(
                    &analysis.spec,
                    &mut layout,
                    &mut fields,
                    &mut items,
                    diagnostics,
                );
                diagnostics.extend(own_token_type(source, &analysis.spec));
                let host = Host {
                    fields: &fields,
                    items: &items,
                    token: Some(&tokens.ty),
                    grammar: Some(&tokens.names),
                    lends_input: lends_input(&fields),
                    supplies_main: false,
                    scans_twice,
                };
                rlex::emit::scanner_code(analysis, layout, &host, diagnostics)
            });
        if items.has_yywrap && scanner.is_none() {
            diagnostics.push(uncalled_yywrap(spec));
        }

        let grammar = grammar.before_inlining();
        let scope = Scope {
            source,
            grammar,
            types: &types,
            items: &items,
            conditions: conditions.as_ref(),
        };
        let actions = action::lay_out(&scope, spec, &mut layout, diagnostics);
        let scanned = scanner.as_ref().map(|scanner| Text::of(&scanner.analysis.spec));
        let fallbacks =
            Fallbacks::new(grammar, &types, &fields.known, scanned, &mut layout, diagnostics);
        let lends_input = lends_input(&fields);
        Self { layout, fields, items, types, tokens, actions, fallbacks, lends_input, scanner_code }
    }
}

pub(super) fn item_code(spec: &Spec) -> impl Iterator<Item = Span> {
    spec.prologue.iter().chain(&spec.epilogue).copied()
}

fn uncalled_yywrap(spec: &Spec) -> Diagnostic {
    Diagnostic::error(
        spec.separator,
        "this grammar defines `yywrap`, but has no scanner to call it",
    )
    .help("name the scanner with `%scanner \"file.l\"`, or remove `yywrap`")
}

fn own_token_type(source: &Source, spec: &rlex::spec::Spec) -> Option<Diagnostic> {
    let ty = spec.token_type.filter(|&ty| source.slice(ty).split('<').next() != Some("Token"))?;
    let fault = Diagnostic::error(ty, "a grammar's scanner returns the grammar's `Token`");
    Some(fault.help("remove `%token-type`"))
}
