//! A `.l` file as plain data. The user's code stays in the [`Source`], and is named by spans.

mod action;
mod declarations;
mod extent;
mod indented;
mod items;
mod option_table;
mod options;
mod reader;
mod rules;
mod settings;
mod slips;

use std::collections::BTreeMap;

use yy_common::code::tokens::{Kind, tokens};
use yy_common::declarations::Field;
use yy_common::define_id;
use yy_common::diagnostic::{Diagnostic, Diagnostics};
use yy_common::slips::FileKind;
use yy_common::source::{Source, Span};

pub use declarations::DIRECTIVES;
pub(crate) use extent::definition_use;
pub use option_table::{Effect, OPTIONS, OptionEntry};
pub use options::{Backend, Limits, Options, TableLayout};
pub use settings::{Overrides, look_up};
pub use slips::mend;
#[cfg(feature = "cli")]
pub(crate) use slips::mend_lone_pattern;

/// Reads as much as can be read, whatever language the actions are written in.
pub fn parse(source: &Source, overrides: &Overrides, diagnostics: &mut Diagnostics) -> Spec {
    let mut found = Diagnostics::new();
    let spec = read(source, overrides, &mut found);
    let has_failed =
        found.has_errors() || spec.rules.iter().any(|rule| is_of_grammar(source, rule));
    if has_failed && let Some(fault) = FileKind::GRAMMAR.mistaken_for(&FileKind::SCANNER, source) {
        // All other faults follow from this one, and so would those of its patterns.
        diagnostics.push(fault);
        return Spec { rules: Vec::new(), refusals: Vec::new(), ..spec };
    }
    diagnostics.extend(found.iter().cloned());
    spec
}

/// `name : symbols` or `| symbols`, which a later stage would refuse.
fn is_of_grammar(source: &Source, rule: &Rule) -> bool {
    let has_colon =
        |code| source.slice(code).starts_with(':') && !source.slice(code).starts_with("::");
    source.slice(rule.pattern).starts_with('|')
        || matches!(rule.action, Action::Code(code) if has_colon(code))
}

fn read(source: &Source, overrides: &Overrides, diagnostics: &mut Diagnostics) -> Spec {
    let mut reader = reader::Reader::new(source, diagnostics);
    let has_rules = reader.declarations();
    overrides.apply(&mut reader.spec.options);
    if has_rules {
        reader.rules();
    }
    let spec = reader.spec;
    let rejects = |code| {
        tokens(source.text(), code)
            .any(|t| t.kind == Kind::Word && source.slice(t.span) == "REJECT")
    };
    let uses_reject = spec.options.reject == Some(true) || spec.action_code().any(rejects);
    Spec { uses_reject, action_owners: action_owners(&spec.rules), ..spec }
}

fn action_owners(rules: &[Rule]) -> BTreeMap<RuleId, RuleId> {
    let mut owners = BTreeMap::new();
    for chain in rules.split_inclusive(|rule| rule.action != Action::SameAsNext) {
        if let Some((owner, sharers)) = chain.split_last()
            && owner.action != Action::SameAsNext
        {
            owners.extend(sharers.iter().map(|rule| (rule.id, owner.id)));
        }
    }
    owners
}

define_id! {
    /// A rule's place in the file, from 1, `<<EOF>>` rules included. The lower id wins a tie.
    pub struct RuleId;
}

impl RuleId {
    /// Matches one character that no other rule takes. It loses every tie, despite its id.
    pub const DEFAULT: Self = Self::new(0);
}

define_id! {
    /// An index into [`Spec::conditions`].
    pub struct ConditionId;
}

impl ConditionId {
    pub const INITIAL: Self = Self::new(0);
}

