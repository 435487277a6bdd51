//! The second section: rules, their lists of conditions, and scopes.

use yy_common::diagnostic::Diagnostic;
use yy_common::source::Span;

use super::extent::{definition_use, name_length, pattern_length};
use super::reader::Reader;
use super::{Action, ConditionId, Rule, RuleId};

const EOF: &str = "<<EOF>>";

/// `<A,B>{`, waiting for its `}`.
struct Scope {
    open: Span,
    /// Those of the scopes around it too; `None` if none of them has a list.
    conditions: Option<Vec<ConditionId>>,
}

/// What holds for the rules that are still to come.
struct Section {
    scopes: Vec<Scope>,
    /// The conditions of a rule that lists none.
    inclusive: Vec<ConditionId>,
    /// The entries in all lists of conditions so far, which could reach conditions times rules.
    listed: usize,
}

impl Reader<'_> {
    pub(super) fn rules(&mut self) {
        self.head_code();
        let inclusive = self.conditions_where(|condition| !condition.exclusive);
        let mut section = Section { scopes: Vec::new(), inclusive, listed: 0 };
        while self.skip_space() {
            if self.eat("%%") {
                let rest = self.take(self.rest().len());
                self.spec.epilogue = Some(rest);
            } else if self.rest().starts_with("%{") {
                self.code_among_rules();
            } else if self.skip_comment_among_rules() {
            } else if !section.scopes.is_empty() && self.eat("}") {
                section.scopes.pop();
            } else if !section.scopes.is_empty() || !self.skip_misplaced_item() {
                let start = self.ahead(0);
                self.rule_or_scope(&mut section);
                self.check_listed(start, &section);
            }
        }
        if self.has_given_up() {
            return;
        }
        for scope in section.scopes {
            let help = "end the scope with `}`; to match a brace, write `\"{\"`";
            self.error(scope.open, "this `{` opens a scope that is never closed", help);
        }
        if let Some(last) = self.spec.rules.last().filter(|rule| rule.action == Action::SameAsNext)
        {
            let error = Diagnostic::error(
                last.pattern,
                "the last rule's action is `|`, but no rule follows",
            );
            self.spec.refusals.push(error.help("give it an action of its own"));
        }
    }

    fn check_listed(&mut self, rule: Span, section: &Section) {
        let limit = self.spec.options.limits.expansion;
        if section.listed > limit {
            let message = format!(
                "with this rule, there are over {limit} pairs of a rule and a start condition"
            );
            let help =
                "declare conditions with `%x` and list them, or raise `%option expansion-limit=N`";
            self.give_up(Diagnostic::error(rule, message).help(help));
        }
    }

    fn code_among_rules(&mut self) {
        let code = self.code_block();
        if self.holds_code(code) {
            let error =
                Diagnostic::error(self.source.trim(code), "code between rules would never run");
            self.spec.refusals.push(error.help("move it before the first rule, or into an action"));
        }
    }

    /// No pattern begins with `/`, but `//.*` was meant as one, and must not vanish as a comment.
    pub(super) fn skip_comment_among_rules(&mut self) -> bool {
        let after_slashes = self.rest().strip_prefix("//").unwrap_or_default();
        let is_pattern =
            [".*", ".+", "(.", "[^"].iter().any(|start| after_slashes.starts_with(start));
        !is_pattern && self.skip_comment()
    }

    fn at_eof_pattern(&self) -> bool {
        self.rest().get(..EOF.len()).is_some_and(|text| text.eq_ignore_ascii_case(EOF))
    }

    fn rule_or_scope(&mut self, section: &mut Section) {
        let mut listed = section.scopes.last().and_then(|scope| scope.conditions.clone());
        if self.rest().starts_with('<') && !self.at_eof_pattern() {
            let open = self.ahead(1);
            let Some(list) = self.condition_list() else {
                self.offset = open.start + pattern_length(&self.source.text()[open.start..]);
                self.action();
                return;
            };
            let conditions = listed.get_or_insert_default();
            conditions.extend(list);
            conditions.sort_unstable();
            conditions.dedup();
            let list = Span::new(open.start, self.offset);
            while self.skip_space() && self.skip_comment_among_rules() {}
            if !self.skip_space() || self.rest().starts_with("%%") {
                return self.error(
                    list,
                    "no pattern follows these start conditions",
                    "write `<NAME>pattern action`",
                );
            }
        }
        section.listed += listed.as_ref().map_or(0, Vec::len);
        if self.rest().starts_with('{') && definition_use(self.rest()).is_none() {
            let open = self.take(1);
            section.scopes.push(Scope { open, conditions: listed });
        } else {
            self.rule(listed, section);
        }
    }

    fn rule(&mut self, listed: Option<Vec<ConditionId>>, section: &mut Section) {
        let id = RuleId::new(self.spec.rules.len() + 1);
        let is_eof = self.at_eof_pattern();
        let pattern = self.take(if is_eof { EOF.len() } else { pattern_length(self.rest()) });
        if listed.is_none() {
            section.listed +=
                if is_eof { self.spec.conditions.len() } else { section.inclusive.len() };
        }
        let conditions = if is_eof {
            self.claim_end_of_input(id, pattern, listed)
        } else {
            listed.unwrap_or_else(|| section.inclusive.clone())
        };
        let action = self.action();
        self.spec.rules.push(Rule { id, pattern, is_eof, conditions, action });
    }

    fn conditions_where(&self, test: impl Fn(&super::Condition) -> bool) -> Vec<ConditionId> {
        let conditions = self.spec.conditions.iter().enumerate();
        conditions
            .filter(|(_, condition)| test(condition))
            .map(|(index, _)| ConditionId::new(index))
            .collect()
    }

    /// An `<<EOF>>` without a list covers every condition that has none yet, exclusive ones too.
    fn claim_end_of_input(
        &mut self,
        id: RuleId,
        pattern: Span,
        listed: Option<Vec<ConditionId>>,
    ) -> Vec<ConditionId> {
        let conditions = listed
            .unwrap_or_else(|| self.conditions_where(|condition| condition.eof_rule.is_none()));
        for condition in &conditions {
            let condition = &mut self.spec.conditions[condition.index()];
            let first = *condition.eof_rule.get_or_insert(id);
            if first != id {
                let message =
                    format!("start condition `{}` has two `<<EOF>>` rules", condition.name);
                let first = self.spec.rules[first.index() - 1].pattern;
                let help =
                    "remove one; an `<<EOF>>` without a list of conditions goes after the others";
                self.report(
                    Diagnostic::error(pattern, message).also(first, "the first").help(help),
                );
            }
        }
        conditions
    }

    /// At `<`. Gives `None` if what follows is no list.
    fn condition_list(&mut self) -> Option<Vec<ConditionId>> {
        let open = self.take(1);
        let mut names = Vec::new();
        loop {
            self.skip_space();
            let length = if self.rest().starts_with('*') { 1 } else { name_length(self.rest()) };
            names.push(self.take(length));
            self.skip_blanks();
            if length > 0 && self.eat(">") {
                let mut has_star = false;
                let is_star = |name: &Span| self.source.slice(*name) == "*";
                names.retain(|name| !is_star(name) || !std::mem::replace(&mut has_star, true));
                return Some(names.into_iter().flat_map(|name| self.resolve(name)).collect());
            }
            if length == 0 || !self.eat(",") {
                let help = "write `<NAME>` or `<A,B>`; to match a `<`, put it in quotes: `\"<\"`";
                self.error(
                    open,
                    "a `<` that begins a rule must begin a list of start conditions",
                    help,
                );
                return None;
            }
        }
    }

    fn resolve(&mut self, span: Span) -> Vec<ConditionId> {
        let name = self.source.slice(span);
        if name == "*" {
            return self.conditions_where(|_| true);
        }
        let found = self.spec.condition_named(name);
        match found {
            Some(id) => self.spec.conditions[id.index()].is_listed = true,
            None => {
                let known = self.spec.conditions.iter().map(|condition| condition.name.as_str());
                let help = format!(
                    "declare it with `%x {name}` or `%s {name}`; to match this text, write `\"<{name}>\"`"
                );
                let error = Diagnostic::error(span, format!("unknown start condition `{name}`"));
                self.report(error.suggest(name, known, help));
            }
        }
        found.into_iter().collect()
    }
}
