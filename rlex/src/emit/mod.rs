//! From an analysed scanner to Rust.
//!
//! Actions become the arms of one `match` in a method of `Fields`, laid out on their own lines. The
//! scanner's state is a separate argument, so `yytext` and `self` never borrow from each other.

mod actions;
mod arms;
mod check;
mod conditions;
mod helpers;
mod lexer;
mod output;
mod returns;
mod slips;
mod stand_ins;
mod state;
mod usage;
mod words;

pub use check::{check, is_rust};
pub use conditions::ConditionNames;
pub use returns::{GrammarTokens, TokenName};
pub use stand_ins::stand_ins;
pub use state::State;
use yy_common::code::foreign::written_in_c;
use yy_common::code::snippet::Snippet;
use yy_common::diagnostic::{Diagnostic, Diagnostics};
use yy_common::generated::{Generated, Target};
use yy_common::module::items::Items;
use yy_common::module::{self, Fields, Layout, Lifetimes, TypeName};
use yy_common::source::{Source, Span};

use crate::analysis::Analysis;
use crate::spec::Spec;
use usage::Usage;

/// The runtime's types that every scanner's module exports.
const EXPORTED: &str = "NoReader, ScanError, ScanErrorKind, Span, StandardOutput";

/// What the module around a scanner has settled. Under `%scanner`, the grammar has a say in it.
pub struct Host<'a> {
    pub fields: &'a Fields,
    pub items: &'a Items,
    /// What actions return; nothing in a filter.
    pub token: Option<&'a TypeName>,
    pub grammar: Option<&'a GrammarTokens>,
    /// Whether some type names `'input`.
    pub lends_input: bool,
    /// Whether a `main` that scans standard input is wanted.
    pub supplies_main: bool,
    /// Whether the parser scans in a second place, where rustc would then inline it in neither.
    pub scans_twice: bool,
}

/// A scanner's code, and how a parser beside it makes its state.
pub struct ScannerCode {
    pub text: String,
    pub state: State,
}

/// Gives nothing if there is an error, from this stage or an earlier one.
pub fn generate(
    source: &Source,
    analysis: &Analysis,
    target: Target,
    diagnostics: &mut Diagnostics,
) -> Option<Generated> {
    let spec = &analysis.spec;
    if let Some(fault) = code_in_c(source, spec, None) {
        diagnostics.push(fault);
        return None;
    }
    let mut known = Lifetimes::input();
    known.declare(source, &spec.generics);
    let (mut layout, mut fields, mut items) =
        (Layout::new(source), Fields::new(known), Items::default());
    declare(spec, &mut layout, &mut fields, &mut items, diagnostics);
    let token = spec.token_type.map(|ty| {
        layout.alias("YyToken".to_owned(), &Snippet::new(source, ty), &fields.known, diagnostics)
    });
    if items.has_yyerror {
        diagnostics.push(
            Diagnostic::error(usage::place_of(source, spec, "yyerror"), "only a parser calls `yyerror`")
                .help("name this file in a grammar's `%scanner`, or handle the errors that the scanner returns"),
        );
    }
    let host = Host {
        fields: &fields,
        items: &items,
        token: token.as_ref(),
        grammar: None,
        lends_input: token.iter().chain([&fields.ty()]).any(|ty| ty.lifetimes.has_input()),
        supplies_main: (target.supply_main || spec.options.main == Some(true)) && !items.has_main,
        scans_twice: false,
    };
    let scanner = scanner_code(analysis, layout, &host, diagnostics);
    let has_main = items.has_main || host.supplies_main;
    let exported = EXPORTED.to_owned() + items.lacking_exports();
    let runtime = module::runtime_items(target, has_main, &exported);
    let main = scanner.text + &module::render(&fields) + &runtime;
    (!diagnostics.has_errors()).then_some(Generated { main, companions: Vec::new() })
}

pub fn code_in_c(source: &Source, spec: &Spec, grammar: Option<&Source>) -> Option<Diagnostic> {
    written_in_c(source, item_code(spec).chain(spec.action_code()), grammar)
}

/// Adds a scanner's items and fields to its module.
pub fn declare(
    spec: &Spec,
    layout: &mut Layout<'_>,
    fields: &mut Fields,
    items: &mut Items,
    diagnostics: &mut Diagnostics,
) {
    diagnostics.extend(spec.refusals.iter().cloned());
    item_code(spec).for_each(|code| items.read(code, layout, diagnostics));
    spec.fields.iter().for_each(|field| fields.add_field(field, layout, diagnostics));
}

/// The user's code on its lines, then `Lexer` and the automaton.
pub fn scanner_code(
    analysis: &Analysis,
    mut layout: Layout<'_>,
    host: &Host<'_>,
    diagnostics: &mut Diagnostics,
) -> ScannerCode {
    let (source, spec) = (layout.source, &analysis.spec);
    let usage = Usage::new(source, spec, host, diagnostics);
    let conditions = ConditionNames::new(source, spec);
    diagnostics.extend(conditions.clashes(spec));
    let state = State::new(spec, host, &usage);
    let scope =
        words::Scope { source, spec, host, usage: &usage, conditions: &conditions, state: &state };
    slips::in_items(&scope, diagnostics);
    let roles = actions::lay_out(&scope, &mut layout, diagnostics);
    let matcher = crate::matcher::generate(analysis, &roles);
    let text = layout.finish("rlex", &host.fields.known, &host.fields.ty())
        + &lexer::items(&scope, &matcher);
    ScannerCode { text, state }
}

fn item_code(spec: &Spec) -> impl Iterator<Item = Span> {
    spec.top.iter().chain(&spec.prologue).chain(&spec.epilogue).copied()
}
