//! `%inline`.

mod messages;
mod random;
mod values;
