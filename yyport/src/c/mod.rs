//! From pieces of C to a typed tree: `preprocess` expands macros, `cursor` finds where statements
//! end, `syntax` has them parsed, and `typing` resolves their names and types.

pub mod constants;
mod cursor;
mod layout;
pub mod libc;
mod preprocess;
mod problem;
pub mod prototypes;
mod signature;
mod syntax;
#[cfg(test)]
mod tests;
mod token;
pub mod tree;
pub mod types;
mod typing;
pub mod walk;

use crate::fragment::{Fragments, Texts};

/// The parser recurses once for each prefix operator, with large frames in a debug build.
const STACK_BYTES: usize = 256 << 20;

/// Never fails: what cannot be read is a gap.
pub fn read(texts: Texts, fragments: &Fragments) -> tree::Program {
    let work = || {
        let input = preprocess::preprocess(texts, fragments, typing::value_of);
        typing::program(texts, fragments, &input)
    };
    std::thread::scope(|scope| {
        match std::thread::Builder::new().stack_size(STACK_BYTES).spawn_scoped(scope, work) {
            Ok(thread) => thread.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)),
            Err(_) => work(),
        }
    })
}
