//! The reductions of a large grammar, laid out for the compiler's sake.
//!
//! rustc's time goes with the number of functions, and grows faster than the size of one. So rules
//! that do the same to the value stacks share a function, which is given the action to call, and no
//! `match` has more than a chunk of the rules.

use indexmap::IndexSet;
use yy_common::module::Template;

use super::glue::{self, Call};
use super::parser::Parts;
use crate::grammar::RuleId;

const RULES_IN_CHUNK: usize = 128;

#[derive(PartialEq, Eq, Hash)]
struct Glue {
    /// What follows the context among the action's parameters, and its result.
    signature: Option<String>,
    statements: Vec<String>,
}

struct Arm<'a> {
    rule: RuleId,
    glue: usize,
    action: Option<&'a String>,
}

#[derive(Template)]
#[template(path = "shared_glue.rs.jinja")]
struct SharedGlue<'a> {
    parts: &'a Parts<'a>,
    glues: IndexSet<Glue>,
    chunks: Vec<Vec<Arm<'a>>>,
}

/// The method `YyActions::reduce_shared`, and what it calls.
pub(super) fn items(parts: &Parts<'_>) -> String {
    let grammar = &parts.analysis.grammar;
    let (mut glues, mut chunks) = (IndexSet::new(), Vec::new());
    chunks.resize_with(grammar.rules.len().div_ceil(RULES_IN_CHUNK), Vec::new);
    for rule in grammar.rule_ids().skip(grammar.starts().count()) {
        let (written, id) = (grammar.before_inlining(), grammar.written_rule(rule));
        // Glue that calls several actions does so by name.
        let inlined = super::inlined::statements(grammar, rule, parts.actions);
        let method = parts.actions.methods[id.index()].as_ref().filter(|_| inlined.is_none());
        let statements = inlined
            .unwrap_or_else(|| glue::statements(written, &written[id], method, Call::ByPointer));
        if !statements.is_empty() {
            let signature = method.map(|method| method.signature.clone());
            let (glue, _) = glues.insert_full(Glue { signature, statements });
            let action = method.map(|method| &method.name);
            chunks[rule.index() / RULES_IN_CHUNK].push(Arm { rule, glue, action });
        }
    }
    SharedGlue { parts, glues, chunks }.render()
}
