//! The JSON example's grammar under grmtools' CPCT+.

use lrpar::{LexParseError, Lexeme, ParseRepair};

use crate::mutants::Verdict;

lrlex::lrlex_mod!("peer.l");
lrpar::lrpar_mod!("peer.y");

pub fn parser() -> impl Fn(&str) -> Verdict {
    let scanner = peer_l::lexerdef();
    move |text| {
        let (value, errors) = peer_y::parse(&scanner.lexer(text));
        let made = errors.iter().filter_map(|error| match error {
            LexParseError::ParseError(error) => error.repairs().first(),
            LexParseError::LexError(_) => None,
        });
        let (mut skipped, mut invents) = (Vec::new(), false);
        for edit in made.flatten() {
            match edit {
                ParseRepair::Delete(token) => {
                    skipped.push(token.span().start()..token.span().end())
                }
                ParseRepair::Insert(token) => {
                    invents |= matches!(peer_y::token_epp(*token), Some("STRING" | "NUMBER"));
                }
                _ => {}
            }
        }
        let reaches_end = value.is_some();
        let has_value = reaches_end && !invents;
        Verdict { reaches_end, has_value, errors: errors.len(), skipped, popped: 0 }
    }
}
