//! Our own items of a parser: `Parser`, its reductions, and its tables.

use rlex::emit::State;
use yy_common::module::items::Items;
use yy_common::module::{self, Fields, Lifetimes, Template};
use yy_common::source::Source;

use super::action::Actions;
use super::fallback::Fallbacks;
use super::starts::Starts;
use super::tokens::Tokens;
use super::types::Types;
use super::{descent, glue, inlined, shared_glue};
use crate::analysis::Analysis;
use crate::encode::{self, Plan};
use crate::grammar::sets::is_cyclic;
use crate::grammar::{RuleId, Symbol, TerminalId};
use crate::repair::Repairs;
use crate::spec::Method;

/// Past this many rules, one function with every action inlined takes too long to compile.
pub(super) const MOST_INLINED_RULES: usize = 400;

pub(super) struct Parts<'a> {
    pub source: &'a Source,
    pub analysis: &'a Analysis,
    pub fields: &'a Fields,
    pub items: &'a Items,
    pub types: &'a Types,
    pub fallbacks: &'a Fallbacks,
    pub starts: &'a Starts,
    pub tokens: &'a Tokens,
    pub actions: &'a Actions,
    pub scanner: Option<&'a State>,
    pub lends_input: bool,
    /// Whether an action may print a prompt.
    pub prints: bool,
    pub supplies_main: bool,
}

struct Reduction {
    rule: RuleId,
    length: usize,
    nonterminal: usize,
    statements: Vec<String>,
}

#[derive(Template)]
#[template(path = "parser.rs.jinja")]
struct ParserTemplate<'a> {
    parts: &'a Parts<'a>,
    /// Those that a `parse` method names beside the lifetimes of `Parser`.
    per_parse: Lifetimes,
    reductions: Vec<Reduction>,
    is_small: bool,
    recovers: bool,
    repairs: Option<Repairs>,
    is_cyclic: bool,
    /// By rule, its line and its text as a Rust literal; empty without a trace.
    traced_rules: Vec<(usize, String)>,
    /// The functions of a recursive-descent parser.
    descent: Option<String>,
    tables: String,
}

pub(super) fn items(parts: &Parts<'_>) -> String {
    let Analysis { spec, grammar, tables, .. } = parts.analysis;
    let reduction = |rule: RuleId| Reduction {
        rule,
        length: grammar[rule].rhs.len(),
        nonterminal: grammar[rule].lhs.index(),
        statements: inlined::statements(grammar, rule, parts.actions).unwrap_or_else(|| {
            let (written, rule) = (grammar.before_inlining(), grammar.written_rule(rule));
            let method = parts.actions.methods[rule.index()].as_ref();
            glue::statements(written, &written[rule], method, glue::Call::ByName)
        }),
    };
    let start_count = grammar.starts().count();
    let reductions: Vec<Reduction> = grammar.rule_ids().skip(start_count).map(reduction).collect();
    let silent = reductions.iter().map(|reduction| reduction.statements.is_empty());
    let plan = Plan {
        silent_rules: std::iter::repeat_n(false, start_count).chain(silent).collect(),
        enter_every_state: parts.actions.needs.inherits || spec.options.trace,
    };
    let traced = |rule: RuleId| {
        let line = parts.source.position(grammar[rule].span.start).line;
        (
            line,
            format!(
                "{:?}",
                grammar.origin_text(rule).unwrap_or_else(|| grammar.rule_text(rule, None))
            ),
        )
    };
    let descent = (spec.options.method == Method::Ll1).then(|| descent::functions(grammar));
    let encoded = match descent {
        Some(_) => encode::for_descent(grammar),
        None => encode::encode(grammar, tables, &plan),
    };
    module::render(&ParserTemplate {
        parts,
        per_parse: parts.fields.known.without(&parts.fields.ty().lifetimes),
        is_small: reductions.len() <= MOST_INLINED_RULES,
        reductions,
        recovers: grammar.uses(Symbol::Terminal(TerminalId::ERROR)),
        repairs: Repairs::new(parts.source, parts.analysis),
        is_cyclic: is_cyclic(grammar),
        traced_rules: grammar.rule_ids().filter(|_| spec.options.trace).map(traced).collect(),
        descent,
        tables: encoded.to_rust(),
    })
}
