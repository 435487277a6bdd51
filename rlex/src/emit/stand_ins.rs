//! The words of an action that are lex's, and that Rust's syntax has no room for.

use yy_common::code::snippet::Snippet;
use yy_common::code::tokens::Kind;
use yy_common::module::rust_name;
use yy_common::source::Span;

use super::ConditionNames;

/// Each `BEGIN C`, and each condition or token whose name is no name to Rust; in order.
pub fn stand_ins(code: &Snippet<'_>) -> Vec<Span> {
    let mut spans = ConditionNames::bare_begins(code);
    let names = (0..code.tokens.len()).filter(|&index| is_reserved_name(code, index));
    spans.extend(names.map(|index| code.tokens[index].span));
    spans.sort();
    spans.dedup_by(|later, earlier| later.start < earlier.end);
    spans
}

/// The `type` of `BEGIN(type)`, `YY_START == type`, `return type` or `yyemit(type(1))`.
fn is_reserved_name(code: &Snippet<'_>, index: usize) -> bool {
    let is_operand = matches!(
        (code.before(index, 3), code.before(index, 2), code.before(index, 1)),
        (_, "BEGIN" | "yy_push_state" | "yyemit", "(")
            | ("YY_START", "=" | "!", "=")
            | (_, _, "return")
    );
    if !is_operand || code.kind(index) != Some(Kind::Word) {
        return false;
    }
    let last = code.arguments(index).map_or(index, |arguments| arguments.close);
    let word = code.text(index);
    rust_name(word) != word && matches!(code.text(last + 1), ")" | ";" | "," | "}" | "")
}
