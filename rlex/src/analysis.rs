//! From the text of a `.l` file to its minimal automaton.

use std::collections::{BTreeMap, BTreeSet};

use yy_common::diagnostic::{Diagnostic, Diagnostics, Severity};
use yy_common::source::Source;
use yy_common::suggest;

use crate::dfa::{self, Budget, Dfa, Trailing};
use crate::lint;
use crate::nfa::TooLarge;
use crate::pattern::{self, Encoding, Pattern};
use crate::spec::{self, Overrides, RuleId, Spec};

#[derive(Clone, Debug)]
pub struct Analysis {
    pub spec: Spec,
    /// In file order; `<<EOF>>` rules have none.
    pub patterns: Vec<Pattern>,
    pub dfa: Dfa,
    /// For each rule that has trailing context or ends in `$`.
    pub trailing: BTreeMap<RuleId, Trailing>,
}

/// Gives `None` if the file has an error. The spec's refusals are the caller's to report, except
/// that with `None` they are among the diagnostics, as warnings.
pub fn analyse(
    source: &Source,
    overrides: &Overrides,
    diagnostics: &mut Diagnostics,
) -> Option<Analysis> {
    suggest::renew_allowance();
    let mut found = Diagnostics::new();
    let mut spec = spec::parse(source, overrides, &mut found);
    let patterns = pattern::parse(source, &spec, &mut found);
    spec.options.bytes = patterns.encoding == Encoding::Bytes;
    lint::check_text(source, &patterns, &mut found);

    let mut automata = None;
    if !found.has_errors() {
        automata =
            build(&spec, &patterns.list).map_err(|excess| found.push(refuse(&spec, excess))).ok();
    }
    match &automata {
        Some((dfa, _)) => lint::check_scanner(source, &spec, &patterns, dfa, &mut found),
        None => found.extend(
            spec.refusals
                .drain(..)
                .map(|refusal| Diagnostic { severity: Severity::Warning, ..refusal }),
        ),
    }

    let is_wanted =
        |diagnostic: &Diagnostic| spec.options.warn || diagnostic.severity == Severity::Error;
    diagnostics.extend(found.into_sorted().into_iter().filter(is_wanted));
    automata.map(|(dfa, trailing)| Analysis { spec, patterns: patterns.list, dfa, trailing })
}

impl Analysis {
    /// The minimal automaton of the other rules, under the same ids; `None` past a size limit.
    pub fn dfa_without(&self, left_out: &[RuleId]) -> Option<Dfa> {
        let left_out: BTreeSet<_> = left_out.iter().collect();
        dfa::of_scanner(
            &self.spec,
            self.patterns.iter().filter(|pattern| !left_out.contains(&pattern.rule)),
            &mut Budget::new(self.spec.options.limits.dfa_states),
        )
        .ok()
    }
}

fn build(spec: &Spec, patterns: &[Pattern]) -> Result<(Dfa, BTreeMap<RuleId, Trailing>), TooLarge> {
    let budget = &mut Budget::new(spec.options.limits.dfa_states);
    let dfa = dfa::of_scanner(spec, patterns, budget)?;
    let mut trailing = BTreeMap::new();
    for pattern in patterns {
        trailing
            .extend(dfa::trailing(spec, pattern, budget)?.map(|context| (pattern.rule, context)));
    }
    Ok((dfa, trailing))
}

pub(crate) fn refuse(spec: &Spec, excess: TooLarge) -> Diagnostic {
    let limits = spec.options.limits;
    let (rule, automaton, limit, option) = match excess {
        TooLarge::Nfa { rule } => (rule, "NFA", limits.nfa_states, "nfa-limit"),
        TooLarge::Dfa { rule } => (rule, "DFA", limits.dfa_states, "dfa-limit"),
    };
    let place =
        spec.rule(rule).or(spec.rules.last()).map_or(spec.rules_marker, |rule| rule.pattern);
    Diagnostic::error(place, format!("this rule makes the {automaton} too large"))
        .note(format!("the limit is {limit} states, or as much work as they usually take"))
        .help(format!(
            "use smaller counts and check the rest in the action, or raise `%option {option}=N`"
        ))
}
