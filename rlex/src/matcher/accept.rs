//! The statements that end a match at `at`.

use std::collections::BTreeSet;

use super::code::Code;
use super::patterns::any_of;
use crate::analysis::Analysis;
use crate::dfa::Trailing;
use crate::plan::Roles;
use crate::plan::keywords::KeywordTables;
use crate::spec::RuleId;
use crate::tables::number;

pub(super) struct Acceptor<'a> {
    analysis: &'a Analysis,
    roles: &'a Roles,
    pub has_anchors: bool,
}

impl<'a> Acceptor<'a> {
    pub fn new(analysis: &'a Analysis, roles: &'a Roles) -> Self {
        let has_anchors = analysis.patterns.iter().any(|pattern| pattern.at_line_start);
        Self { analysis, roles, has_anchors }
    }

    pub fn rule(&self, rule: RuleId) -> String {
        let cut = match self.analysis.trailing.get(&rule) {
            Some(Trailing::FixedHead(length)) => format!("at = start + {length}; "),
            Some(Trailing::FixedTail(length)) => format!("at -= {length}; "),
            Some(Trailing::Variable { .. }) | None => String::new(),
        };
        if self.roles.skipped.contains(&rule) {
            cut + &self.skip()
        } else {
            format!("{cut}{} return Some({rule});", self.record())
        }
    }

    /// Accepts the keyword that the lexeme is, or else `host`.
    pub fn keyword(&self, code: &mut Code, keywords: &KeywordTables, host: RuleId) {
        let lookup = |table| format!("KEYWORDS_{table}.rule(window, start, at)");
        let uses = &keywords.hosts[&host];
        let is_everywhere =
            |table: &&usize| uses[table].len() == self.analysis.spec.conditions.len();
        if let Some(&table) = uses.keys().find(is_everywhere) {
            code.line(format!("let rule = {};", lookup(table)));
        } else {
            let arm =
                |(&table, conditions)| format!("{} => {}, ", any_of(conditions), lookup(table));
            let arms: String = uses.iter().map(arm).collect();
            code.line(format!("let rule = match condition {{ {arms}_ => {host} }};"));
        }
        let rules = uses.keys().flat_map(|&table| keywords.tables[table].rules());
        let is_skipped = |rule: &u32| self.roles.skipped.contains(&RuleId::new(*rule as usize));
        let skipped: BTreeSet<u32> = rules.chain([number(host)]).filter(is_skipped).collect();
        if !skipped.is_empty() {
            code.line(format!("if let {} = rule {{ {} }}", any_of(skipped), self.skip()));
        }
        code.line(format!("{} return Some(rule);", self.record()));
    }

    fn record(&self) -> &'static str {
        if self.has_anchors {
            "cursor.matched(start, at); cursor.note_line_start(window);"
        } else {
            "cursor.matched(start, at);"
        }
    }

    fn skip(&self) -> String {
        let record = if self.has_anchors { self.record() } else { "" };
        format!("{record} continue 'token;").trim_start().to_owned()
    }
}
