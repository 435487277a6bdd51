//! The tokens of C, by the scanner of `examples/ctokens`.

use ctokens::Lexer;
use logos::Logos;

use super::{Measure, Workload, c_logos, flexes};
use crate::checksum::sum_tokens;
use crate::contender::Contender;
use crate::inputs::{Pipe, c_headers};
use crate::peers::Peer;

const SPEC: &str = "../examples/ctokens/src/ctokens.l";
const KINDS: &str = "c_kinds.h";

pub fn from_slice(text: &[u8]) -> u64 {
    sum_tokens!(Lexer::new(text))
}

pub fn from_pipe(pipe: Pipe<'_>) -> u64 {
    sum_tokens!(Lexer::from_reader(pipe))
}

pub fn scan() -> Workload {
    let mut contenders = vec![
        Contender::on_bytes("rlex", from_slice),
        Contender::on_bytes("logos", |text| sum_tokens!(c_logos::Token::lexer(text))),
        Contender::in_c("re2c", Peer::Re2c { rules: "c.re", kinds: KINDS }),
    ];
    contenders.extend(flexes(SPEC, KINDS, false));
    Workload { name: "scan/c", measure: Measure::Race { input: c_headers }, contenders }
}

pub fn stream() -> Workload {
    let mut contenders = vec![
        Contender::on_bytes("rlex", |text| from_pipe(Pipe::new(text))),
        Contender::on_bytes("rlex on a slice", from_slice),
    ];
    contenders.extend(flexes(SPEC, KINDS, true));
    Workload { name: "stream/c", measure: Measure::Race { input: c_headers }, contenders }
}
