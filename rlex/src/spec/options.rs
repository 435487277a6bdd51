//! What `%option` and the command line can set.

use yy_common::stack::Depth;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Options {
    /// Patterns match bytes, not characters. The analysis also sets it for an escape above 0x7F.
    pub bytes: bool,
    pub case_insensitive: bool,
    /// `default` or `nodefault`: whether unmatched input is echoed.
    pub default_rule: Option<bool>,
    pub lex_compat: bool,
    pub posix: bool,
    pub debug: bool,
    pub warn: bool,
    pub backup: bool,
    pub verbose: bool,
    pub stdout: bool,
    pub outfile: Option<String>,
    pub main: Option<bool>,
    pub yywrap: Option<bool>,
    pub reject: Option<bool>,
    /// `tables` or `direct`; otherwise the size of the automaton decides.
    pub backend: Option<Backend>,
    /// What flex's `full` and `fast` ask of the tables; otherwise they are compressed.
    pub table_layout: Option<TableLayout>,
    /// The longest token that a scanner will buffer, in bytes.
    pub token_limit: usize,
    pub limits: Limits,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Backend {
    Direct,
    Tables,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TableLayout {
    Full,
    Compressed,
}

/// Bounds on the generator's own work, so that no file makes it hang or run out of memory.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Limits {
    /// In a pattern, definitions and repeats nest as groups do.
    pub depth: Depth,
    /// The largest `n` in `{n}`.
    pub repeat: usize,
    /// The bytes of all patterns together, with their definitions written out.
    pub expansion: usize,
    pub nfa_states: usize,
    pub dfa_states: usize,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            bytes: false,
            case_insensitive: false,
            default_rule: None,
            lex_compat: false,
            posix: false,
            debug: false,
            warn: true,
            backup: false,
            verbose: false,
            stdout: false,
            outfile: None,
            main: None,
            yywrap: None,
            reject: None,
            backend: None,
            table_layout: None,
            token_limit: 256 << 20,
            limits: Limits::default(),
        }
    }
}

impl Default for Limits {
    fn default() -> Self {
        Self {
            depth: Depth::DEFAULT,
            repeat: 10_000,
            expansion: 2_000_000,
            nfa_states: 1_000_000,
            dfa_states: 200_000,
        }
    }
}
