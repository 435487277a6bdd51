//! A scanner's action as the few things that can be done without compiling it.

use rlex::spec::{ConditionId, Spec};
use yy_common::source::{Source, Span};

use crate::scanner::{Code, Returned, Vocabulary};

#[derive(Clone, Debug)]
pub(super) enum Command {
    Begin(ConditionId),
    Push(ConditionId),
    Pop,
    Return(Returned),
}

/// The action words that change what is scanned or handed over.
const STEERING: &[&str] = &[
    "BEGIN",
    "REJECT",
    "input",
    "return",
    "unput",
    "yy_pop_state",
    "yy_push_state",
    "yyemit",
    "yyinput",
    "yyless",
    "yymore",
    "yypush_input",
    "yyterminate",
];

pub(super) struct Reader<'a> {
    source: &'a Source,
    spec: &'a Spec,
    vocabulary: &'a Vocabulary,
    /// `%helper`s may use the action words too.
    steering_helpers: Vec<&'a str>,
}

impl<'a> Reader<'a> {
    pub fn new(source: &'a Source, spec: &'a Spec, vocabulary: &'a Vocabulary) -> Self {
        let helpers: Vec<_> = spec.helpers.iter().map(|&span| Code::new(source, span)).collect();
        let steers = |word: &&str| *word != "return" && STEERING.contains(word);
        // One that steers may be called by any other.
        let any_steers = helpers.iter().any(|code| code.texts.iter().any(steers));
        let name = |code: &Code<'a>| code.texts.iter().skip_while(|&&w| w != "fn").nth(1).copied();
        let steering_helpers = helpers.iter().filter(|_| any_steers).filter_map(name).collect();
        Self { source, spec, vocabulary, steering_helpers }
    }

    pub fn steers(&self, span: Span) -> bool {
        self.has_steering(&Code::new(self.source, span).texts)
    }

    fn has_steering(&self, words: &[&str]) -> bool {
        words.iter().any(|word| STEERING.contains(word) || self.steering_helpers.contains(word))
    }

    /// Nothing if the action does more.
    pub fn read(&self, action: Span) -> Option<Vec<Command>> {
        let code = Code::new(self.source, action);
        let mut commands = Vec::new();
        for statement in code.statements() {
            commands.push(match statement {
                ["BEGIN", condition @ ..] => Command::Begin(self.condition(condition)?),
                ["yy_push_state", condition @ ..] => Command::Push(self.condition(condition)?),
                ["yy_pop_state", "(", ")"] => Command::Pop,
                ["yyterminate", "(", ")"] => self.returning(&["0"])?,
                ["return", value @ ..] if !self.has_steering(value) => self.returning(value)?,
                ["break" | "continue"] => break,
                _ if makes_a_value(statement) && !self.has_steering(statement) => continue,
                _ => return None,
            });
            if matches!(commands.last(), Some(Command::Return(_))) {
                break;
            }
        }
        Some(commands)
    }

    fn returning(&self, value: &[&str]) -> Option<Command> {
        let returned = Returned::read(value, self.vocabulary);
        (returned != Returned::Computed).then_some(Command::Return(returned))
    }

    fn condition(&self, words: &[&str]) -> Option<ConditionId> {
        match words {
            ["0"] | ["(", "0", ")"] => Some(ConditionId::INITIAL),
            [name] | ["(", name, ")"] | ["(", "Condition", ":", ":", name, ")"] => {
                self.spec.condition_named(name)
            }
            _ => None,
        }
    }
}

/// Whether it only prepares the value of a token, which a parse does not need.
fn makes_a_value(statement: &[&str]) -> bool {
    match statement {
        ["let" | "yylval", ..] | ["*", "yylval", ..] => true,
        ["strcpy" | "strncpy" | "sscanf", arguments @ ..] => arguments.contains(&"yylval"),
        _ => false,
    }
}
