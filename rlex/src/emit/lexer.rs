//! Our own items of a scanner: `Lexer`, `Condition`, and the way to the tables.

use yy_common::module::{self, Template, TypeName};

use super::Host;
use super::state::State;
use super::usage::Usage;
use super::words::Scope;
use crate::spec::RuleId;

struct EndRule {
    condition: usize,
    rule: RuleId,
}

#[derive(Template)]
#[template(path = "lexer.rs.jinja")]
struct LexerTemplate<'a> {
    scope: &'a Scope<'a>,
    host: &'a Host<'a>,
    state: &'a State,
    usage: &'a Usage,
    matcher: &'a str,
    fields: TypeName,
    end_rules: Vec<EndRule>,
    /// For `%option debug`, the line of each rule.
    lines: Vec<usize>,
}

pub(super) fn items(scope: &Scope<'_>, matcher: &str) -> String {
    let Scope { host, state, usage, spec, source, .. } = *scope;
    let fields = host.fields.ty();
    let with_end_rule = |(condition, found): (usize, &crate::spec::Condition)| {
        Some(EndRule { condition, rule: found.eof_rule? })
    };
    module::render(&LexerTemplate {
        scope,
        host,
        state,
        usage,
        matcher,
        fields,
        end_rules: spec.conditions.iter().enumerate().filter_map(with_end_rule).collect(),
        lines: spec.rules.iter().map(|rule| source.line(rule.pattern.start)).collect(),
    })
}
