//! From an analysed grammar to Rust.
//!
//! Each action becomes a method of `Fields` on its own line, which takes the values of its symbols
//! and gives the rule's. Glue after the user's code moves those values from and to the stacks.

mod action;
mod check;
mod descent;
mod fallback;
mod glue;
mod inlined;
mod instances;
mod parser;
mod push;
mod references;
mod shared_glue;
mod slips;
mod starts;
mod tokens;
mod types;
mod words;

pub use descent::names::spelled;
use rlex::emit::{ConditionNames, Host};
pub use types::is_known_to_copy;
use yy_common::code::foreign::written_in_c;
use yy_common::diagnostic::{Diagnostic, Diagnostics};
use yy_common::generated::{Companion, Generated, Target};
use yy_common::module::items::Items;
use yy_common::module::{self, Fields, Layout, Lifetimes};
use yy_common::source::{Source, Span};

use crate::analysis::Analysis;
use crate::spec::{Method, Spec};
pub use check::check;
use fallback::{Fallbacks, Text};
use starts::Starts;
use tokens::Tokens;
use types::Types;

/// The runtime's types that every parser's module exports.
const EXPORTED: &str =
    "ParseError, ParseErrorKind, ParseErrors, Repair, ScanError, ScanErrorKind, Span, TokenItem";

/// The `%scanner` of a grammar.
pub struct ScannerInput<'a> {
    pub source: &'a Source,
    pub analysis: &'a rlex::analysis::Analysis,
    pub diagnostics: &'a mut Diagnostics,
}

/// Gives nothing if there is an error in either file, from this stage or an earlier one.
pub fn generate(
    source: &Source,
    analysis: &Analysis,
    mut scanner: Option<ScannerInput<'_>>,
    target: Target,
    diagnostics: &mut Diagnostics,
) -> Option<Generated> {
    let Analysis { spec, grammar, .. } = analysis;
    if spec.options.method == Method::Ll1 {
        descent::refuse(grammar, spec.options.expect, diagnostics);
    }
    refuse_c(source, analysis, scanner.as_mut(), diagnostics)?;
    diagnostics.extend(spec.refusals.iter().cloned());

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

    let conditions =
        scanner.as_ref().map(|scanner| ConditionNames::new(scanner.source, &scanner.analysis.spec));
    let scans_twice = spec.options.recovery == crate::spec::Recovery::Repair
        && grammar.rules.len() <= parser::MOST_INLINED_RULES;
    let scanner_code = scanner.as_mut().map(|ScannerInput { source, analysis, diagnostics }| {
        let mut layout = Layout::new(source);
        rlex::emit::declare(&analysis.spec, &mut layout, &mut fields, &mut items, diagnostics);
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
        let fault = Diagnostic::error(
            spec.separator,
            "this grammar defines `yywrap`, but has no scanner to call it",
        );
        diagnostics
            .push(fault.help("name the scanner with `%scanner \"file.l\"`, or remove `yywrap`"));
    }

    let grammar = grammar.before_inlining();
    let scope = action::Scope {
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
    let wants_main = target.supply_main && !items.has_main;
    let can_supply_main = scanner.is_some() && !fields.has_parameters();
    if wants_main && !can_supply_main && !target.standalone {
        diagnostics.push(no_main(spec, scanner.is_some()));
    }
    if diagnostics.has_errors()
        || scanner.as_ref().is_some_and(|scanner| scanner.diagnostics.has_errors())
    {
        return None;
    }

    let starts = Starts::new(grammar, &types);
    let parts = parser::Parts {
        source,
        analysis,
        fields: &fields,
        items: &items,
        types: &types,
        fallbacks: &fallbacks,
        starts: &starts,
        tokens: &tokens,
        actions: &actions,
        scanner: scanner_code.as_ref().map(|code| &code.state),
        lends_input: lends_input(&fields),
        prints: source.text().contains("print!"),
        supplies_main: wants_main && can_supply_main,
    };
    let mut main = layout.finish("ryacc", &fields.known, &fields.ty()) + &module::render(&fields);
    main += &(module::render(&tokens) + &parser::items(&parts));
    main += &module::render(&starts);
    let mut exported = EXPORTED.to_owned();
    if scanner.is_some() {
        exported += ", NoReader, StandardOutput";
    }
    if spec.options.push {
        main += &push::items(&parts);
        exported += push::EXPORTED;
    }
    let mut companions = Vec::new();
    match scanner.zip(scanner_code) {
        Some((_, code)) if target.standalone => main += &code.text,
        Some((scanner, code)) => {
            let name = format!("{}.rs", scanner.source.file_name());
            main += &format!("include!({name:?});\n");
            companions.push(Companion { name, text: code.text });
        }
        None => {}
    }
    main += &module::runtime_items(target, items.has_main || wants_main, &exported);
    Some(Generated { main, companions })
}

fn item_code(spec: &Spec) -> impl Iterator<Item = Span> {
    spec.prologue.iter().chain(&spec.epilogue).copied()
}

/// A pair of files in C gets one message.
fn refuse_c(
    source: &Source,
    analysis: &Analysis,
    scanner: Option<&mut ScannerInput<'_>>,
    diagnostics: &mut Diagnostics,
) -> Option<()> {
    let actions = analysis.written.rules.iter().filter_map(|rule| rule.action);
    let beside = scanner.as_ref().map(|scanner| scanner.source);
    if let Some(fault) = written_in_c(source, item_code(&analysis.spec).chain(actions), beside) {
        diagnostics.push(fault);
        return None;
    }
    let Some(scanner) = scanner else { return Some(()) };
    let Some(fault) = rlex::emit::code_in_c(scanner.source, &scanner.analysis.spec, Some(source))
    else {
        return Some(());
    };
    scanner.diagnostics.push(fault);
    None
}

fn own_token_type(source: &Source, spec: &rlex::spec::Spec) -> Option<Diagnostic> {
    let ty = spec.token_type.filter(|&ty| source.slice(ty).split('<').next() != Some("Token"))?;
    let fault = Diagnostic::error(ty, "a grammar's scanner returns the grammar's `Token`");
    Some(fault.help("remove `%token-type`"))
}

fn no_main(spec: &Spec, has_scanner: bool) -> Diagnostic {
    let (reason, help) = match has_scanner {
        true => ("its `%parse-param`s need values", "write `fn main()` after the second `%%`"),
        false => (
            "it has no scanner to read input with",
            "add `%scanner \"file.l\"`, or write `fn main()` after the second `%%`",
        ),
    };
    Diagnostic::error(spec.separator, format!("this grammar has no `main`, and {reason}"))
        .help(help)
}
