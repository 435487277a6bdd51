//! Filters that echo most of their standard input, a file, into their standard output, a pipe.

use anyhow::Result;

use super::{Measure, Workload, with_both_tables};
use crate::contender::Contender;
use crate::inputs::c_headers;
use crate::peers::{Flex, Peer};

/// The checksum is taken at the other end of the pipe.
macro_rules! filter {
    ($name:literal, $spec:literal) => {{
        mod scanner {
            yy_runtime::include_generated!($spec);
        }
        workload($name, concat!("specs/", $spec), |_| {
            scanner::Lexer::from_reader(std::io::stdin()).run().expect("the input is UTF-8");
            println!();
            0
        })
    }};
}

pub fn comments() -> Workload {
    filter!("filter/comments", "strip_comments.l")
}

pub fn words() -> Workload {
    filter!("filter/words", "mark_words.l")
}

fn workload(name: &'static str, spec: &'static str, ours: fn(&[u8]) -> u64) -> Workload {
    let mut contenders = vec![Contender::on_bytes("rlex", ours)];
    let flex = |tables| Peer::FlexFilter(Flex { spec, tables, from_reader: false });
    contenders.extend(with_both_tables(flex));
    Workload { name, measure: Measure::Race { input: headers_as_text }, contenders }
}

fn headers_as_text() -> Result<Vec<u8>> {
    Ok(String::from_utf8_lossy(&c_headers()?).into_owned().into_bytes())
}
