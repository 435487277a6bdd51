//! What `ryacc explain` prints. Every form reads one [`Course`](crate::course::Course).
//!
//! `sections` and `tables` word the course as blocks, which `text` and `markdown` lay out.

mod blocks;
pub mod graphs;
pub mod html;
pub mod json;
pub mod markdown;
mod sections;
mod tables;
pub mod text;
pub mod trace;
