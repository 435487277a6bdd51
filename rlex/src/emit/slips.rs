//! Likely slips, which rustc would report in terms of our glue or not at all.

use yy_common::code::flow::Flow;
use yy_common::code::snippet::Snippet;
use yy_common::code::syntax;
use yy_common::diagnostic::{Diagnostic, Diagnostics};

use super::item_code;
use super::words::{Scope, VARIABLES};

const CALLS: &[&str] = &[
    "yyless",
    "yymore",
    "unput",
    "yyterminate",
    "yy_push_state",
    "yy_pop_state",
    "yy_top_state",
    "yyemit",
    "yypush_input",
];
/// These may also be the names of the user's tokens.
const STATEMENTS: &[&str] = &["BEGIN", "ECHO", "REJECT"];

/// Action words and helpers in plain functions, which have no scanner at hand.
pub(super) fn in_items(scope: &Scope<'_>, diagnostics: &mut Diagnostics) {
    for code in item_code(scope.spec).map(|span| Snippet::new(scope.source, span)) {
        let Ok(parsed) = syntax::statements(&code, &[]) else { continue };
        let bindings = Flow::of(&parsed).bindings;
        let own_names = || bindings.iter().chain(&scope.host.items.functions);
        for index in 0..code.tokens.len() {
            let word = code.text(index);
            let is_helper = scope.usage.helpers.called_at(&code, index).is_some();
            let (message, help) = if is_helper || is_action_word(&code, index) {
                (
                    format!("`{word}` works only in actions and in a `%helper`"),
                    "declare this function before the first `%%` as `%helper fn name(&mut self) { ... }`, or pass it what it needs",
                )
            } else if code.free_word(index) == Some("yylex") && code.text(index + 1) == "(" {
                (
                    "there is no `yylex`".to_owned(),
                    "make a `Lexer::from_reader(std::io::stdin())`, and call its `run()` or, for tokens, `next()`",
                )
            } else {
                continue;
            };
            if !own_names().any(|name| name == word) && !is_declared(&code, word) {
                diagnostics.push(Diagnostic::error(code.tokens[index].span, message).help(help));
            }
        }
    }
}

fn is_action_word(code: &Snippet<'_>, index: usize) -> bool {
    let Some(word) = code.free_word(index) else { return false };
    let arguments = code.arguments(index);
    let is_statement = matches!(code.before(index, 1), "{" | "}" | ";")
        && code.text(arguments.map_or(index, |arguments| arguments.close) + 1) == ";";
    VARIABLES.contains(&word)
        || CALLS.contains(&word) && arguments.is_some()
        || STATEMENTS.contains(&word) && is_statement
}

/// Whether `word` is imported, or has a type as a static or a field does.
fn is_declared(code: &Snippet<'_>, word: &str) -> bool {
    let mut in_import = false;
    (0..code.tokens.len()).any(|index| {
        let text = code.text(index);
        in_import = text == "use" || in_import && text != ";";
        text == word && (in_import || code.text(index + 1) == ":")
    })
}

pub(super) fn in_closures(
    scope: &Scope<'_>,
    code: &Snippet<'_>,
    flow: &Flow,
    diagnostics: &mut Diagnostics,
) {
    for index in (0..code.tokens.len()).filter(|&at| scope.usage.helpers.leaves_at(code, at)) {
        let span = code.tokens[index].span;
        if flow.closures.iter().any(|closure| (closure.start..closure.end).contains(&span.start)) {
            let message =
                format!("`{}` cannot end the action from inside a closure", code.text(index));
            let help = "use a `for` loop or an `if` in place of the closure";
            diagnostics.push(Diagnostic::error(span, message).help(help));
        }
    }
}

/// A parameter or variable named `yytext` would never be the one that its uses mean.
pub(super) fn in_bindings(code: &Snippet<'_>, flow: &Flow, diagnostics: &mut Diagnostics) {
    for word in VARIABLES.iter().filter(|word| flow.bindings.iter().any(|bound| bound == *word)) {
        let binds = |&index: &usize| {
            code.text(index) == *word && matches!(code.text(index + 1), ":" | "|" | "in")
        };
        if let Some(index) = (0..code.tokens.len()).find(binds) {
            let message = format!("`{word}` is the scanner's, and cannot name a variable here");
            let help = "choose another name; a `%helper` can use the scanner's directly";
            diagnostics.push(Diagnostic::error(code.tokens[index].span, message).help(help));
        }
    }
}

pub(super) fn in_action(scope: &Scope<'_>, flow: &Flow, diagnostics: &mut Diagnostics) {
    if scope.host.token.is_none() {
        return;
    }
    if let Some(value) = flow.idle_value {
        let warning =
            Diagnostic::warning(value, "this value is thrown away, and the scanner goes on");
        diagnostics.push(warning.help("write `return` before it to hand it over as a token"));
    }
    let values = flow.returns.iter().filter_map(|found| found.value.as_ref());
    for head in values.flat_map(|value| &value.branches).filter_map(|branch| branch.head) {
        let name = scope.source.slice(head);
        let help = match name {
            "Err" => "write `Err(error)?` to report an error at this lexeme",
            "None" => "write `yyterminate()` to stop, or `break` to scan on",
            "Ok" | "Some" => "write `return token`; the scanner wraps it",
            _ => continue,
        };
        if token_is_plain(scope) {
            let message = format!("an action returns a token, not `{name}`");
            diagnostics.push(Diagnostic::error(head, message).help(help));
        }
    }
}

/// Whether the `%token-type` is surely no `Option` or `Result`, and lends no variant their names.
fn token_is_plain(scope: &Scope<'_>) -> bool {
    let lends_variants = scope.host.items.has_glob_import || token_name_follows(scope, &["use"]);
    token_is_no_number(scope) && !lends_variants
}

/// Whether the `%token-type` is `String`, or an enum or struct of this file.
pub(super) fn token_is_no_number(scope: &Scope<'_>) -> bool {
    token_name(scope) == Some("String") || token_name_follows(scope, &["enum", "struct"])
}

fn token_name<'a>(scope: &Scope<'a>) -> Option<&'a str> {
    scope.spec.token_type.map(|ty| Snippet::new(scope.source, ty).text(0))
}

fn token_name_follows(scope: &Scope<'_>, keywords: &[&str]) -> bool {
    let name = token_name(scope);
    item_code(scope.spec).map(|span| Snippet::new(scope.source, span)).any(|code| {
        (0..code.tokens.len())
            .any(|at| Some(code.text(at)) == name && keywords.contains(&code.before(at, 1)))
    })
}
