//! The faults of actions and types that `check` can show, since they need no compiler.

use rlex::driver::ScannerFile;
use yy_common::code::foreign::{has_sign_of_rust, written_in_c};
use yy_common::code::snippet::Snippet;
use yy_common::code::syntax;
use yy_common::diagnostic::{Diagnostic, Diagnostics, Severity};
use yy_common::source::{Source, Span};

use super::types::{PLAIN_TYPES, RUST_TYPES};
use super::user_code::{ScannerInput, UserCode, item_code};
use super::{descent, references};
use crate::analysis::Analysis;
use crate::spec::Method;

/// Says nothing of a file whose code may be in another language, which has other rules for values.
pub fn check(
    source: &Source,
    analysis: &Analysis,
    scanner: Option<&mut ScannerFile>,
    diagnostics: &mut Diagnostics,
) {
    let Analysis { spec, grammar, .. } = analysis;
    if spec.options.method == Method::Ll1 {
        let soften = |refusal| Diagnostic { severity: Severity::Warning, ..refusal };
        diagnostics.extend(descent::error_rules(grammar).map(soften));
    }
    let mut unsure = Diagnostics::new();
    let mut scanner = scanner.and_then(|ScannerFile { input, analysis, .. }| {
        let (source, analysis) = (&input.source, analysis.as_ref()?);
        let is_rust = rlex::emit::is_rust(source, &analysis.spec);
        let diagnostics = if is_rust { &mut input.diagnostics } else { &mut unsure };
        Some(ScannerInput { source, analysis, diagnostics })
    });
    let scans_in_c = scanner.as_ref().is_some_and(|scanner| {
        rlex::emit::code_in_c(scanner.source, &scanner.analysis.spec, Some(source)).is_some()
    });
    if spec.scanner.is_some() == scanner.is_some() && !scans_in_c && is_rust(source, analysis) {
        UserCode::lay_out(source, analysis, scanner.as_mut(), diagnostics);
    }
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
