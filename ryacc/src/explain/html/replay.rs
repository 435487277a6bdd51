//! The moves of a parse, for `templates/explain/parse.js` to replay.

use serde_json::{Value, json};

use super::columns::Columns;
use crate::course::Names;
use crate::grammar::TerminalId;
use crate::interpret::{Sentence, Step, Word};

/// The page stays quick up to here, and nobody steps further.
const MOST_STEPS: usize = 10_000;

pub struct Replay<'a> {
    pub sentence: &'a Sentence,
    /// Of a parse by a table, so none backtracks.
    pub steps: &'a [Step],
}

impl Replay<'_> {
    pub(super) fn json(&self, names: &Names<'_>, columns: &Columns) -> Value {
        let word = |&Word { terminal, .. }: &Word| json!({ "symbol": columns.of_terminal(terminal), "label": names.terminal(terminal) });
        let shown = self.steps.iter().take(MOST_STEPS);
        let mut steps: Vec<_> = shown.map(|&step| step_json(names, columns, step)).collect();
        if self.steps.len() > MOST_STEPS {
            steps.push(json!({ "move": "the page ends here; `ryacc parse --trace` shows more" }));
        }
        json!({
            "words": Vec::from_iter(self.sentence.words.iter().map(word)),
            "steps": steps,
            "errorToken": columns.of_terminal(TerminalId::ERROR),
        })
    }
}

fn step_json(names: &Names<'_>, columns: &Columns, step: Step) -> Value {
    let name = match step {
        Step::Reduce(rule) => return json!({ "move": "reduce", "rule": names.number(rule) }),
        Step::Expand(rule) => return json!({ "move": "expand", "rule": names.number(rule) }),
        Step::Insert(token) => {
            let word =
                json!({ "symbol": columns.of_terminal(token), "label": names.terminal(token) });
            return json!({ "move": "insert", "word": word });
        }
        Step::Shift(_) => "shift",
        Step::Match => "match",
        Step::Accept => "accept",
        Step::Error => "error",
        Step::Pop => "pop",
        Step::ShiftError => "shift error",
        Step::Discard => "discard",
        Step::Backtrack(_) | Step::Stop => "stop",
    };
    json!({ "move": name })
}
