//! What the file and the command line ask of the generator.

use yy_common::source::Span;
use yy_common::stack::Depth;

use super::Warnings;

/// How the automaton and its lookaheads are made.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Method {
    #[default]
    Lalr,
    Ielr,
    /// Canonical LR(1).
    Lr1,
    Slr,
    Lr0,
    /// Predictive parsing, by [`crate::ll1::Table`]. The automaton is then that of LALR.
    Ll1,
}

impl Method {
    pub const ALL: &[Self] = &[Self::Lalr, Self::Ielr, Self::Lr1, Self::Slr, Self::Lr0, Self::Ll1];

    /// As `--method` spells it.
    pub fn name(self) -> &'static str {
        match self {
            Self::Lalr => "lalr",
            Self::Ielr => "ielr",
            Self::Lr1 => "lr1",
            Self::Slr => "slr",
            Self::Lr0 => "lr0",
            Self::Ll1 => "ll1",
        }
    }
}

/// The states that may reduce on any token for which they have no other action.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum DefaultReduction {
    #[default]
    Most,
    Consistent,
    Accepting,
}

/// How a parser goes on after a syntax error.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Recovery {
    #[default]
    ErrorRules,
    Repair,
}

/// `%expect` and `%expect-rr`: each count, and where it is written.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Expectation {
    pub shift_reduce: Option<(usize, Span)>,
    pub reduce_reduce: Option<(usize, Span)>,
}

#[derive(Clone, Debug)]
pub struct Options {
    pub method: Method,
    pub locations: bool,
    /// `%debug`, `%define parse.trace`.
    pub trace: bool,
    /// `%define api.push-pull` is `push` or `both`.
    pub push: bool,
    /// `%verbose`: write the report.
    pub verbose: bool,
    pub output: Option<String>,
    pub file_prefix: Option<String>,
    pub default_reduction: DefaultReduction,
    pub keep_unreachable_states: bool,
    pub expect: Expectation,
    pub recovery: Recovery,
    /// `%define parse.repair-lookahead`.
    pub repair_lookahead: Option<usize>,
    /// `%define parse.depth-limit`.
    pub depth_limit: usize,
    /// `%define lr.state-limit`.
    pub state_limit: usize,
    /// `%define rule.count-limit`.
    pub rule_limit: usize,
    /// `%define rule.expansion-limit`.
    pub expansion_limit: usize,
    /// `%define inline.rule-limit`.
    pub inline_limit: usize,
    /// `%define report.size-limit`.
    pub report_limit: usize,
    /// `%define nesting-limit` and `expression-limit`.
    pub depth: Depth,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            method: Method::default(),
            locations: false,
            trace: false,
            push: false,
            verbose: false,
            output: None,
            file_prefix: None,
            default_reduction: DefaultReduction::default(),
            keep_unreachable_states: false,
            expect: Expectation::default(),
            recovery: Recovery::default(),
            repair_lookahead: None,
            depth_limit: 1_000_000,
            state_limit: 100_000,
            rule_limit: 100_000,
            expansion_limit: 4_000_000,
            inline_limit: 10_000,
            report_limit: 200_000_000,
            depth: Depth::DEFAULT,
        }
    }
}

/// What the command line or a `Builder` sets. It wins over the file.
#[derive(Clone, Debug, Default)]
pub struct Overrides {
    pub definitions: Vec<Definition>,
    pub method: Option<Method>,
    pub warnings: Warnings,
}

/// `-D name=value`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Definition {
    pub name: String,
    /// Empty if none is given.
    pub value: String,
}

impl Definition {
    /// Reads `name` or `name=value`.
    pub fn new(text: &str) -> Self {
        let (name, value) = text.split_once('=').unwrap_or((text, ""));
        Self { name: name.trim().to_owned(), value: value.trim().to_owned() }
    }
}
