//! The arms of the `match` that holds the actions.
//!
//! A keyword's rule comes from a table, and the processor cannot foresee a jump on it. Neighbours
//! that only return a constant get a `match` of their own, which LLVM makes a table of values.

use yy_common::code::snippet::Snippet;
use yy_common::code::tokens::Kind;
use yy_common::module::Layout;

use crate::spec::RuleId;

/// LLVM makes no table of fewer.
const FEWEST_GROUPED: usize = 4;

pub(super) struct Arm<'a> {
    /// In order, and never empty.
    pub rules: Vec<RuleId>,
    pub preparation: String,
    pub code: Snippet<'a>,
}

pub(super) fn lay_out(arms: &[Arm<'_>], layout: &mut Layout<'_>) {
    let belong_together = |left: &Arm, right: &Arm| {
        let rules = [&left.rules[..], &right.rules].concat();
        let are_adjacent = rules.windows(2).all(|pair| pair[0].index() + 1 == pair[1].index());
        are_adjacent && left.returns_constant() && right.returns_constant()
    };
    for group in arms.chunk_by(belong_together) {
        let last = group.len() - 1;
        let is_nested = group.len() >= FEWEST_GROUPED;
        for (index, arm) in group.iter().enumerate() {
            let mut pattern = Vec::from_iter(arm.rules.iter().map(RuleId::to_string)).join(" | ");
            let mut after = "; }";
            if is_nested && index == 0 {
                let highest = group[last].rules[group[last].rules.len() - 1];
                pattern = format!("{}..={highest} => match yy_rule {{ {pattern}", arm.rules[0]);
            } else if is_nested && index == last {
                (pattern, after) = ("_".to_owned(), "; } }");
            }
            layout.method(&format!("{pattern} => {{ {}", arm.preparation), &arm.code, after);
        }
    }
}

impl Arm<'_> {
    /// A guess from the spelling. A wrong one costs only speed.
    fn returns_constant(&self) -> bool {
        let code = &self.code;
        let words = (0..code.tokens.len()).filter(|&index| code.kind(index) == Some(Kind::Word));
        let mut names = words.filter(|&index| !code.text(index + 1).starts_with(':'));
        names.next().is_some_and(|index| code.text(index) == "return")
            && names.all(|index| !code.text(index).starts_with(char::is_lowercase))
    }
}
