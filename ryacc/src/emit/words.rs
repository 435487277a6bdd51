//! Locations and action words, rewritten into calls on the engine's `Context`, `yy_parse`.

use yy_common::code::snippet::Snippet;
use yy_common::diagnostic::{Diagnostic, Diagnostics};

use super::references::{Reference, Subject};
use super::scope::Scope;
use super::starts;

/// What the actions of a grammar ask of the engine.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Needs {
    pub spans: bool,
    pub lines: bool,
    pub steers: bool,
    pub inherits: bool,
}

/// `symbols` is how many stand before the action.
pub(super) fn rewrite_location(
    code: &mut Snippet<'_>,
    reference: &Reference,
    symbols: usize,
    needs: &mut Needs,
) {
    let above = match reference.subject {
        Subject::Result => None,
        Subject::Symbol(number) => Some(symbols as isize - number),
    };
    let of = |what: &str| {
        above.map_or(format!("yy_parse.{what}"), |above| format!("yy_parse.{what}_below({above})"))
    };
    replace_location(code, reference, of, needs);
}

/// `of` gives the expression for the `span` or the `extent`.
pub(super) fn replace_location(
    code: &mut Snippet<'_>,
    reference: &Reference,
    of: impl Fn(&str) -> String,
    needs: &mut Needs,
) {
    let part = match (code.text(reference.last_token + 1), code.text(reference.last_token + 2)) {
        (".", "first_line") => Some("first.line"),
        (".", "first_column") => Some("first.column"),
        (".", "last_line") => Some("last.line"),
        (".", "last_column") => Some("last.column"),
        _ => None,
    };
    needs.spans = true;
    needs.lines |= part.is_some();
    match part {
        Some(part) => {
            let span = reference.span.to(code.tokens[reference.last_token + 2].span);
            code.replace(span, format!("{}.{part}", of("extent")));
        }
        None => code.replace(reference.span, of("span")),
    }
}

pub(super) fn rewrite(
    scope: &Scope<'_>,
    code: &mut Snippet<'_>,
    needs: &mut Needs,
    diagnostics: &mut Diagnostics,
) {
    for index in 0..code.tokens.len() {
        needs.spans |= code.text(index) == "?";
        let Some(word) = code.free_word(index) else { continue };
        needs.spans |= matches!(word, "yyerror" | "YYERROR" | "YYABORT");
        needs.steers |= matches!(word, "yyclearin" | "BEGIN");
        let arguments = code.arguments(index).filter(|arguments| !arguments.is_empty());
        let span = code.tokens[index].span;
        let mut refuse = |message: &str, help: &str| {
            diagnostics.push(Diagnostic::error(span, message).help(help))
        };
        match (word, arguments) {
            ("yyerrok", _) => code.replace_word(index, "yy_parse.end_recovery()"),
            ("yyclearin", _) => code.replace_word(index, "yy_parse.clear_lookahead()"),
            ("YYRECOVERING", _) => code.replace_word(index, "yy_parse.is_recovering()"),
            ("YYERROR", _) => code.replace_word(index, "return yy_rt::Err(yy_rt::Stop::Recover)"),
            ("YYABORT", _) => code.replace_word(index, "return yy_rt::Err(yy_rt::Stop::Abort)"),
            ("YYACCEPT", arguments) => match (starts::accepted(scope.grammar, span), arguments) {
                (Err(fault), _) => diagnostics.push(*fault),
                (Ok(accepted), Some(arguments)) => {
                    let after = format!(
                        "; return yy_rt::Err(yy_parse.accept({})) }}",
                        accepted.wrap("yy_argument")
                    );
                    code.replace_call(index, arguments, "{ let yy_argument = ", &after);
                }
                (Ok(accepted), None) if accepted.ty.is_none() => {
                    code.replace_word(
                        index,
                        format!("return yy_rt::Err(yy_parse.accept({}))", accepted.wrap("()")),
                    );
                }
                (Ok(_), None) => refuse(
                    "the start symbol has a type, so `YYACCEPT` needs a value",
                    "write `YYACCEPT(value)`",
                ),
            },
            ("yyerror", Some(arguments)) => {
                let after = ")); Self::yyerror(self, yy_parse.raise(yy_argument)) }";
                code.replace_call(
                    index,
                    arguments,
                    "{ let yy_argument = yy_rt::ToString::to_string(&(",
                    after,
                );
            }
            ("yyerror", None) => {
                refuse("`yyerror` needs a message", "write `yyerror(\"what is wrong\")`")
            }
            ("BEGIN", _) => match scope.conditions {
                Some(conditions) => {
                    conditions.rewrite_call(code, index, "yy_parse.begin", diagnostics)
                }
                None => refuse("`BEGIN` needs a scanner", "name it with `%scanner \"file.l\"`"),
            },
            ("yytext" | "yyleng", _) => refuse(
                &format!("a grammar's action has no `{word}`: the scanner may be a token ahead"),
                "let the token carry its text: `%token <String> NAME`, and `$1` here",
            ),
            ("yylineno", _) => refuse(
                "a grammar's action has no `yylineno`",
                "write `@1.first_line` or `@$.last_line`",
            ),
            ("yydebug", _) => refuse(
                "ryacc has no `yydebug`",
                "declare `%debug`, and call `set_trace` on the parser to turn the trace off or on",
            ),
            ("YYBACKUP" | "YYNOMEM" | "yychar" | "yynerrs", _) => refuse(
                &format!("ryacc has no `{word}`"),
                "use `yyerror`, `YYERROR`, `YYABORT` or `yyclearin`; the parse returns every error",
            ),
            _ => {}
        }
    }
}
