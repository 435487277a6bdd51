//! What a parser that repairs its input must know beyond its tables.

use yy_common::source::Source;
use yy_runtime::v1::Worth;

use crate::analysis::Analysis;
use crate::grammar::{Grammar, Symbol};
use crate::spec::Recovery;

/// Tokens that are read ahead miss what actions tell the scanner, so then a repair starts with few.
const FIRST_LOOK_WITH_FEEDBACK: usize = 6;
const LOOKAHEAD: usize = 250;

pub struct Repairs {
    worths: Vec<Worth>,
    first_look: usize,
    lookahead: usize,
}

impl Repairs {
    /// None unless the grammar asks for repair.
    pub fn new(source: &Source, Analysis { spec, grammar, .. }: &Analysis) -> Option<Self> {
        (spec.options.recovery == Recovery::Repair).then(|| {
            let has_feedback = spec.scanner.is_some() && may_steer(source, grammar);
            let lookahead = spec.options.repair_lookahead.unwrap_or(LOOKAHEAD);
            let first_look =
                if has_feedback { lookahead.min(FIRST_LOOK_WITH_FEEDBACK) } else { lookahead };
            Self { worths: worths(grammar), first_look, lookahead }
        })
    }

    #[cfg(feature = "cli")]
    pub fn rules(&self) -> yy_runtime::v1::RepairRules<'_> {
        yy_runtime::v1::RepairRules {
            worths: &self.worths,
            first_look: self.first_look,
            lookahead: self.lookahead,
        }
    }

    /// An expression, for a module in which `yy_rt` names the runtime.
    pub fn to_rust(&self) -> String {
        let Self { worths, first_look, lookahead } = self;
        format!(
            "{{ use yy_rt::Worth::*; yy_rt::RepairRules {{ worths: &{worths:?}, first_look: {first_look}, lookahead: {lookahead} }} }}"
        )
    }
}

fn may_steer(source: &Source, grammar: &Grammar) -> bool {
    let actions = grammar.rules.iter().filter_map(|rule| rule.action);
    let mut words = actions.flat_map(|action| {
        source.slice(action).split(|character: char| !character.is_alphanumeric())
    });
    words.any(|word| matches!(word, "self" | "BEGIN"))
}

fn worths(grammar: &Grammar) -> Vec<Worth> {
    let mut worths = vec![Worth::Mark; grammar.terminals.len()];
    for rule in &grammar.rules {
        if let [only] = &rule.rhs[..]
            && let Symbol::Terminal(terminal) = only.symbol
            && grammar[terminal].display().contains(char::is_alphanumeric)
        {
            worths[terminal.index()] = Worth::Word;
        }
    }
    for terminal in grammar.terminal_ids() {
        if grammar.type_of(Symbol::Terminal(terminal)).is_some() {
            worths[terminal.index()] = Worth::Value;
        }
    }
    worths
}
