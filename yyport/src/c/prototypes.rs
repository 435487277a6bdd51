//! The functions and macros of lex and yacc.

use super::signature::Passed::{self, Int, Stream, Text, Void};
use super::signature::{Prototype, prototype};
use super::token::is_among;
use super::tree::Classic;

type ClassicRow = (&'static str, Classic, Passed, &'static [Passed]);

const OF_LEX: &[ClassicRow] = &[
    ("yylex", Classic::Lex, Int, &[]),
    ("yyrestart", Classic::Restart, Void, &[Stream]),
    ("yy_scan_string", Classic::ScanString, Void, &[Text]),
    ("ECHO", Classic::Echo, Void, &[]),
    ("BEGIN", Classic::Begin, Void, &[Int]),
    ("REJECT", Classic::Reject, Void, &[]),
    ("yyless", Classic::Less, Void, &[Int]),
    ("yymore", Classic::More, Void, &[]),
    ("unput", Classic::Unput, Void, &[Int]),
    ("input yyinput", Classic::Input, Int, &[]),
    ("yyterminate", Classic::Terminate, Void, &[]),
    ("yy_push_state", Classic::PushState, Void, &[Int]),
    ("yy_pop_state", Classic::PopState, Void, &[]),
    ("yy_top_state", Classic::TopState, Int, &[]),
];

const OF_YACC: &[ClassicRow] = &[
    ("yyparse", Classic::Parse, Int, &[]),
    ("yyerror", Classic::Error, Int, &[Text]),
    ("YYACCEPT", Classic::Accept, Void, &[]),
    ("YYABORT", Classic::Abort, Void, &[]),
    ("YYERROR", Classic::Recover, Void, &[]),
    ("yyerrok", Classic::ErrorOk, Void, &[]),
    ("yyclearin", Classic::ClearIn, Void, &[]),
    ("YYRECOVERING", Classic::Recovering, Int, &[]),
];

/// The macros that are written without parentheses.
pub const BARE_WORDS: &str = "ECHO REJECT YYACCEPT YYABORT YYERROR yyerrok yyclearin";

pub fn of_lex(name: &str) -> Option<(Classic, Prototype)> {
    classic(OF_LEX, name)
}

pub fn of_yacc(name: &str) -> Option<(Classic, Prototype)> {
    classic(OF_YACC, name)
}

fn classic(rows: &[ClassicRow], name: &str) -> Option<(Classic, Prototype)> {
    let (_, classic, returns, parameters) = rows.iter().find(|row| is_among(name, row.0))?;
    Some((*classic, prototype(*returns, parameters)))
}
