//! Runs a grammar without compiling it.
//!
//! `words` and `text` make a [`Sentence`], and `lr` parses it. The tree, the derivations and the
//! table are plain data and know nothing of the method that filled them.

pub mod derivation;
pub mod lr;
pub mod lr_trace;
mod script;
pub mod table;
pub mod text;
pub mod tree;
pub mod words;

use yy_common::diagnostic::Diagnostic;
use yy_runtime::{ScanError, Span};

use crate::grammar::TerminalId;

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
    pub fn text_of(&self, word: &Word) -> &[u8] {
        self.text.get(word.span.range()).unwrap_or_default()
    }
}
