//! What is measured: one module for each language, and `all` to list them.

mod c;
mod c_logos;
mod derived;
mod filters;
mod json;
mod parsing;
mod worst_cases;

use anyhow::Result;

use crate::contender::Contender;
use crate::peers::{Flex, Peer, Tables};

pub fn all() -> Vec<Workload> {
    vec![
        c::scan(),
        json::scan(),
        derived::sql::scan(),
        derived::prose::scan(),
        c::stream(),
        json::stream(),
        derived::sql::stream(),
        derived::prose::stream(),
        filters::comments(),
        filters::words(),
        parsing::expr_tokens(),
        parsing::json_tokens(),
        parsing::c11_tokens(),
        parsing::expr_text(),
        parsing::json_text(),
        parsing::json_tree(),
        worst_cases::back_up(),
        worst_cases::open_comments(),
        worst_cases::long_token(),
        worst_cases::short_tokens(),
    ]
}

pub struct Workload {
    /// `group/name`. The ratios of a group are also given as a geometric mean.
    pub name: &'static str,
    pub measure: Measure,
    pub contenders: Vec<Contender>,
}

pub enum Measure {
    /// The speed of the first contender against each of the others.
    Race { input: fn() -> Result<Vec<u8>> },
    /// A race on the tokens of the input, which are found beforehand.
    RaceOnTokens { input: fn() -> Result<Vec<u8>>, tokenise: Tokenise },
    /// The time for this input, and for ten times as much.
    Growth(Repeated),
    /// The peak memory of contenders that stream their input `passes` times over.
    Memory { input: Repeated, passes: usize },
    /// The time and memory of whole commands, which take the place of contenders.
    Tools(crate::tools::Prepare),
}

/// From a text to the file that contenders are given in its place.
pub type Tokenise = fn(&[u8]) -> Result<Vec<u8>>;

/// An input so regular that its checksum is known without a peer.
pub struct Repeated {
    pub piece: &'static str,
    pub copies: usize,
    /// The right checksum for a number of copies.
    pub checksum: fn(usize) -> u64,
}

/// flex with the rules of `spec`, with its default tables and with its fast ones.
fn flexes(spec: &'static str, kinds: &'static str, from_reader: bool) -> [Contender; 2] {
    with_both_tables(|tables| Peer::Flex { scanner: Flex { spec, tables, from_reader }, kinds })
}

fn with_both_tables(flex: impl Fn(Tables) -> Peer) -> [Contender; 2] {
    [("flex -CF", Tables::Fast), ("flex", Tables::Default)]
        .map(|(name, tables)| Contender::in_c(name, flex(tables)))
}
