//! Runs a grammar without compiling it.
//!
//! `words` and `text` make a [`Sentence`], and [`parse`] parses it by any method. The steps, the
//! tree and the table that `trace` makes of the steps are plain data.

mod backtrack;
pub mod derivation;
mod descent;
pub mod general;
mod lr;
pub mod opinion;
mod outcome;
mod predictive;
mod script;
pub mod table;
pub mod text;
pub mod trace;
pub mod words;
mod written_tree;

pub use outcome::{CutShort, Parse, Rejection, Step};
pub use written_tree::written_tree;
use yy_common::diagnostic::Diagnostic;
use yy_common::source::Source;
use yy_runtime::{ScanError, Span};

use crate::analysis::Analysis;
use crate::grammar::{Grammar, Name, TerminalId};
use crate::repair::Repairs;
use crate::spec::Method;

pub const DEFAULT_STEP_LIMIT: usize = 1_000_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Strategy {
    /// By the table of the method that the grammar was analysed for.
    Table,
    Backtrack,
}

/// `source` is the grammar's. The limit binds only top-down parses.
pub fn parse(
    source: &Source,
    analysis: &Analysis,
    sentence: &Sentence,
    strategy: Strategy,
    step_limit: usize,
) -> Parse {
    let effects = lr::Effects::by_rule(source, &analysis.grammar);
    let top_down = match (strategy, analysis.spec.options.method) {
        (Strategy::Backtrack, _) => backtrack::parse,
        (Strategy::Table, Method::Ll1) => predictive::parse,
        (Strategy::Table, _) => {
            return lr::parse(analysis, sentence, effects, Repairs::new(source, analysis).as_ref());
        }
    };
    let steers: Vec<bool> =
        effects.iter().map(|effects| effects.steers_scanner && sentence.is_scanned).collect();
    top_down(&analysis.grammar, sentence, &steers, step_limit)
}

/// A whole input as tokens.
#[derive(Clone, Debug)]
pub struct Sentence {
    /// What the spans point into.
    pub text: Vec<u8>,
    pub words: Vec<Word>,
    /// Where the input ends.
    pub end: Span,
    /// Whether a scanner found the words, so that their text says more than their names.
    pub is_scanned: bool,
    /// Why the words stop short of the end; it lies in the scanner file.
    pub obstacle: Option<Diagnostic>,
}

#[derive(Clone, Debug)]
pub struct Word {
    pub terminal: TerminalId,
    pub span: Span,
    /// With the undefined token: why the scanner found none.
    pub error: Option<ScanError>,
}

impl Sentence {
    pub fn terminal_at(&self, position: usize) -> TerminalId {
        self.words.get(position).map_or(TerminalId::END, |word| word.terminal)
    }

    fn is_blocked_at(&self, position: usize) -> bool {
        self.obstacle.is_some() && position >= self.words.len()
    }

    /// The word's text, where its name does not tell it.
    fn lexeme(&self, grammar: &Grammar, word: &Word) -> Option<String> {
        let is_named = matches!(grammar[word.terminal].name, Name::Identifier(_));
        (is_named && self.is_scanned).then(|| String::from_utf8_lossy(self.text_of(word)).into())
    }

    pub fn text_of(&self, word: &Word) -> &[u8] {
        self.text.get(word.span.range()).unwrap_or_default()
    }
}
