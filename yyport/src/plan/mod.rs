//! Decides how what lex and yacc declare for C is to be had from rlex and ryacc.
//!
//! What they lack, such as `yyin`, or `yytext` outside the scanner, becomes an ordinary variable in
//! the tree. The rest is a [`Plan`] for `rust::classic` and `assemble`.

mod bodies;
pub(crate) mod build;
mod codes;
mod draft;
mod hooks;
mod lexeme;
mod lines;
mod loose_text;
mod own_value;
mod slots;
mod streams;
mod token_values;
mod values;
pub(crate) mod walk;
mod writes;

pub use bodies::drives;
pub use codes::{Returned, returned};
use draft::Draft;
use indexmap::{IndexMap, IndexSet};
pub use slots::{Slot, token_slot};
pub use token_values::{Handover, stored_value};
pub use values::{ActionValues, Carrier};
use yy_common::source::Span;

use crate::c::tree::{FunctionId, Program, VariableId};
use crate::fragment::{FragmentId, Fragments, Place};
use crate::gap::Gap;
use crate::split::Split;

#[derive(Clone, Debug, Default)]
pub struct Plan {
    pub has_scanner: bool,
    pub has_grammar: bool,
    pub is_bytes: bool,
    pub roles: Roles,
    pub added: Added,
    pub values: Values,
    /// `yyin`, if the program sets it.
    pub input: Option<VariableId>,
    /// Whether each scan must be told of `yyin` anew.
    pub renews_input: bool,
    pub scans_strings: bool,
    /// Whether one `Parser` does, where others need a `Lexer` that outlasts a parse.
    pub drives_parser: bool,
    /// Whether the grammar can accept after an error.
    pub recovers: bool,
    /// Whether a scanner without a grammar hands over numbers.
    pub returns_numbers: bool,
    /// Whether the code of a named token is used as a number.
    pub counts_tokens: bool,
    /// By the index of `Word::Token`, the code that Bison gives it.
    pub token_codes: Vec<i128>,
    /// What `yyparse` gives after an action has returned something other than 0 or 1.
    pub status: Option<VariableId>,
    /// The actions that run on one character, and may `return yytext` for it.
    pub single_characters: IndexSet<FragmentId>,
    /// The actions where `yytext[0]` can be NUL, which as a token ends the input.
    pub nul_characters: IndexSet<FragmentId>,
    /// Each is reported where its place is translated, or else at the end of its file.
    pub refusals: Vec<Gap>,
}

/// The functions that are more than functions.
#[derive(Clone, Debug, Default)]
pub struct Roles {
    pub main: Option<FunctionId>,
    /// A `yywrap` that does something.
    pub wrap: Option<FunctionId>,
    /// The parser's hook. It has no parameters.
    pub error: Option<FunctionId>,
    /// A grammar's own `yylex`.
    pub lex: Option<FunctionId>,
    /// They scan or parse, and so are methods of the `Lexer` or the `Parser`.
    pub drivers: IndexSet<FunctionId>,
    /// They use action words, and so are `%helper`s.
    pub helpers: IndexSet<FunctionId>,
}

/// Code that the files lack.
#[derive(Clone, Debug, Default)]
pub struct Added {
    pub items: Option<FragmentId>,
    pub before_action: Option<FragmentId>,
    /// By its pattern, for a rule that had no action.
    pub actions: IndexMap<Span, FragmentId>,
    /// Patterns and actions to follow the last rule.
    pub rules: Vec<(&'static str, FragmentId)>,
}

#[derive(Clone, Debug, Default)]
pub struct Values {
    /// What has a value that some action reads or sets.
    pub typed: IndexMap<Carrier, Slot>,
    /// The names for character tokens that need a value.
    pub named_characters: IndexMap<char, String>,
    /// The tokens whose names ryacc does not allow, with their new ones.
    pub renamed_tokens: IndexMap<String, String>,
    /// By the action, or by the alternative if it has none.
    pub actions: IndexMap<Span, ActionValues>,
    /// The parts of `yylval` that must be kept in fields.
    pub kept: IndexSet<Slot>,
    /// What becomes of each statement that sets another part.
    pub stores: IndexMap<Place, Handover>,
    /// For each `return` of such a value, the statement that set it.
    pub sources: IndexMap<Place, Place>,
    /// The start symbol's, which `YYACCEPT` needs.
    pub result: Option<Slot>,
}

pub fn make(program: &mut Program, fragments: &mut Fragments, split: &Split) -> Plan {
    let mut draft = Draft::new(program, fragments, split);
    hooks::settle(&mut draft);
    codes::settle(&mut draft);
    values::settle(&mut draft);
    token_values::settle(&mut draft);
    loose_text::refuse(&mut draft);
    streams::settle(&mut draft);
    lexeme::settle(&mut draft);
    lines::settle(&mut draft);
    bodies::assign_roles(&mut draft);
    draft.plan
}
