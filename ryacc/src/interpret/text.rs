//! Turns text into tokens by the patterns of a `%scanner`, and what its actions plainly say.

use std::collections::BTreeSet;
use std::ops::ControlFlow::{self, Break, Continue};

use rlex::analysis::Analysis;
use rlex::interpret::{Error, Interpreter, Lexeme};
use rlex::spec::{Action, ConditionId, RuleId, Spec};
use yy_common::diagnostic::Diagnostic;
use yy_common::source::{self, Source};
use yy_runtime::v1::Fault;
use yy_runtime::{ScanError, Span};

use super::script::{Command, Reader};
use super::{Sentence, Word};
use crate::grammar::{Grammar, TerminalId};
use crate::scanner::{Returned, Vocabulary};

/// The scan is over: at the end of the input, or at an obstacle.
type Stop = Option<Box<Diagnostic>>;

pub fn scan(grammar: &Grammar, source: &Source, scanner: &Analysis, text: Vec<u8>) -> Sentence {
    let (spec, vocabulary) = (&scanner.spec, Vocabulary::new(grammar));
    let reader = Reader::new(source, spec, &vocabulary);
    let script = |rule: &rlex::spec::Rule| match rule.action {
        Action::Code(code) => reader.read(code).ok_or(code),
        Action::None | Action::SameAsNext => Ok(Vec::new()),
    };
    let scripts: Vec<_> = spec.rules.iter().map(script).collect();
    let mut scan = Scan {
        spec,
        vocabulary: &vocabulary,
        scripts: &scripts,
        lexemes: Interpreter::new(scanner, &text[..]),
        conditions: Vec::new(),
        words: Vec::new(),
        end: Span { start: text.len(), end: text.len() },
    };
    let obstacle =
        match spec.before_action.iter().chain(&spec.head_code).find(|&&c| reader.steers(c)) {
            Some(&code) => Some(in_the_way(code, "it can run for any token")),
            None => scan.run().break_value().flatten(),
        };
    let Scan { words, end, .. } = scan;
    Sentence { text, words, end, is_scanned: true, obstacle: obstacle.map(|boxed| *boxed) }
}

struct Scan<'a> {
    spec: &'a Spec,
    vocabulary: &'a Vocabulary,
    /// In the order of the rules. An error is the code that could not be read.
    scripts: &'a [Result<Vec<Command>, source::Span>],
    lexemes: Interpreter<&'a [u8]>,
    conditions: Vec<ConditionId>,
    words: Vec<Word>,
    end: Span,
}

impl Scan<'_> {
    fn run(&mut self) -> ControlFlow<Stop> {
        while let Some(item) = self.lexemes.next() {
            match item {
                Ok(lexeme) if lexeme.rule != RuleId::DEFAULT => {
                    self.act(lexeme.rule, Some(&lexeme))?
                }
                Ok(_) if self.spec.options.default_rule == Some(true) => {}
                Ok(_) => {
                    let error = self.lexemes.error(Fault::unmatched());
                    self.fail(error);
                }
                Err(Error::Scan(error)) => self.fail(error),
                Err(ref error @ Error::NoProgress(Lexeme { rule, .. })) => {
                    let place = self.spec.rule(rule).map_or(self.spec.rules_marker, |r| r.pattern);
                    let fault = Diagnostic::error(place, format!("at {error}"));
                    return Break(Some(fault.help("make it take at least one character").into()));
                }
            }
        }
        // The end is met again in each condition that an `<<EOF>>` rule leads to.
        let (mut ended, depth) = (BTreeSet::new(), self.conditions.len());
        while let Some(rule) = self.spec.conditions[self.lexemes.condition().index()].eof_rule
            && ended.insert((self.lexemes.condition(), self.conditions.len().min(depth)))
        {
            self.act(rule, None)?;
        }
        Break(None)
    }

    /// There is no lexeme at the end of the input.
    fn act(&mut self, rule: RuleId, lexeme: Option<&Lexeme>) -> ControlFlow<Stop> {
        let when = || match lexeme {
            Some(Lexeme { position, .. }) => {
                format!("it runs for the input at {}:{}", position.line, position.column)
            }
            None => "it runs at the end of the input".to_owned(),
        };
        let commands = match &self.scripts[self.spec.action_owner(rule).index() - 1] {
            Ok(commands) => commands,
            Err(code) => return Break(Some(in_the_way(*code, &when()))),
        };
        for command in commands {
            match command {
                Command::Begin(condition) => self.lexemes.begin(*condition),
                Command::Push(condition) => {
                    self.conditions.push(self.lexemes.condition());
                    self.lexemes.begin(*condition);
                }
                Command::Pop => match self.conditions.pop() {
                    Some(condition) => self.lexemes.begin(condition),
                    None => {
                        let message = "yy_pop_state() with no condition on the stack";
                        let error = self.lexemes.error(message.into());
                        self.fail(error);
                        break;
                    }
                },
                Command::Return(returned) => self.hand_over(returned, lexeme)?,
            }
        }
        Continue(())
    }

    fn hand_over(&mut self, returned: &Returned, lexeme: Option<&Lexeme>) -> ControlFlow<Stop> {
        let (text, span) = lexeme.map_or((&[][..], self.end), |found| (&found.text, found.span));
        let terminal = match returned {
            Returned::Token(terminal) => Some(*terminal),
            Returned::Spelling(spelling) => self.vocabulary.spelled(spelling.as_bytes()),
            Returned::FirstCharacter => {
                let first =
                    text.utf8_chunks().next().and_then(|chunk| chunk.valid().chars().next());
                let first = first.or(text.first().map(|&byte| char::from(byte)));
                first.and_then(|first| self.vocabulary.spelled(first.to_string().as_bytes()))
            }
            Returned::Text | Returned::Computed => self.vocabulary.spelled(text),
        };
        let terminal = terminal.unwrap_or(TerminalId::UNDEFINED);
        if terminal == TerminalId::END {
            self.end = span;
            return Break(None);
        }
        self.words.push(Word { terminal, span, error: None });
        Continue(())
    }

    fn fail(&mut self, error: ScanError) {
        let (terminal, span) = (TerminalId::UNDEFINED, error.span());
        self.words.push(Word { terminal, span, error: Some(error) });
    }
}

fn in_the_way(code: source::Span, when: &str) -> Box<Diagnostic> {
    Diagnostic::error(code, "this action cannot run without being compiled")
        .label(when)
        .note(
            "`parse` follows actions that only skip, `BEGIN` or return one of the grammar's tokens",
        )
        .help("use `ryacc run`, or give the tokens with `--tokens`")
        .into()
}
