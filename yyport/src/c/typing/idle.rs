//! Statements that could not be translated, but do nothing that shows.

use super::Reader;
use crate::c::token::{Kind, Token};

impl Reader<'_> {
    /// Validators often store `yytext` in an `int yylval` that nothing reads.
    pub(super) fn is_idle(&self, tokens: &[Token]) -> bool {
        let [target, sign, value @ ..] = tokens else { return false };
        if !sign.is("=")
            || !self.is_classic(&target.text)
            || self.scopes.find(&target.text).is_some()
        {
            return false;
        }
        let has_no_effect = |it: &Token| {
            matches!(it.kind, Kind::Number | Kind::Character | Kind::String)
                || it.is_any("( ) [ ] * - int char yytext strdup atoi atof")
        };
        match &*target.text {
            "yydebug" => matches!(value, [zero] if zero.is("0")),
            "yylval" => {
                !self.reads_values
                    && value.iter().any(|it| it.is("yytext"))
                    && value.iter().all(has_no_effect)
            }
            _ => false,
        }
    }
}

/// Whether these tokens may read a semantic value.
pub fn reads_values(tokens: &[Token]) -> bool {
    tokens.iter().enumerate().any(|(at, token)| {
        let is_stored = tokens.get(at + 1).is_some_and(|next| next.is("="));
        let is_declared = at > 0 && tokens[at - 1].is_any("int YYSTYPE");
        token.kind == Kind::Reference || token.is("yylval") && !is_stored && !is_declared
    })
}
