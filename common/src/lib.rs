//! Internals that rlex and ryacc share. Nothing here is a supported interface.

pub mod code;
pub mod declarations;
pub mod diagnostic;
pub mod generated;
pub mod id;
pub mod module;
pub mod source;
pub mod suggest;
