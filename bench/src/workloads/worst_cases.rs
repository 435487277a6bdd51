//! Inputs on which a plain longest-match scanner takes quadratic time or unbounded memory.

use ctokens::Token;

use super::{Measure, Repeated, Workload, c};
use crate::checksum::{add_token, sum_tokens};
use crate::contender::Contender;
use crate::inputs::Pipe;

mod back_up {
    yy_runtime::include_generated!("back_up.l");
}

/// The checksum of a text that repeats these tokens, each given with its length.
fn checksum_of(tokens: &[(Token, usize)], copies: usize) -> u64 {
    let all = (0..copies).flat_map(|_| tokens);
    all.fold(0, |sum, &(kind, length)| add_token(sum, kind as u64, length))
}

/// `a*b` beside `a`, on a run of `a`.
pub fn back_up() -> Workload {
    let checksum = |copies| (0..copies).fold(0, |sum, _| add_token(sum, 0, 1));
    Workload {
        name: "growth/back-up",
        measure: Measure::Growth(Repeated { piece: "a", copies: 1_000_000, checksum }),
        contenders: vec![
            Contender::on_text("slice", |text| sum_tokens!(back_up::Lexer::new(text))),
            Contender::on_bytes("reader", |text| {
                sum_tokens!(back_up::Lexer::from_reader(Pipe::new(text)))
            }),
        ],
    }
}

/// Comments that never close, so that each `/*` turns out to be two operators.
pub fn open_comments() -> Workload {
    let checksum = |copies| checksum_of(&[(Token::Punctuator, 1); 2], copies);
    Workload {
        name: "growth/open-comments",
        measure: Measure::Growth(Repeated { piece: "/* ", copies: 400_000, checksum }),
        contenders: vec![Contender::on_bytes("slice", c::from_slice), c_from_reader()],
    }
}

/// One identifier that outgrows the buffer many times.
pub fn long_token() -> Workload {
    let checksum = |copies| checksum_of(&[(Token::Identifier, copies)], 1);
    Workload {
        name: "growth/long-token",
        measure: Measure::Growth(Repeated { piece: "x", copies: 3_200_000, checksum }),
        contenders: vec![c_from_reader()],
    }
}

/// A gigabyte of short statements.
pub fn short_tokens() -> Workload {
    use Token::{Identifier, Int, Number, Punctuator};
    const PASSES: usize = 10_000;
    const TOKENS: &[(Token, usize)] =
        &[(Int, 3), (Identifier, 8), (Punctuator, 1), (Number, 3), (Punctuator, 1)];

    let checksum = |copies| checksum_of(TOKENS, copies);
    let input = Repeated { piece: "int quantity = 100;\n", copies: 5_000, checksum };
    let stream = |text: &[u8]| c::from_pipe(Pipe::repeating(text, PASSES));
    Workload {
        name: "memory/short-tokens",
        measure: Measure::Memory { input, passes: PASSES },
        contenders: vec![Contender::on_bytes("reader", stream)],
    }
}

fn c_from_reader() -> Contender {
    Contender::on_bytes("reader", |text| c::from_pipe(Pipe::new(text)))
}