#[derive(Clone, Debug, Default)]
pub struct Spec {
    /// What stands inside each `%top{ }`.
    pub top: Vec<Span>,
    /// What stands inside each `%{ %}` of the first section, and its runs of indented lines.
    pub prologue: Vec<Span>,
    /// The first `%%`.
    pub rules_marker: Span,
    /// Code before the first rule, which runs each time the scanner is asked for a token.
    pub head_code: Vec<Span>,
    /// Everything after the second `%%`.
    pub epilogue: Option<Span>,
    pub fields: Vec<Field>,
    /// The lifetimes of `%generics`, apostrophe included.
    pub generics: Vec<Span>,
    pub token_type: Option<Span>,
    /// The block of `%before-action`, braces included.
    pub before_action: Option<Span>,
    /// Each whole `fn … { }` of a `%helper`.
    pub helpers: Vec<Span>,
    pub options: Options,
    /// For each `%option`, its word and then its settings.
    pub option_lines: Vec<Vec<Span>>,
    /// `INITIAL` comes first.
    pub conditions: Vec<Condition>,
    pub definitions: Vec<Definition>,
    /// The user's rules in file order: the first has id 1. Its length is flex's count of rules.
    pub rules: Vec<Rule>,
    /// Errors about what rlex does not carry out. They stop generation; `check` only warns.
    pub refusals: Vec<Diagnostic>,
    pub uses_reject: bool,
    condition_ids: BTreeMap<String, ConditionId>,
    /// For each rule whose action is `|`.
    action_owners: BTreeMap<RuleId, RuleId>,
}

#[derive(Clone, Debug)]
pub struct Condition {
    pub name: String,
    /// Where it is declared; nowhere for `INITIAL`.
    pub span: Option<Span>,
    pub exclusive: bool,
    /// Whether some `<…>` names it.
    pub is_listed: bool,
    /// The `<<EOF>>` rule that runs when the input ends in this condition.
    pub eof_rule: Option<RuleId>,
}

/// `name pattern`, in the first section.
#[derive(Clone, Copy, Debug)]
pub struct Definition {
    pub name: Span,
    pub pattern: Span,
}

impl Definition {
    /// The `=` or the like that begins the pattern, and the pattern that follows it.
    pub(crate) fn after_sign(&self, source: &Source) -> Option<(Span, Span)> {
        const SIGNS: [&str; 8] = ["::=", ":=", "=>", "-->", "->", "→", "=", ":"];
        let Span { start, end } = self.pattern;
        let sign = SIGNS.iter().find(|&sign| source.slice(self.pattern).starts_with(sign))?;
        let rest = source.trim(Span::new(start + sign.len(), end));
        // In `RELOP = | <`, the sign is one of the alternatives.
        let is_pattern = !rest.is_empty() && !source.slice(rest).starts_with('|');
        is_pattern.then_some((Span::new(start, start + sign.len()), rest))
    }
}

#[derive(Clone, Debug)]
pub struct Rule {
    pub id: RuleId,
    /// The pattern or the `<<EOF>>`, without the list of conditions.
    pub pattern: Span,
    pub is_eof: bool,
    /// Every condition in which the rule is active, in ascending order.
    pub conditions: Vec<ConditionId>,
    pub action: Action,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Action {
    /// The match is thrown away.
    None,
    /// The text as written, with its braces and whatever follows them on the line; it may end in
    /// a `//` comment. Of an action in `%{ %}`, only the inside.
    Code(Span),
    /// `|`
    SameAsNext,
}

impl Spec {
    /// The default rule is not in the file, and gives `None`.
    pub fn rule(&self, id: RuleId) -> Option<&Rule> {
        self.rules.get(id.index().checked_sub(1)?)
    }

    /// The rule whose action runs for `id`: itself, or the end of its chain of `|`.
    pub fn action_owner(&self, id: RuleId) -> RuleId {
        self.action_owners.get(&id).copied().unwrap_or(id)
    }

    pub(crate) fn add_condition(&mut self, condition: Condition) {
        self.condition_ids.insert(condition.name.clone(), ConditionId::new(self.conditions.len()));
        self.conditions.push(condition);
    }

    pub fn condition_named(&self, name: &str) -> Option<ConditionId> {
        self.condition_ids.get(name).copied()
    }

    /// The code that may use action words: actions, helpers, `%before-action` and head code.
    pub fn action_code(&self) -> impl Iterator<Item = Span> {
        let actions = self.rules.iter().filter_map(|rule| match rule.action {
            Action::Code(code) => Some(code),
            Action::None | Action::SameAsNext => None,
        });
        actions
            .chain(self.helpers.iter().chain(&self.before_action).chain(&self.head_code).copied())
    }
}
