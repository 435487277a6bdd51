//! Scans with a file's patterns alone: nothing is compiled, and no action runs.

use std::fmt;
use std::io::Read;

use yy_common::source::Position;
use yy_runtime::v1::{Fault, ScanError, ScanTables, Scanner, Span, StandardOutput, Text};

use crate::analysis::Analysis;
use crate::spec::{ConditionId, RuleId};
use crate::tables::Tables;

/// The lexemes of a reader, found by the engine that generated scanners use.
///
/// Unmatched input comes as [`RuleId::DEFAULT`], whatever the options say. After invalid UTF-8 the
/// scan goes on; any other error is the last item.
pub struct Interpreter<R> {
    tables: Tables,
    engine: Engine<R>,
    condition: ConditionId,
    /// The conditions in which the lexeme was empty, since input was last taken.
    stalled_in: Vec<ConditionId>,
    is_stuck: bool,
}

enum Engine<R> {
    Utf8(Scanner<'static, str, (), R, StandardOutput>),
    Bytes(Scanner<'static, [u8], (), R, StandardOutput>),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Lexeme {
    pub rule: RuleId,
    /// UTF-8, except in a scanner of bytes. Only trailing context can leave it empty.
    pub text: Vec<u8>,
    pub span: Span,
    pub position: Position,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Error {
    Scan(ScanError),
    /// This empty lexeme has come before in this condition, and would come for ever.
    NoProgress(Lexeme),
}

impl<R: Read> Interpreter<R> {
    pub fn new(analysis: &Analysis, reader: R) -> Self {
        let options = &analysis.spec.options;
        let engine = match options.bytes {
            true => Engine::Bytes(Scanner::reading(reader, options.token_limit, false)),
            false => Engine::Utf8(Scanner::reading(reader, options.token_limit, false)),
        };
        Self {
            // With no action to `REJECT` a match, only the winners count.
            tables: Tables { all_accepted: Vec::new(), ..Tables::new(analysis, false) },
            engine,
            condition: ConditionId::INITIAL,
            stalled_in: Vec::new(),
            is_stuck: false,
        }
    }

    pub fn condition(&self) -> ConditionId {
        self.condition
    }

    /// `BEGIN`
    pub fn begin(&mut self, condition: ConditionId) {
        self.condition = condition;
    }

    /// Places `fault` at the last lexeme.
    pub fn error(&mut self, fault: Fault) -> ScanError {
        match &mut self.engine {
            Engine::Utf8(scanner) => scanner.error(fault),
            Engine::Bytes(scanner) => scanner.error(fault),
        }
    }

    fn check_progress(&mut self, lexeme: Lexeme) -> Result<Lexeme, Error> {
        if !lexeme.text.is_empty() {
            self.stalled_in.clear();
        } else if self.stalled_in.contains(&self.condition) {
            self.is_stuck = true;
            return Err(Error::NoProgress(lexeme));
        } else {
            self.stalled_in.push(self.condition);
        }
        Ok(lexeme)
    }
}

impl<R: Read> Iterator for Interpreter<R> {
    type Item = Result<Lexeme, Error>;

    fn next(&mut self) -> Option<Self::Item> {
        if self.is_stuck {
            return None;
        }
        let scanned = self.tables.lend(|tables| match &mut self.engine {
            Engine::Utf8(scanner) => scan(scanner, tables, self.condition),
            Engine::Bytes(scanner) => scan(scanner, tables, self.condition),
        })?;
        Some(scanned.map_err(Error::Scan).and_then(|lexeme| self.check_progress(lexeme)))
    }
}

fn scan<T: Text + ?Sized, R: Read>(
    scanner: &mut Scanner<'static, T, (), R, StandardOutput>,
    tables: &ScanTables<'_>,
    condition: ConditionId,
) -> Option<Result<Lexeme, ScanError>> {
    scanner.conditions.begin(condition.index());
    let rule = scanner.scan(tables).map_err(|fault| scanner.error(fault)).transpose()?;
    let start = scanner.position();
    Some(rule.map(|rule| Lexeme {
        rule: RuleId::new(rule as usize),
        text: scanner.text().bytes().to_vec(),
        span: scanner.span(),
        position: Position { line: start.line, column: start.column },
    }))
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Scan(error) => error.fmt(f),
            Self::NoProgress(Lexeme { rule, position: Position { line, column }, .. }) => write!(
                f,
                "{line}:{column}: the scanner makes no progress: rule {rule} matches here, but \
                 leaves all of the match to its trailing context"
            ),
        }
    }
}
