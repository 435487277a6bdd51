//! Scanning.
//!
//! A scanner has two paths. Generated direct code takes the common case: a token that ends inside
//! the window and needs no long back-up. It leaves all else to the table-driven path here, which
//! alone knows of refills, pushed-back text, `REJECT` and the end of input.

mod actions;
mod advance;
mod buffer;
mod conditions;
mod cursor;
mod inputs;
mod keywords;
mod lines;
mod munch;
mod output;
#[allow(dead_code)]
mod portable;
mod reader;
mod scanner;
mod tables;
mod text;
mod utf8;
mod vector;

pub use actions::{Leave, Placeholder, Scanned};
#[cfg(feature = "std")]
pub use actions::{finish_main, read_standard_input};
pub use cursor::Cursor;
pub use keywords::{Keyword, KeywordHash, Keywords, LongKeyword, keyword_words};
pub use output::{Sink, StandardOutput, Write};
pub use reader::{Chained, NoReader, Read, Refill};
pub use scanner::Scanner;
pub use tables::{Automaton, ScanTables, Trailing, after_wide, wide_class};
pub use text::Text;
pub use vector::{ByteRange, skip_listed, skip_rare_run, skip_run};
