//! Helpers for tests that drive the commands, rustc, flex and Bison.

mod compile;
mod manual;
pub mod mutants;
pub mod patterns;
mod peers;
mod process;
mod random;
mod scratch;
pub mod walker;

pub use compile::{Module, check_modules, runtime};
pub use manual::{in_workspace, read_page, run_examples};
pub use peers::{has_tools, skip};
pub use process::{Finish, Finished};
pub use random::Random;
pub use scratch::{Scratch, lasting_folder, run_grammar, run_scanner, workspace};
