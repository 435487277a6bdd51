//! The Rust items that find lexemes: `TABLES`, and the function `direct`.

mod accept;
mod code;
mod direct;
mod patterns;
mod statics;

use crate::analysis::Analysis;
use crate::plan;
pub use crate::plan::Roles;
use crate::tables::Tables;

const NO_DIRECT_CODE: &str = "\
#[inline(always)]
pub(super) fn direct(_: &[u8], _: &mut yy_rt::Cursor, _: usize) -> Option<u32> {
    None
}
";

/// The items expect the runtime in scope as `yy_rt`.
pub fn generate(analysis: &Analysis, roles: &Roles) -> String {
    let direct = plan::plan(analysis, roles).and_then(|plan| direct::items(&plan, analysis, roles));
    statics::tables(&Tables::new(analysis, roles.unmatched_is_error))
        + direct.as_deref().unwrap_or(NO_DIRECT_CODE)
}
