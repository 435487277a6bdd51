//! Puts a counterexample, and what the parser does about it, into words.

use crate::counterexample::{Counterexample, Derivation, Likeness, Move, Rivals, diagram};
use crate::grammar::Grammar;
use crate::tables::{Action, Conflict, Tables};

pub fn describe(grammar: &Grammar, rivals: Rivals, example: &Counterexample) -> String {
    let cores = Derivation::cores(&example.derivations, grammar);
    let token = &grammar[rivals.token].name;
    let mut text = match example.likeness {
        Likeness::Unifying => match cores[0].root().filter(|&rule| !grammar.accepts(rule)) {
            Some(rule) => format!("this `{}` parses in two ways", grammar[grammar[rule].lhs].name),
            None => "this input parses in two ways".to_owned(),
        },
        Likeness::CommonPrefix => {
            format!("these inputs look the same up to the {token} after the dot")
        }
        Likeness::SameState => {
            "these inputs begin differently, but lead to the same state".to_owned()
        }
        Likeness::NeverFollows(side) => {
            format!(
                "here {token} never comes after the move to {}",
                move_text(grammar, rivals, side)
            )
        }
    };
    for (side, core) in cores.iter().enumerate() {
        text += &format!("\n{}:", move_text(grammar, rivals, side));
        text.extend(diagram(grammar, core).iter().map(|line| format!("\n  {line}")));
    }
    text
}

fn move_text(grammar: &Grammar, rivals: Rivals, side: usize) -> String {
    match rivals.moves[side] {
        Move::Shift => format!("shift {}", grammar[rivals.token].name),
        Move::Reduce(rule) => match grammar[rule].mid_rule {
            Some(_) => format!("run the mid-rule action `{}`", grammar[grammar[rule].lhs].name),
            None => format!("reduce `{}`", grammar.rule_text(rule, None)),
        },
    }
}

pub fn default_move(grammar: &Grammar, tables: &Tables, conflict: &Conflict) -> String {
    let (state, token) = (conflict.state, &grammar[conflict.token].name);
    let what = match tables[state].action(conflict.token) {
        Action::Shift(_) => format!("shifts {token}"),
        Action::Accept => "accepts the input".to_owned(),
        Action::Reduce(rule) => {
            format!("reduces the earlier rule, `{}`", grammar.rule_text(rule, None))
        }
        Action::Error => format!("rejects {token}, because of `%nonassoc`"),
    };
    format!("by default the parser {what} (state {state})")
}
