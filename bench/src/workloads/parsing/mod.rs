//! Parsers: on ready tokens, with their scanners, and building a tree.

mod c_units;
mod programs;
mod ready;
mod tree;

use anyhow::Result;
pub use tree::json_tree;

use super::{Measure, Tokenise, Workload};
use crate::contender::Contender;
use crate::inputs::cargo_metadata;
use crate::peers::{Flex, Peer, Tables};
use crate::sample::Sample;

mod expr {
    yy_runtime::include_generated!("expr.y");
}

mod json {
    yy_runtime::include_generated!("json.y");
}

mod c11 {
    yy_runtime::include_generated!("c11.y");
}

/// A contender that needs the crate `peer_parsers`.
macro_rules! rust_peer {
    ($make:ident, $name:expr, $work:expr) => {{
        #[cfg(feature = "peer-parsers")]
        let contender = Contender::$make($name, $work);
        #[cfg(not(feature = "peer-parsers"))]
        let contender = Contender::not_built($name, "peer-parsers");
        contender
    }};
}

macro_rules! bison {
    ($language:ident, $suffix:literal, $scanner:expr) => {
        Peer::Bison {
            grammar: concat!(env!("OUT_DIR"), "/", stringify!($language), $suffix),
            scanner: $scanner,
        }
    };
}

/// Each contender first makes tokens of its own type, off the clock.
macro_rules! on_tokens {
    ($language:ident, $($name:literal => $peer:ident),*) => {
        vec![
            Contender::self_timed("ryacc", |file| {
                let token = |(kind, length)| $language::token(kind, length);
                let tokens: Vec<_> = ready::read(file).into_iter().map(token).collect();
                Sample::of(|| $language::Parser::new().parse_tokens(tokens.iter().copied()).unwrap())
            }),
            Contender::in_c("Bison", bison!($language, "_on_tokens.y", None)),
            $(rust_peer!(self_timed, $name, |file| {
                Sample::of(peer_parsers::$language::$peer::on_tokens(&ready::read(file)))
            })),*
        ]
    };
}

macro_rules! on_text {
    ($language:ident) => {{
        let spec = concat!("specs/", stringify!($language), ".l");
        let flex = |tables| Some(Flex { spec, tables, from_reader: false });
        let bison = |tables| bison!($language, "_on_text.y", flex(tables));
        vec![
            Contender::on_text("ryacc", |text| $language::parse(text).unwrap()),
            Contender::in_c("flex -CF with Bison", bison(Tables::Fast)),
            Contender::in_c("flex with Bison", bison(Tables::Default)),
            rust_peer!(on_text, "logos with LALRPOP", peer_parsers::$language::tables::on_text),
            rust_peer!(
                on_text,
                "logos with LALRPOP ascent",
                peer_parsers::$language::ascent::on_text
            ),
            rust_peer!(on_text, "grmtools", peer_parsers::$language::grmtools::on_text),
        ]
    }};
}

fn race_on_tokens(
    name: &'static str,
    input: fn() -> Result<Vec<u8>>,
    tokenise: Tokenise,
    contenders: Vec<Contender>,
) -> Workload {
    Workload { name, measure: Measure::RaceOnTokens { input, tokenise }, contenders }
}

pub fn expr_tokens() -> Workload {
    let contenders =
        on_tokens!(expr, "LALRPOP" => tables, "LALRPOP ascent" => ascent, "grmtools" => grmtools);
    let tokenise = |text: &[u8]| ready::of_text(text, expr::SPELLINGS);
    race_on_tokens("tokens/expr", programs::generated, tokenise, contenders)
}

pub fn json_tokens() -> Workload {
    let contenders =
        on_tokens!(json, "LALRPOP" => tables, "LALRPOP ascent" => ascent, "grmtools" => grmtools);
    let tokenise = |text: &[u8]| ready::of_text(text, json::SPELLINGS);
    race_on_tokens("tokens/json", cargo_metadata, tokenise, contenders)
}

pub fn c11_tokens() -> Workload {
    let contenders = on_tokens!(c11, "LALRPOP" => tables, "grmtools" => grmtools);
    race_on_tokens("tokens/c11", c_units::preprocessed, c_units::tokenise, contenders)
}

pub fn expr_text() -> Workload {
    let measure = Measure::Race { input: programs::generated };
    Workload { name: "parse/expr", measure, contenders: on_text!(expr) }
}

pub fn json_text() -> Workload {
    let measure = Measure::Race { input: cargo_metadata };
    Workload { name: "parse/json", measure, contenders: on_text!(json) }
}
