//! The tokens of JSON.

use logos::Logos;

use super::{Measure, Workload, flexes};
use crate::checksum::sum_tokens;
use crate::contender::Contender;
use crate::inputs::{Pipe, cargo_metadata};
use crate::peers::Peer;

mod scanner {
    yy_runtime::include_generated!("json_tokens.l");
}

const SPEC: &str = "specs/json_tokens.l";
const KINDS: &str = "json_kinds.h";

/// What both `json_tokens.l` and logos return; the attributes are the same rules for logos.
#[derive(Clone, Copy, Logos)]
#[logos(skip r"[ \t\r\n]+")]
pub enum Token {
    #[token("{")]
    OpenBrace,
    #[token("}")]
    CloseBrace,
    #[token("[")]
    OpenBracket,
    #[token("]")]
    CloseBracket,
    #[token(",")]
    Comma,
    #[token(":")]
    Colon,
    #[token("true")]
    True,
    #[token("false")]
    False,
    #[token("null")]
    Null,
    #[regex(r"-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][-+]?[0-9]+)?")]
    Number,
    #[regex(r#""([^"\\\x00-\x1f]|\\(["\\/bfnrt]|u[0-9a-fA-F]{4}))*""#)]
    String,
}

fn from_slice(text: &str) -> u64 {
    sum_tokens!(scanner::Lexer::new(text))
}

pub fn scan() -> Workload {
    let mut contenders = vec![
        Contender::on_text("rlex", from_slice),
        Contender::on_text("logos", |text| sum_tokens!(Token::lexer(text))),
        Contender::in_c("re2c", Peer::Re2c { rules: "json.re", kinds: KINDS }),
    ];
    contenders.extend(flexes(SPEC, KINDS, false));
    Workload { name: "scan/json", measure: Measure::Race { input: cargo_metadata }, contenders }
}

pub fn stream() -> Workload {
    let from_pipe = |text: &[u8]| sum_tokens!(scanner::Lexer::from_reader(Pipe::new(text)));
    let mut contenders = vec![
        Contender::on_bytes("rlex", from_pipe),
        Contender::on_text("rlex on a slice", from_slice),
    ];
    contenders.extend(flexes(SPEC, KINDS, true));
    Workload { name: "stream/json", measure: Measure::Race { input: cargo_metadata }, contenders }
}
