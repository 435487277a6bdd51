//! From the text of a scanner file to its automaton, without generating code.

mod automata;
mod layout;
mod messages;
mod patterns;
mod walker;
