//! Reading the user's files and writing ours.

mod clash;
mod decode;
mod input;
mod output;

pub use clash::spare_input;
pub use input::{DEFAULT_SIZE_LIMIT, Input};
pub use output::{Output, is_standard, is_stream, streamed, write_all};
