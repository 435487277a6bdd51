//! The Rust items that find lexemes: `TABLES`, and the function `direct`.

mod statics;

use std::collections::BTreeSet;

use crate::analysis::Analysis;
use crate::spec::RuleId;
use crate::tables::Tables;

/// What the actions allow the matcher to do.
#[derive(Clone, Debug, Default)]
pub struct Roles {
    /// The rules whose action does nothing.
    pub skipped: BTreeSet<RuleId>,
    /// The rules whose action is only `ECHO`, and whose adjacent matches may become one lexeme.
    pub echoed: BTreeSet<RuleId>,
    pub unmatched_is_error: bool,
    pub tables_only: bool,
}

const NO_DIRECT_CODE: &str = "\
#[inline(always)]
pub(super) fn direct(_: &[u8], _: &mut yy_rt::Cursor, _: usize) -> Option<u32> {
    None
}
";

/// The items expect the runtime in scope as `yy_rt`.
pub fn generate(analysis: &Analysis, roles: &Roles) -> String {
    statics::tables(&Tables::new(analysis, roles.unmatched_is_error)) + NO_DIRECT_CODE
}
