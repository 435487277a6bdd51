//! The prompt. Enter goes on to a new line until the entry is whole, Tab completes, Ctrl-C drops
//! the entry and Ctrl-D ends the session.

#![forbid(unsafe_code)]

use std::io::{self, IsTerminal};
use std::process::ExitCode;

use repl::Session;
use rustyline::completion::Completer;
use rustyline::error::ReadlineError;
use rustyline::highlight::Highlighter;
use rustyline::hint::Hinter;
use rustyline::history::DefaultHistory;
use rustyline::validate::{ValidationContext, ValidationResult, Validator};
use rustyline::{CompletionType, Config, Context, Editor, Helper};

struct Prompt(Session);

impl Completer for Prompt {
    type Candidate = String;

    fn complete(
        &self,
        entry: &str,
        cursor: usize,
        _: &Context<'_>,
    ) -> rustyline::Result<(usize, Vec<String>)> {
        let completion = self.0.complete(&entry[..cursor]);
        Ok((completion.start, completion.words))
    }
}

impl Validator for Prompt {
    fn validate(&self, context: &mut ValidationContext<'_>) -> rustyline::Result<ValidationResult> {
        Ok(match self.0.is_unfinished(context.input()) {
            true => ValidationResult::Incomplete,
            false => ValidationResult::Valid(None),
        })
    }
}

impl Hinter for Prompt {
    type Hint = String;
}

impl Highlighter for Prompt {}
impl Helper for Prompt {}

/// Gives whether it went well.
fn answer(session: &mut Session, entry: &str) -> bool {
    let result = session.run(entry);
    match &result {
        Ok(Some(value)) => println!("{value}"),
        Ok(None) => {}
        Err(message) => eprintln!("error: {message}"),
    }
    result.is_ok()
}

fn converse() -> rustyline::Result<ExitCode> {
    let config = Config::builder().completion_type(CompletionType::List).auto_add_history(true);
    let mut editor = Editor::<Prompt, DefaultHistory>::with_config(config.build())?;
    editor.set_helper(Some(Prompt(Session::default())));
    loop {
        match (editor.readline("> "), editor.helper_mut()) {
            (Ok(entry), Some(Prompt(session))) => _ = answer(session, &entry),
            (Ok(_) | Err(ReadlineError::Interrupted), _) => {}
            (Err(ReadlineError::Eof), _) => return Ok(ExitCode::SUCCESS),
            (Err(error), _) => return Err(error),
        }
    }
}

/// Unlike the editor, this reports an entry that the input leaves unfinished.
fn run_piped() -> rustyline::Result<ExitCode> {
    let (mut session, mut entry, mut all_well) = (Session::default(), String::new(), true);
    while io::stdin().read_line(&mut entry)? > 0 {
        if !session.is_unfinished(&entry) {
            all_well &= answer(&mut session, &std::mem::take(&mut entry));
        }
    }
    all_well &= answer(&mut session, &entry);
    Ok(if all_well { ExitCode::SUCCESS } else { ExitCode::FAILURE })
}

fn main() -> ExitCode {
    let ended = if io::stdin().is_terminal() { converse() } else { run_piped() };
    ended.unwrap_or_else(|error| {
        eprintln!("error: {error}");
        ExitCode::FAILURE
    })
}
