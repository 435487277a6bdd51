//! Grammar files as users write them, through compiled code.

mod against_bison;
mod combined;
mod declarations;
mod errors;
mod fallback;
mod harness;
mod inline;
mod interactive;
mod methods;
mod push;
mod refusals;
mod repair;
mod scanner;
mod starts;
mod sugar;
mod sugar_messages;
mod values;
