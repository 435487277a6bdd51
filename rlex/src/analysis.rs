//! From the text of a `.l` file to its minimal automaton.

use std::collections::BTreeMap;

use crate::dfa::{Dfa, Trailing};
use crate::pattern::Pattern;
use crate::spec::{RuleId, Spec};

#[derive(Clone, Debug)]
pub struct Analysis {
    pub spec: Spec,
    /// In file order; `<<EOF>>` rules have none.
    pub patterns: Vec<Pattern>,
    pub dfa: Dfa,
    /// For each rule that has trailing context or ends in `$`.
    pub trailing: BTreeMap<RuleId, Trailing>,
}

// Arriving with the stages:
//   pub fn analyse(&Source, &spec::Overrides, &mut Diagnostics) -> Option<Analysis>
//   Analysis::dfa_without(&self, left_out: &[RuleId]) -> Option<Dfa>   (None past a size limit)
//   Overrides::default();  Overrides::set(&mut self, "nodefault" | "outfile=x") -> Result<(), String>
