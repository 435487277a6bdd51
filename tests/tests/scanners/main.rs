//! Scanner files as users write them, through compiled code.

mod action_words;
mod classic;
mod endings;
mod harness;
mod input;
mod interactive;
mod refusals;
mod rust_around;
