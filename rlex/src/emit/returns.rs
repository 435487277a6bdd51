//! `return` and `yyemit` in actions.

use yy_common::code::flow::{Branch, Flow, Value};
use yy_common::code::snippet::Snippet;
use yy_common::code::tokens::Kind;
use yy_common::diagnostic::{Diagnostic, Diagnostics};
use yy_common::module::rust_name;
use yy_common::source::Span;

use super::slips;
use super::words::{Scope, TERMINATE};

/// The named tokens of the grammar whose `%scanner` this is.
pub struct GrammarTokens(pub Vec<TokenName>);

pub struct TokenName {
    /// The variant of `enum Token`.
    pub variant: String,
    /// The type of its value, as the grammar writes it.
    pub value: Option<String>,
}

impl GrammarTokens {
    pub(super) fn find(&self, name: &str) -> Option<&TokenName> {
        self.0.iter().find(|token| token.variant == name)
    }
}

pub(super) fn rewrite_returns(
    scope: &Scope<'_>,
    code: &mut Snippet<'_>,
    flow: &Flow,
    diagnostics: &mut Diagnostics,
) {
    for found in &flow.returns {
        match (&found.value, scope.host.token) {
            (Some(value), Some(_)) => rewrite_value(scope, code, flow, value, diagnostics),
            (Some(value), None) if scope.source.slice(value.span) == "0" => {
                code.replace(value.span, TERMINATE)
            }
            (Some(value), None) => diagnostics.push(needs_token_type(value.span)),
            (None, None) => code.replace(found.keyword, format!("return {TERMINATE}")),
            (None, Some(_)) => diagnostics.push(
                Diagnostic::error(found.keyword, "this `return` gives no token").help(
                    "return a token; or write `break` to scan on, or `yyterminate()` to stop",
                ),
            ),
        }
    }
}

pub(super) fn rewrite_emitted(
    scope: &Scope<'_>,
    code: &mut Snippet<'_>,
    flow: &Flow,
    diagnostics: &mut Diagnostics,
) {
    for value in &flow.emitted {
        match scope.host.token {
            Some(_) => rewrite_value(scope, code, flow, value, diagnostics),
            None => diagnostics.push(needs_token_type(value.span)),
        }
    }
}

fn needs_token_type(value: Span) -> Diagnostic {
    Diagnostic::error(value, "this scanner is a filter, and has no tokens to hand over").help(
        "declare their type with `%token-type Type`, or name this file in a grammar's `%scanner`",
    )
}

/// Makes `value` a `Scanned<Token>`.
fn rewrite_value(
    scope: &Scope<'_>,
    code: &mut Snippet<'_>,
    flow: &Flow,
    value: &Value,
    diagnostics: &mut Diagnostics,
) {
    let Some(tokens) = scope.host.grammar else {
        if scope.source.slice(value.span) == "0" && slips::token_is_no_number(scope) {
            return code.replace(value.span, TERMINATE);
        }
        return code.wrap(value.span, " yy_rt::Ok(yy_rt::Some(", "))");
    };
    for branch in &value.branches {
        let name = branch.head.map(|head| scope.source.slice(head));
        let is_variable = |name: &str| flow.bindings.iter().any(|bound| bound == name);
        match name.and_then(|name| tokens.find(&rust_name(name))).zip(branch.head) {
            Some((token, head)) if head != branch.span || !is_variable(&token.variant) => {
                diagnostics.extend(check_value(token, branch, head));
                code.wrap(branch.span, " yy_rt::Ok(yy_rt::Some(Token::", "))");
                if scope.source.slice(head) != token.variant {
                    code.replace(head, token.variant.clone());
                }
            }
            _ if scope.source.slice(branch.span) == "0" => code.replace(branch.span, TERMINATE),
            _ if !scope.state.text.contains("u8")
                && matches!(scope.source.slice(branch.span), "yytext[0]" | "*yytext") =>
            {
                let fault = Diagnostic::error(branch.span, "`yytext` is a `&str`, not an array");
                diagnostics.push(fault.help("write `return yytext` for the token spelled so"));
            }
            _ => {
                let unknown = name.filter(|name| !is_variable(name));
                diagnostics
                    .extend(unknown.and_then(|name| check_name(scope, tokens, name, branch)));
                code.wrap(branch.span, " YyReturned::yy_token(", ")");
                qualify_names(code, tokens, flow, branch.span);
            }
        }
    }
}

/// Qualifies the names of tokens deeper in a branch, as in `keyword(yytext).unwrap_or(ID)`.
fn qualify_names(code: &mut Snippet<'_>, tokens: &GrammarTokens, flow: &Flow, within: Span) {
    let mut index = code.tokens.partition_point(|token| token.span.start < within.start);
    while code.tokens.get(index).is_some_and(|token| token.span.end <= within.end) {
        let name =
            code.free_word(index).filter(|name| !flow.bindings.iter().any(|bound| bound == name));
        let is_own_word = code.kind(index) == Some(Kind::Word)
            && !matches!(code.text(index + 1), "!" | "." | "{");
        if is_own_word && name.and_then(|name| tokens.find(name)).is_some() {
            code.wrap(code.tokens[index].span, "Token::", "");
            // A token's value is plain Rust.
            index = code.arguments(index).map_or(index, |arguments| arguments.close);
        }
        index += 1;
    }
}

fn check_value(token: &TokenName, branch: &Branch, head: Span) -> Option<Diagnostic> {
    let name = &token.variant;
    let (message, help) = match (&token.value, head == branch.span) {
        (Some(ty), true) => {
            (format!("`{name}` carries a value of type `{ty}`"), format!("write `{name}(value)`"))
        }
        (None, false) => (
            format!("`{name}` carries no value"),
            format!("write only `{name}`, or declare it in the grammar as `%token <Type> {name}`"),
        ),
        _ => return None,
    };
    Some(Diagnostic::error(branch.span, message).help(help))
}

/// A name in capitals that nothing else in the file explains was meant as a token.
fn check_name(
    scope: &Scope<'_>,
    tokens: &GrammarTokens,
    name: &str,
    branch: &Branch,
) -> Option<Diagnostic> {
    let is_explained = scope.host.items.words.contains(name) || scope.host.items.has_glob_import;
    let known = || tokens.0.iter().map(|token| token.variant.as_str());
    let looks_like_token = name.starts_with(char::is_uppercase) && !is_explained;
    let fault = Diagnostic::error(branch.head?, format!("the grammar has no token `{name}`"));
    looks_like_token
        .then(|| fault.suggest(name, known(), format!("declare it there with `%token {name}`")))
}
