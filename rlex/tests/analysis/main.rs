//! From the text of a scanner file to its automaton, without generating code.

mod against_flex;
mod automata;
mod layout;
mod messages;
mod patterns;
mod random;
mod walker;
