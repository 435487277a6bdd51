//! The stack / input / action table of a trace, for any method.

use std::fmt;

use crate::course::Number;
use crate::grammar::TerminalId;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Row {
    /// Empty in a top-down parse.
    pub states: String,
    pub stack: String,
    pub input: String,
    pub action: String,
    /// The LR state on top. With `next`, it is the cell of ACTION that the step comes from.
    pub state: Option<Number>,
    pub next: TerminalId,
}

/// Displays under a heading, with the input flush right as in the textbooks.
pub struct Table(pub Vec<Row>);

impl fmt::Display for Table {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let cells = self.0.iter().map(|row| [&*row.states, &row.stack, &row.input, &row.action]);
        let mut lines = [["States", "Stack", "Input", "Action"]].into_iter().chain(cells);
        let length = |text: &str| text.chars().count();
        let width = |column: usize| lines.clone().map(|line| length(line[column])).max();
        let [of_states, of_stack, of_input] = [0, 1, 2].map(|column| width(column).unwrap_or(0));
        let has_states = self.0.iter().any(|row| !row.states.is_empty());
        lines.try_for_each(|[states, stack, input, action]| {
            if has_states {
                write!(f, "{states}{}  ", " ".repeat(of_states - length(states)))?;
            }
            let gap = " ".repeat(of_stack + of_input - length(stack) - length(input));
            writeln!(f, "{stack}  {gap}{input}  {action}")
        })
    }
}
