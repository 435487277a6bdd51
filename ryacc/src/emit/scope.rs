//! What the code of an action can name.

use rlex::emit::ConditionNames;
use yy_common::module::items::Items;
use yy_common::source::Source;

use super::types::Types;
use crate::grammar::Grammar;

#[derive(Clone, Copy)]
pub(super) struct Scope<'a> {
    pub source: &'a Source,
    pub grammar: &'a Grammar,
    pub types: &'a Types,
    pub items: &'a Items,
    pub conditions: Option<&'a ConditionNames>,
}

/// The variable that holds `$number`.
pub(super) fn variable(number: isize) -> String {
    if number < 0 { format!("yy_minus_{}", -number) } else { format!("yy_{number}") }
}
