//! Reading the user's files and writing ours.

mod clash;
mod decode;
mod input;
mod output;
mod paths;

pub use clash::spare_input;
pub use input::{DEFAULT_SIZE_LIMIT, Input};
pub use output::{Output, streamed, write_all};
pub use paths::{is_standard, is_stream};
