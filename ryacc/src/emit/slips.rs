//! Likely slips in an action, of which rustc would speak in terms of generated code.

use yy_common::code::flow::Flow;
use yy_common::code::snippet::Snippet;
use yy_common::diagnostic::{Diagnostic, Diagnostics};

pub(super) fn check(code: &Snippet<'_>, flow: &Flow, diagnostics: &mut Diagnostics) {
    for found in &flow.returns {
        diagnostics.push(
            Diagnostic::error(found.keyword, "a grammar's action cannot `return`")
                .help("end in the rule's value or assign `$$`; to stop parsing use `YYACCEPT`, `YYABORT` or `?`"),
        );
    }
    for (index, token) in code.tokens.iter().enumerate() {
        let is_in_closure =
            || flow.closures.iter().any(|span| (span.start..span.end).contains(&token.span.start));
        let (message, help) = match code.free_word(index) {
            Some(word @ ("YYERROR" | "YYABORT" | "YYACCEPT")) if is_in_closure() => (
                format!("`{word}` cannot leave the action from inside a closure"),
                "use `match`, `if let` or `let ... else` in place of the closure",
            ),
            Some("yyerror") if looks_like_format(code, index) => (
                "`yyerror` takes one message".to_owned(),
                "write `yyerror(format!(\"... {}\", value))`",
            ),
            None if calls_hook_with_text(code, index) => (
                "`self.yyerror` is the hook, which hears of errors and takes no text".to_owned(),
                "write `yyerror(message)`, which records the error and then calls the hook",
            ),
            _ => continue,
        };
        diagnostics.push(Diagnostic::error(token.span, message).help(help));
    }
}

fn looks_like_format(code: &Snippet<'_>, word: usize) -> bool {
    let has_more = code.text(word + 3) == "," && code.text(word + 4) != ")";
    code.text(word + 1) == "(" && code.text(word + 2).starts_with('"') && has_more
}

fn calls_hook_with_text(code: &Snippet<'_>, word: usize) -> bool {
    let argument = code.text(word + 2 + usize::from(code.text(word + 2) == "&"));
    [code.before(word, 2), code.before(word, 1), code.text(word)] == ["self", ".", "yyerror"]
        && (argument.starts_with('"') || argument == "format")
}
