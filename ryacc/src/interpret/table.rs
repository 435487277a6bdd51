//! The stack / input / action table of a trace, for any method.

use std::fmt;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Row {
    pub stack: String,
    pub input: String,
    pub action: String,
}

/// Displays under a heading, with the input flush right as in the textbooks.
pub struct Table(pub Vec<Row>);

impl fmt::Display for Table {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let heading = Row { stack: "Stack".into(), input: "Input".into(), action: "Action".into() };
        let rows = || [&heading].into_iter().chain(&self.0);
        let length = |text: &str| text.chars().count();
        let width = |cell: fn(&Row) -> &str| rows().map(cell).map(length).max().unwrap_or(0);
        let both = width(|row| &row.stack) + width(|row| &row.input);
        rows().try_for_each(|Row { stack, input, action }| {
            let gap = " ".repeat(both - length(stack) - length(input));
            writeln!(f, "{stack}  {gap}{input}  {action}")
        })
    }
}
