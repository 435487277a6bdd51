//! Draws a derivation as its leaves on one line, with a named bracket under each node.
//!
//! ```text
//! e '+' e • '*' e
//!       └── e ──┘
//! └───── e ─────┘
//! ```

use std::ops::Range;

use super::{Derivation, Step};
use crate::grammar::{Grammar, RuleId, Symbol, TerminalId};

/// A diagram that is wider than this would wrap, so an outline takes its place.
const WIDEST: usize = 100;
const MOST_OUTLINE_LINES: usize = 30;
/// What `└ ` and ` ┘` add to a name.
const BRACKET_WIDTH: usize = 4;

struct Bracket {
    words: Range<usize>,
    /// A chain of rules over the same words shares one bracket; innermost first.
    names: Vec<String>,
    row: usize,
}

/// The lines of the drawing. `$accept` is left out, and `$end` unless the dot is before it.
pub fn diagram(grammar: &Grammar, derivation: &Derivation) -> Vec<String> {
    let (words, brackets) = lay_out(grammar, derivation);
    let mut widths: Vec<usize> = words.iter().map(|word| word.chars().count()).collect();
    let span = |widths: &[usize], words: &Range<usize>| {
        widths[words.clone()].iter().sum::<usize>() + words.len() - 1
    };
    if words.len() > WIDEST {
        return outline(grammar, derivation, &words);
    }
    for bracket in &brackets {
        let needed = bracket.label().chars().count() + BRACKET_WIDTH;
        let lacking = needed.saturating_sub(span(&widths, &bracket.words));
        let last = (bracket.words.clone()).rfind(|&word| words[word] != "•");
        widths[last.unwrap_or(bracket.words.start)] += lacking;
    }
    if span(&widths, &(0..words.len())) > WIDEST {
        return outline(grammar, derivation, &words);
    }
    let cells = words.iter().zip(&widths).map(|(word, &width)| format!("{word:^width$}"));
    let mut lines = vec![cells.collect::<Vec<_>>().join(" ").trim_end().to_owned()];
    for bracket in &brackets {
        lines.resize(lines.len().max(bracket.row + 1), String::new());
        let line = &mut lines[bracket.row];
        let column = widths[..bracket.words.start].iter().sum::<usize>() + bracket.words.start;
        let (label, inner) = (format!(" {} ", bracket.label()), span(&widths, &bracket.words) - 2);
        *line = format!("{line:column$}└{label:─^inner$}┘");
    }
    lines
}

impl Bracket {
    fn label(&self) -> String {
        match &*self.names {
            [first, second, _, _, .., last] => format!("{first} → {second} → … → {last}"),
            names => names.join(" → "),
        }
    }
}

/// The words, and the brackets in the order in which they close.
fn lay_out(grammar: &Grammar, derivation: &Derivation) -> (Vec<String>, Vec<Bracket>) {
    let (mut words, mut brackets) = (Vec::<String>::new(), Vec::<Bracket>::new());
    // For each open node: its rule, its first word, and the lowest row of its children.
    let mut open: Vec<(RuleId, usize, usize)> = Vec::new();
    let mut is_after_dot = false;
    for &step in &derivation.steps {
        match step {
            Step::Open(rule) => {
                open.push((rule, words.len(), 0));
                words.extend(grammar[rule].rhs.is_empty().then(|| "ε".to_owned()));
            }
            Step::Dot => {
                words.push("•".to_owned());
                is_after_dot = true;
            }
            Step::Leaf(Symbol::Terminal(TerminalId::END)) if open.len() == 1 && !is_after_dot => {}
            Step::Leaf(symbol) if grammar.is_selector(symbol) => {}
            Step::Leaf(symbol) => {
                words.push(grammar.name(symbol));
                is_after_dot = false;
            }
            Step::Close => {
                let Some((rule, start, below)) = open.pop().filter(|node| !grammar.accepts(node.0))
                else {
                    continue;
                };
                let (name, words) = (grammar[grammar[rule].lhs].name.clone(), start..words.len());
                match brackets.last_mut() {
                    Some(child) if child.words == words => child.names.push(name),
                    _ => brackets.push(Bracket { words, names: vec![name], row: below + 1 }),
                }
                if let (Some(parent), Some(own)) = (open.last_mut(), brackets.last()) {
                    parent.2 = parent.2.max(own.row);
                }
            }
        }
    }
    (words, brackets)
}

/// The leaves, and then each rule on a line of its own, indented under the rule that uses it.
fn outline(grammar: &Grammar, derivation: &Derivation, words: &[String]) -> Vec<String> {
    let mut nodes = Vec::new();
    // For each open node: its index in `nodes`, and how many children it has so far.
    let mut open: Vec<(usize, usize)> = Vec::new();
    for &step in &derivation.steps {
        match (step, open.last_mut()) {
            (Step::Open(_) | Step::Leaf(_), Some((_, children))) => *children += 1,
            (Step::Dot, Some(&mut (node, children))) => {
                let (_, _, dot) = &mut nodes[node];
                *dot = Some(children);
            }
            (Step::Close, _) => drop(open.pop()),
            _ => {}
        }
        if let Step::Open(rule) = step {
            nodes.push((rule, open.len(), None));
            open.push((nodes.len() - 1, 0));
        }
    }
    nodes.retain(|&(rule, ..)| !grammar.accepts(rule));
    let left_out = nodes.len().saturating_sub(MOST_OUTLINE_LINES);
    let dot_node = nodes.iter().position(|(_, _, dot)| dot.is_some()).unwrap_or(0);
    let first = dot_node.saturating_sub(MOST_OUTLINE_LINES / 2).min(left_out);
    let shown = &nodes[first..nodes.len() - left_out + first];
    let margin = shown.iter().map(|&(_, depth, _)| depth).min().unwrap_or(0);
    let mut lines = vec![words.join(" ")];
    lines.extend(shown.iter().map(|&(rule, depth, dot)| {
        format!("{}└ {}", "  ".repeat(depth - margin), grammar.rule_text(rule, dot))
    }));
    lines.extend((left_out > 0).then(|| format!("and {left_out} more rules")));
    lines
}
