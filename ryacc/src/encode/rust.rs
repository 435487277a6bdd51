//! The tables as Rust items.

use std::fmt::{self, Debug, Display};

use yy_common::module::static_array;

use super::Encoded;
use super::cells::Cells;

impl Encoded {
    /// The items `TABLES` and `STARTS`, for a module in which `yy_rt` names the runtime.
    ///
    /// The arrays are statics, so that there is one copy of each. `TABLES` is a constant, so that
    /// the compiler sees the layout and the lengths.
    pub fn to_rust(&self) -> String {
        let mut code = String::new();
        let layout = match &self.cells {
            Cells::Dense { width, cells } => {
                array(&mut code, "CELLS", "u32", cells);
                format!("Dense {{ width: {width}, cells: &CELLS }}")
            }
            Cells::Packed { rows, cells, checks, default_gotos } => {
                array(&mut code, "ROWS", "[u32; 3]", rows);
                array(&mut code, "CELLS", "u32", cells);
                array(&mut code, "CHECKS", "u16", checks);
                array(&mut code, "GOTOS", "u32", default_gotos);
                "Packed { rows: &ROWS, cells: &CELLS, checks: &CHECKS, default_gotos: &GOTOS }"
                    .to_owned()
            }
        };
        array(&mut code, "RULES", "Shape", &self.rules);
        array(&mut code, "VALUE_STACKS", "u16", &self.value_stacks);
        array(&mut code, "NAMES", "&str", &self.names);
        array(&mut code, "LISTED", "u16", &self.listed);
        array(&mut code, "FALLBACKS", "u16", &self.fallbacks);
        let (starts, names_end) = (&self.starts, self.names_end);
        let count = starts.len();
        format!(
            "use yy_rt::{{Shape, Step}};

pub(super) const STARTS: [Step; {count}] = {starts:?};
pub(super) const TABLES: &yy_rt::ParseTables<'static> = &yy_rt::ParseTables {{
    layout: yy_rt::Layout::{layout},
    rules: &RULES,
    value_stacks: &VALUE_STACKS,
    names: &NAMES,
    listed: &LISTED,
    fallbacks: &FALLBACKS,
    names_end: {names_end},
}};

{code}"
        )
    }
}

fn array(code: &mut String, name: &str, item_type: &str, items: &[impl Debug]) {
    static_array(code, name, item_type, items.iter().map(Literal));
}

/// A value whose `Debug` form is the Rust for it.
struct Literal<T>(T);

impl<T: Debug> Display for Literal<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}
