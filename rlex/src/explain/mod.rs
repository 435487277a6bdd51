//! `rlex explain`: from patterns to an NFA, a DFA and the minimal DFA, as the textbooks do it.
//!
//! [`Construction`] runs the generator's stages, `machine` numbers and names their states, `lesson`
//! puts those into tables and graphs, and `text` and `html` print them.

mod construction;
mod html;
mod label;
mod lesson;
mod machine;
mod text;

pub(crate) use construction::{Construction, Selection, lone_rule};
pub(crate) use html::html;
pub(crate) use lesson::{Lesson, Subject};
pub(crate) use text::text;
