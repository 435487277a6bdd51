//! Reading the user's files and writing ours.

mod decode;
mod input;
mod output;

pub use input::{DEFAULT_SIZE_LIMIT, Input};
pub use output::{Output, is_stream, write_all};
