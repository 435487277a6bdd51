//! The course as JSON. Sets and the entries of a cell are sorted as strings.

use serde_json::{Map, Value, json};

use super::tables::decision;
use super::trace::Trace;
use crate::course::{Collection, Course, Line, Names, SetsRow, State, Table};
use crate::grammar::Symbol;

pub fn render(course: &Course<'_>, trace: Option<&Trace>) -> String {
    let names = &course.names;
    let sets = |set: fn(&SetsRow) -> &[String]| {
        object(course.sets.iter().map(|row| (&row.nonterminal, sorted(set(row).iter().cloned()))))
    };
    let rules = course.productions.iter();
    let rules = rules.map(|it| json!({"number": it.number, "head": it.head, "body": it.body}));
    let verdict =
        course.verdict.findings.iter().map(|it| {
            (it.property.name(), json!({"answer": it.answer.name(), "reason": it.reason}))
        });
    let nullable = course.sets.iter().filter(|row| row.nullable).map(|row| &*row.nonterminal);
    let ambiguity = course.verdict.ambiguity.as_ref();
    let mut all = json!({
        "method": course.method.name(),
        "rules": Value::from_iter(rules),
        "notes": course.notes,
        "verdict": object(verdict),
        "ambiguous_sentence": ambiguity.map(|it| names.sentence(&it.sentence)),
        "nullable": Value::from_iter(nullable),
        "first": sets(|row| &row.first),
        "follow": sets(|row| &row.follow),
        "conflicts": course.table.conflicts(),
    });
    all["table"] = table(course);
    if let Table::Lr(collection) = &course.table {
        all["states"] = collection.states.iter().map(|it| state(names, it)).collect();
        all["settled"] = settled(names, collection);
    }
    if let Some(trace) = trace {
        let rows = trace.rows.iter();
        let rows =
            rows.map(|it| json!({"states": it.states, "stack": it.stack, "input": it.input, "action": it.action}));
        all["trace"] = rows.collect();
        all["accepted"] = (trace.tree.is_some() && trace.errors.is_empty()).into();
    }
    format!("{all}\n")
}

fn object<K: ToString>(fields: impl Iterator<Item = (K, Value)>) -> Value {
    Value::Object(fields.map(|(key, value)| (key.to_string(), value)).collect::<Map<_, _>>())
}

fn sorted(texts: impl Iterator<Item = String>) -> Value {
    let mut texts: Vec<_> = texts.collect();
    texts.sort();
    texts.into()
}

fn table(course: &Course<'_>) -> Value {
    let names = &course.names;
    match &course.table {
        Table::Ll1(rows) => object(rows.iter().map(|row| {
            let cells = row.cells.iter().map(|(token, rules)| {
                let numbers = rules.iter().map(|&rule| names.number(rule).to_string());
                (names.terminal(*token), sorted(numbers))
            });
            (names.nonterminal(row.nonterminal), object(cells))
        })),
        Table::Lr(collection) => {
            object(collection.states.iter().map(|it| row(names, it)).enumerate())
        }
    }
}

fn row(names: &Names<'_>, state: &State) -> Value {
    let actions = state.actions.iter().map(|(&token, entries)| {
        (names.terminal(token), sorted(entries.iter().map(|&entry| names.entry(entry))))
    });
    let gotos = state.transitions.iter().filter(|(on, _)| matches!(on, Symbol::Nonterminal(_)));
    object(actions.chain(gotos.map(|&(on, to)| (names.symbol(on), json!([to.to_string()])))))
}

fn state(names: &Names<'_>, state: &State) -> Value {
    let item = |line: &Line| {
        let mut item = json!({"item": names.item(line.item), "kernel": line.is_kernel});
        if let Some(set) = &line.lookaheads {
            item["lookaheads"] = sorted(names.set(set).into_iter().map(str::to_owned));
        }
        item
    };
    let gotos = state.transitions.iter().map(|&(on, to)| (names.symbol(on), to.index().into()));
    let mut all = json!({
        "goto": object(gotos),
        "merged_from": Value::from_iter(state.merged_from.iter().map(|part| part.index())),
        "parser_state": state.parser_state.map(|id| id.index()),
    });
    all["items"] = state.items.iter().map(item).collect();
    all
}

fn settled(names: &Names<'_>, collection: &Collection) -> Value {
    let all = collection.settled.iter().map(|it| {
        let (choice, reason) = decision(it);
        let (token, rule) = (names.terminal(it.token), names.number(it.rule));
        json!({"state": it.state.index(), "token": token, "rule": rule, "choice": choice, "reason": reason})
    });
    all.collect()
}
