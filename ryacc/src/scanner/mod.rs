//! What a `%scanner` gives its grammar, as far as the text of its actions tells. They may be in
//! Rust or in C.

mod code;
mod returned;
mod vocabulary;

pub use code::Code;
pub use returned::Returned;
pub use vocabulary::Vocabulary;
