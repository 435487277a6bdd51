//! The faults of actions and types that `check` can show, since they need no compiler.

use rlex::driver::ScannerFile;
use rlex::emit::ConditionNames;
use yy_common::code::foreign::{has_sign_of_rust, written_in_c};
use yy_common::code::snippet::Snippet;
use yy_common::code::syntax;
use yy_common::diagnostic::{Diagnostic, Diagnostics, Severity};
use yy_common::module::items::Items;
use yy_common::module::{Layout, Lifetimes};
use yy_common::source::{Source, Span};

use super::fallback::{Fallbacks, Text};
use super::tokens::Tokens;
use super::types::{PLAIN_TYPES, RUST_TYPES, Types};
use super::{action, descent, item_code, references};
use crate::analysis::Analysis;
use crate::spec::Method;

/// Says nothing of a file whose code may be in another language, which has other rules for values.
pub fn check(
    source: &Source,
    analysis: &Analysis,
    scanner: Option<&ScannerFile>,
    diagnostics: &mut Diagnostics,
) {
    let Analysis { spec, grammar, .. } = analysis;
    if spec.options.method == Method::Ll1 {
        let soften = |refusal| Diagnostic { severity: Severity::Warning, ..refusal };
        diagnostics.extend(descent::error_rules(grammar).map(soften));
    }
    let scanner =
        scanner.and_then(|file| Some((&file.input.source, &file.analysis.as_ref()?.spec)));
    let scans_in_c = scanner
        .is_some_and(|(file, spec)| rlex::emit::code_in_c(file, spec, Some(source)).is_some());
    if spec.scanner.is_some() != scanner.is_some() || scans_in_c || !is_rust(source, analysis) {
        return;
    }
    let (mut known, mut layout, mut items) =
        (Lifetimes::input(), Layout::new(source), Items::default());
    known.declare(source, &spec.generics);
    scanner.iter().for_each(|(source, spec)| known.declare(source, &spec.generics));
    let has_free_parse = scanner.is_some() && spec.parse_params.is_empty();
    super::starts::claim_names(grammar, has_free_parse, &mut items, diagnostics);
    item_code(spec).for_each(|code| items.read(code, &mut layout, diagnostics));
    let types = Types::new(grammar, &known, &mut layout, diagnostics);
    Tokens::new(grammar, &types, &known, diagnostics);
    let scanned = scanner.map(|(_, spec)| Text::of(spec));
    Fallbacks::new(grammar, &types, &known, scanned, &mut layout, diagnostics);
    let conditions = scanner.map(|(source, spec)| ConditionNames::new(source, spec));
    let grammar = grammar.before_inlining();
    let scope = action::Scope {
        source,
        grammar,
        types: &types,
        items: &items,
        conditions: conditions.as_ref(),
    };
    action::lay_out(&scope, spec, &mut layout, diagnostics);
}

/// Much C reads as Rust too, so the file must also have something that only Rust has.
fn is_rust(source: &Source, Analysis { spec, written, .. }: &Analysis) -> bool {
    let actions = || written.rules.iter().filter_map(|rule| rule.action);
    let code = || item_code(spec).chain(actions());
    let is_action = |span: Span| {
        let code = Snippet::new(source, span);
        syntax::statements(&code, &references::stand_ins(&code)).is_ok()
    };
    let mut type_words =
        written.types.iter().flat_map(|ty| ty.text.split(|c: char| !c.is_alphanumeric()));
    let is_rust_type = |word| {
        RUST_TYPES.contains(&word)
            || word != "char" && word != "bool" && PLAIN_TYPES.contains(&word)
    };
    let has_sign = spec.scanner.is_some()
        || !spec.fields.is_empty()
        || type_words.any(is_rust_type)
        || code().any(|span| has_sign_of_rust(&Snippet::new(source, span)));
    has_sign
        && spec.refusals.is_empty()
        && written_in_c(source, code(), None).is_none()
        && item_code(spec).all(|span| syntax::items(&Snippet::new(source, span)).is_ok())
        && actions().chain(spec.initial_actions.iter().copied()).all(is_action)
}
