//! The faults of a scanner's code that `check` can show, since they need no compiler.

use yy_common::code::foreign::has_sign_of_rust;
use yy_common::code::snippet::Snippet;
use yy_common::code::syntax;
use yy_common::diagnostic::Diagnostics;
use yy_common::generated::Target;
use yy_common::source::Source;

use super::{code_in_c, generate, item_code, stand_ins};
use crate::analysis::Analysis;
use crate::spec::Spec;

/// Says nothing of a file whose code may be in another language, or that may be a grammar's.
pub fn check(source: &Source, analysis: &Analysis, diagnostics: &mut Diagnostics) {
    if stands_alone(source, &analysis.spec) && is_rust(source, &analysis.spec) {
        generate(source, analysis, Target::default(), diagnostics);
    }
}

/// Much C reads as Rust too, so the file must also have something that only Rust has.
pub fn is_rust(source: &Source, spec: &Spec) -> bool {
    let items = || item_code(spec).map(|span| Snippet::new(source, span));
    let actions = || spec.action_code().map(|span| Snippet::new(source, span));
    let has_sign = spec.token_type.is_some()
        || !spec.fields.is_empty()
        || items().chain(actions()).any(|code| has_sign_of_rust(&code));
    has_sign
        && spec.refusals.is_empty()
        && code_in_c(source, spec, None).is_none()
        && items().all(|code| syntax::items(&code).is_ok())
        && actions().all(|code| syntax::statements(&code, &stand_ins(&code)).is_ok())
}

/// A grammar's scanner hands over tokens whose type only the grammar knows.
fn stands_alone(source: &Source, spec: &Spec) -> bool {
    let has_word = |span, words: &[&str]| {
        let tokens = Snippet::new(source, span).tokens;
        tokens.iter().any(|token| words.contains(&source.slice(token.span)))
    };
    let hands_over = || spec.action_code().any(|span| has_word(span, &["return", "yyemit"]));
    (spec.token_type.is_some() || !hands_over())
        && !item_code(spec).any(|span| has_word(span, &["yyerror"]))
}
