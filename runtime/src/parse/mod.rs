//! Parsing: one table-driven engine for every LR method, generated parsers and the interpreter.

mod context;
mod descent;
mod engine;
mod fallback;
mod fed;
mod grammar;
mod items;
mod push;
mod recovery;
mod repair;
mod stack;
mod tables;
mod tokens;
mod trace;

pub use context::{Context, Run, Stop};
pub use descent::{Descent, Parsed};
pub use engine::{Engine, Outcome};
pub use fallback::FromKeyword;
pub use grammar::{Actions, Event, Features, SameType, borrow, pop};
pub use items::TokenItem;
pub use push::Push;
pub use repair::{RepairRules, Worth};
pub use tables::{Layout, Move, ParseTables, Shape, Step};
pub use tokens::{Calling, Earlier, Fetched, Iterated, Scanning, Scans, Tokens};
pub use trace::trace;
