//! A small language at a prompt. The grammar alone decides when an entry goes on to another line,
//! and what Tab offers.

#![forbid(unsafe_code)]

use std::collections::BTreeMap;

use grammar::{Lexer, Parser, PushParser, PushStatus};

mod grammar {
    yy_runtime::include_generated!("repl.y");
}

type Variables = BTreeMap<String, i64>;
/// A failure is a value too, so that one in the branch not taken does no harm.
type Value = Result<i64, String>;

enum Entry<'input> {
    Blank,
    Let(&'input str, Value),
    Show(Value),
}

/// The words that may replace the text from `start` to the cursor.
#[derive(Debug)]
pub struct Completion {
    pub start: usize,
    pub words: Vec<String>,
}

#[derive(Default)]
pub struct Session {
    variables: Variables,
}

impl Session {
    /// Whether `text` needs another line. One that is wrong does not: no line could mend it.
    pub fn is_unfinished(&self, text: &str) -> bool {
        self.fed(text).status() == PushStatus::Incomplete
    }

    /// `typed` is the entry up to the cursor.
    pub fn complete(&self, typed: &str) -> Completion {
        let is_in_word = |letter: char| letter.is_ascii_alphanumeric() || letter == '_';
        let start = typed.trim_end_matches(is_in_word).len();
        let (before, begun) = typed.split_at(start);
        let mut words = Vec::new();
        for token in self.fed(before).expected() {
            words.extend(token.spelling().map(str::to_owned));
            if token.name() == "name" {
                words.extend(self.variables.keys().cloned());
            }
        }
        words.retain(|word| word.starts_with(begun));
        words.sort();
        Completion { start, words }
    }

    /// Carries out an entry, and gives its value if it has one to show.
    pub fn run(&mut self, text: &str) -> Result<Option<i64>, String> {
        let entry = self.fed(text).finish().map_err(|errors| errors.locate(text).to_string())?;
        match entry {
            Entry::Blank => {}
            Entry::Let(name, value) => _ = self.variables.insert(name.to_owned(), value?),
            Entry::Show(value) => return value.map(Some),
        }
        Ok(None)
    }

    fn fed<'input>(&self, text: &'input str) -> PushParser<'input, '_> {
        let mut push = Parser::new(&self.variables).into_push();
        Lexer::new(text, &self.variables).spanned().for_each(|token| push.feed(token));
        push
    }
}
