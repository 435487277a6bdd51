//! What only an LR parser can do.

use std::collections::BTreeSet;

use yy_common::diagnostic::{Diagnostic, Diagnostics};

use crate::grammar::sets::Sets;
use crate::grammar::{Grammar, RuleId, Symbol, TerminalId};
use crate::ll1::{Cell, Table, left_recursion};
use crate::spec::Expectation;

/// Each refusal takes the place of the warning about the same conflict.
pub fn refuse(grammar: &Grammar, expect: Expectation, diagnostics: &mut Diagnostics) {
    let refusals = refusals(grammar, expect);
    let places: BTreeSet<_> = refusals.iter().map(|fault| fault.primary.span.start).collect();
    let is_replaced = |found: &Diagnostic| {
        found.category == Some("conflicts-ll") && places.contains(&found.primary.span.start)
    };
    let earlier = std::mem::take(diagnostics).into_sorted();
    diagnostics.extend(earlier.into_iter().filter(|found| !is_replaced(found)).chain(refusals));
}

/// Why no recursive-descent parser can be made of this grammar; empty if one can.
fn refusals(grammar: &Grammar, expect: Expectation) -> Vec<Diagnostic> {
    let (table, sets) = (Table::new(grammar), Sets::new(grammar));
    let rounds = left_recursion(grammar);
    let mut found: Vec<_> = rounds.iter().map(|round| left_recursive(grammar, round)).collect();
    found.extend(error_rules(grammar));

    let recursive: BTreeSet<_> = rounds.iter().flatten().map(|&rule| grammar[rule].lhs).collect();
    let (dangling, mut hard): (Vec<&Cell>, Vec<&Cell>) = table
        .conflicts()
        .filter(|cell| !recursive.contains(&cell.nonterminal))
        .partition(|cell| cell.is_dangling(grammar, &sets));
    let is_settled = rounds.is_empty() && hard.is_empty();
    hard.dedup_by_key(|cell| cell.nonterminal);
    found.extend(hard.iter().map(|cell| undecided(grammar, cell)));
    if is_settled {
        found.extend(unexpected(grammar, &dangling, expect));
    }
    found
}

pub fn error_rules(grammar: &Grammar) -> impl Iterator<Item = Diagnostic> {
    let parts = grammar.rules.iter().flat_map(|rule| &rule.rhs);
    parts.filter(|part| part.symbol == Symbol::Terminal(TerminalId::ERROR)).map(|part| {
        Diagnostic::error(part.span, "an `ll1` parser cannot recover by `error` rules")
            .note("that recovery pops LR states; recursive descent stops at the first syntax error")
            .help("remove this rule, or use `--method lalr`")
    })
}

fn left_recursive(grammar: &Grammar, round: &[RuleId]) -> Diagnostic {
    let first = &grammar[round[0]];
    let head = &grammar[first.lhs].name;
    let message = format!("`{head}` is left recursive, so `ll1` cannot generate its parser");
    let fault = Diagnostic::error(first.span, message);
    let through =
        |fault: Diagnostic, &rule: &RuleId| fault.also(grammar[rule].span, "through this");
    let fault = round[1..].iter().fold(fault, through);
    let fault = fault.note("its function would call itself without reading a token");
    let has_precedence = |&rule: &RuleId| grammar.precedence(rule).is_some();
    fault.help(match grammar[first.lhs].rules.iter().any(has_precedence) {
        true => {
            "precedence works only in an LR parser: use `--method lalr`, or give each level a \
             nonterminal and run `ryacc transform --left-recursion`"
        }
        false => "rewrite it with `ryacc transform --left-recursion`, or use `--method lalr`",
    })
}

fn undecided(grammar: &Grammar, cell: &Cell) -> Diagnostic {
    conflict(grammar, cell).help(match cell.beginning.len() {
        0 | 1 => {
            "rewrite the rules so that the next token tells them apart, or use `--method lalr`"
        }
        _ => "factor the rules with `ryacc transform --left-factor`, or use `--method lalr`",
    })
}

fn conflict(grammar: &Grammar, cell: &Cell) -> Diagnostic {
    let head = &grammar[cell.nonterminal].name;
    let token = match cell.token {
        TerminalId::END => "the end of input".to_owned(),
        token => format!("`{}`", grammar.name(Symbol::Terminal(token))),
    };
    let message =
        format!("the grammar is not LL(1): `{head}` cannot choose a rule when it sees {token}");
    Diagnostic::error(grammar[cell.rules[0]].span, message)
        .also(grammar[cell.rules[1]].span, "this rule fits too")
}

/// `%expect` counts the cells in which taking the token wins over an empty rule, as a shift does.
fn unexpected(grammar: &Grammar, dangling: &[&Cell], expect: Expectation) -> Vec<Diagnostic> {
    let count = dangling.len();
    let accept = format!("write `%expect {count}` among the declarations");
    let by_precedence = dangling.iter().filter(|cell| {
        let yields = |&rule: &RuleId| rule != cell.choice() && grammar.precedence(rule).is_some();
        grammar[cell.token].precedence.is_some() && cell.rules.iter().any(yields)
    });
    let mut found: Vec<_> = by_precedence
        .map(|cell| {
            conflict(grammar, cell).note("precedence settles conflicts only in an LR parser").help(
                format!("to take the token, remove `%prec` and {accept}; or use `--method lalr`"),
            )
        })
        .collect();
    match (expect.shift_reduce, dangling.first()) {
        (Some((expected, span)), _) if expected != count => {
            let message = format!("LL(1) conflicts: {count} found, {expected} expected");
            let help = format!("if the conflicts are as you want them, write `%expect {count}`");
            found.push(Diagnostic::error(span, message).help(help));
        }
        (None, Some(cell)) if found.is_empty() => {
            let help = format!("to take the token, as for a dangling `else`, {accept}");
            found.push(conflict(grammar, cell).help(help));
        }
        _ => {}
    }
    let of_rules =
        grammar.rules.iter().flat_map(|rule| [rule.expect.shift_reduce, rule.expect.reduce_reduce]);
    let others = of_rules.chain([expect.reduce_reduce]).flatten().filter(|&(count, _)| count > 0);
    found.extend(others.map(|(_, span)| {
        Diagnostic::error(span, "this counts conflicts that only an LR parser has")
            .help("remove it; `ll1` takes only the `%expect` of the whole grammar")
    }));
    found
}
