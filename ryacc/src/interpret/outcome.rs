//! What a parse gives, by whichever method.

use std::fmt;

use yy_common::diagnostic::Diagnostic;
use yy_runtime::ParseError;

use super::Sentence;
use crate::grammar::tree::Tree;
use crate::grammar::{Grammar, RuleId, TerminalId, TerminalSet};
use crate::tables::StateId;

#[derive(Default)]
pub struct Parse {
    /// Also after errors, if the parser recovered from them.
    pub tree: Option<Tree>,
    pub steps: Vec<Step>,
    pub errors: Vec<Rejection>,
    pub cut_short: Option<CutShort>,
    /// Whether the stack begins with the start symbol, rather than ends with it.
    pub is_top_down: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Step {
    Shift(StateId),
    Reduce(RuleId),
    /// The rule's right side takes the place of the nonterminal on top.
    Expand(RuleId),
    /// The token on top is the next one, and both go.
    Match,
    /// Takes back the matches and expansions down to the last one by this rule that has an
    /// alternative left, and that one too.
    Backtrack(RuleId),
    Accept,
    Error,
    /// Recovery takes the top off the stack.
    Pop,
    ShiftError,
    /// Recovery drops the next token.
    Discard,
    /// A repair puts this token before the next one.
    Insert(TerminalId),
    /// The parse would go on for ever, or for too long.
    Stop,
}

/// Why the parse says nothing of the rest of the input.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CutShort {
    /// It came to the sentence's obstacle.
    Scanner,
    /// This rule's action would change the scanner's condition.
    Feedback(RuleId),
    /// Expanding by this rule leads back to it before a token is read.
    LeftRecursion(RuleId),
    StepLimit(usize),
}

impl CutShort {
    /// The fault, where it lies in the grammar.
    pub fn in_grammar(self, grammar: &Grammar) -> Option<Diagnostic> {
        Some(match self {
            Self::Scanner => return None,
            Self::Feedback(rule) => {
                let message =
                    "this action steers the scanner, and cannot run without being compiled";
                let written = grammar.before_inlining();
                let mut actions = grammar.written_rules(rule).filter_map(|one| written[one].action);
                let fault = Diagnostic::error(actions.next()?, message);
                actions
                    .fold(fault, |fault, action| fault.also(action, "or this, which runs with it"))
                    .help("use `ryacc run`, or give the tokens with `--tokens`")
            }
            Self::LeftRecursion(rule) => {
                let head = &grammar[grammar[rule].lhs].name;
                let message =
                    format!("`{head}` is left recursive, so a top-down parser would never end");
                Diagnostic::error(grammar[rule].span, message)
                    .label(format!("this leads back to `{head}` before a token is read"))
                    .help("use `ryacc transform --left-recursion`, or an LR method")
            }
            Self::StepLimit(limit) => {
                let message = format!("the parse is not done after its step limit of {limit}");
                Diagnostic::error(grammar[grammar.start].span, message)
                    .help("raise it with `ryacc parse --step-limit N`, or use `ryacc transform --left-factor`")
            }
        })
    }
}

/// An error in the input. It displays as `1:5: unexpected '*', expected NUM`.
#[derive(Clone, Debug)]
pub struct Rejection {
    pub line: usize,
    pub column: usize,
    pub message: String,
}

impl From<ParseError> for Rejection {
    fn from(error: ParseError) -> Self {
        Self { line: error.line(), column: error.column(), message: error.message().to_owned() }
    }
}

impl fmt::Display for Rejection {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}:{}: {}", self.line, self.column, self.message)
    }
}

/// Words the errors of top-down parses as generated parsers do. They must come in order.
pub(super) struct Rejector<'a> {
    grammar: &'a Grammar,
    sentence: &'a Sentence,
    offset: usize,
    line: usize,
    column: usize,
}

impl<'a> Rejector<'a> {
    pub fn new(grammar: &'a Grammar, sentence: &'a Sentence) -> Self {
        Self { grammar, sentence, offset: 0, line: 1, column: 1 }
    }

    /// For the word at `position`, or the end.
    pub fn reject(&mut self, position: usize, expected: &TerminalSet) -> Rejection {
        let (grammar, word) = (self.grammar, self.sentence.words.get(position));
        self.advance(word.map_or(self.sentence.end, |word| word.span).start);
        let found = match word {
            Some(word) if word.terminal == TerminalId::UNDEFINED => {
                format!("'{}'", String::from_utf8_lossy(self.sentence.text_of(word)).escape_debug())
            }
            _ => grammar[self.sentence.terminal_at(position)].display(),
        };
        let mut tokens: Vec<_> = expected.iter().filter(|&id| id != TerminalId::ERROR).collect();
        tokens.sort_by_key(|&token| grammar[token].rank);
        let mut message = format!("unexpected {found}");
        for (index, &token) in tokens.iter().enumerate() {
            message += match index {
                0 => ", expected ",
                _ if index + 1 == tokens.len() => " or ",
                _ => ", ",
            };
            message += &grammar[token].display();
        }
        if let Some(error) = word.and_then(|word| word.error.as_ref()) {
            error.message().clone_into(&mut message);
        }
        Rejection { line: self.line, column: self.column, message }
    }

    fn advance(&mut self, offset: usize) {
        let passed = self.sentence.text.get(self.offset..offset).unwrap_or_default();
        for character in String::from_utf8_lossy(passed).chars() {
            match character {
                '\n' => (self.line, self.column) = (self.line + 1, 1),
                _ => self.column += 1,
            }
        }
        self.offset = offset;
    }
}
