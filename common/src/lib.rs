//! Internals that rlex and ryacc share. Nothing here is a supported interface.

pub mod build_script;
#[cfg(feature = "cli")]
pub mod cli;
pub mod code;
pub mod declarations;
pub mod diagnostic;
pub mod escape;
pub mod fault;
pub mod files;
pub mod generated;
#[cfg(feature = "cli")]
pub mod graph;
pub mod id;
pub mod module;
#[cfg(feature = "cli")]
pub mod page;
pub mod report;
pub mod slips;
pub mod source;
pub mod stack;
pub mod suggest;
pub mod translation;
pub mod warnings;
