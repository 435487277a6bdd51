//! The sections of the report, in order.

use super::blocks::{Block, Grid, gap, heading, widest};
use super::tables;
use super::trace::Trace;
use crate::course::{Collection, Course, Names, Number, Production, Table};
use crate::grammar::RuleId;
use crate::grammar::tree::{Outline, Tree};
use crate::interpret::opinion::Opinion;
use crate::spec::Method;

pub(super) fn document(course: &Course<'_>, trace: Option<&Trace>) -> Vec<Block> {
    let mut blocks = vec![heading("Grammar"), Block::Lines(rules(&course.productions))];
    blocks.extend(symbols(course));
    blocks.extend(course.notes.iter().cloned().map(Block::Paragraph));
    blocks.extend(verdict(course));
    blocks.extend([heading("Nullable, FIRST and FOLLOW"), sets(course)]);
    let method = method_title(course.method);
    match &course.table {
        Table::Ll1(rows) => {
            blocks.push(heading("LL(1) table"));
            blocks.extend(tables::predictive(course, rows));
        }
        Table::Lr(collection) => {
            blocks.extend([heading("Augmented grammar"), augmented(course)]);
            let items = if course.method == Method::Slr { "LR(0)" } else { method };
            blocks.push(heading(&format!("{items} item sets")));
            blocks.push(Block::Paragraph("The closure adds the items marked +.".into()));
            blocks.extend(item_sets(&course.names, collection));
            blocks.extend(merges(collection));
            blocks.push(heading(&format!("{method} table")));
            blocks.extend(tables::action_and_goto(course, collection));
            blocks.extend(tables::settled(&course.names, collection));
        }
    }
    blocks.extend(trace.into_iter().flat_map(|trace| parse(&course.names, trace)));
    blocks
}

pub(super) fn method_title(method: Method) -> &'static str {
    match method {
        Method::Lalr => "LALR(1)",
        Method::Ielr => "IELR(1)",
        Method::Lr1 => "LR(1)",
        Method::Slr => "SLR(1)",
        Method::Lr0 => "LR(0)",
        Method::Ll1 => "LL(1)",
    }
}

fn rules<'a>(productions: impl IntoIterator<Item = &'a Production> + Clone) -> Vec<String> {
    let last = productions.clone().into_iter().last().map_or(0, |rule| rule.number);
    let line = |Production { number, head, body }: &Production| {
        let gap = gap(&number.to_string(), last.to_string().len());
        format!("{gap}({number}) {head} -> {body}")
    };
    productions.into_iter().map(line).collect()
}

fn symbols(course: &Course<'_>) -> Option<Block> {
    let names = &course.names;
    let (_end, terminals) = course.terminals.split_last()?;
    let terminals: Vec<_> = terminals.iter().map(|&token| names.terminal(token)).collect();
    let nonterminals: Vec<_> = course.sets.iter().map(|row| &*row.nonterminal).collect();
    Some(Block::Lines(vec![
        format!("Start symbol: {}", names.nonterminal(names.grammar.start)),
        format!("Nonterminals: {}", nonterminals.join(" ")),
        format!("Terminals:    {}", terminals.join(" ")),
    ]))
}

fn verdict(course: &Course<'_>) -> Vec<Block> {
    let rows = course.verdict.findings.iter().map(|finding| {
        [finding.property.name(), finding.answer.name(), &finding.reason].map(String::from).into()
    });
    let grid = Grid::new(["Property", "Answer", "Reason"], rows);
    let mut blocks = vec![heading("Verdict"), Block::Grid(grid)];
    if let Some(ambiguity) = &course.verdict.ambiguity {
        let sentence = course.names.sentence(&ambiguity.sentence);
        blocks.push(Block::Paragraph(format!("The two trees of {sentence}")));
        let [left, right] = ambiguity.trees.each_ref().map(|tree| outline(&course.names, tree));
        let width = widest(&left) + 6;
        let line = |index| {
            let [left, right] = [&left, &right].map(|it| it.get(index).map_or("", String::as_str));
            format!("{left}{}{right}", gap(left, width)).trim_end().to_owned()
        };
        blocks.push(Block::Lines((0..left.len().max(right.len())).map(line).collect()));
    }
    blocks
}

fn outline(names: &Names<'_>, tree: &Tree) -> Vec<String> {
    Outline(&names.respelled(), tree).to_string().lines().map(str::to_owned).collect()
}

fn sets(course: &Course<'_>) -> Block {
    let braced = |set: &[String]| match set {
        [] => "{ }".to_owned(),
        _ => format!("{{ {} }}", set.join(", ")),
    };
    let rows = course.sets.iter().map(|row| {
        let nullable = if row.nullable { "yes" } else { "no" };
        vec![row.nonterminal.clone(), nullable.into(), braced(&row.first), braced(&row.follow)]
    });
    Block::Grid(Grid::new(["Nonterminal", "Nullable", "FIRST", "FOLLOW"], rows))
}

fn augmented(course: &Course<'_>) -> Block {
    let names = &course.names;
    let head = names.nonterminal(names.grammar[RuleId::ACCEPT].lhs).to_owned();
    let start = Production { number: 0, head, body: names.body(RuleId::ACCEPT) };
    Block::Lines(rules([&start].into_iter().chain(&course.productions)))
}

fn item_sets(names: &Names<'_>, collection: &Collection) -> Vec<Block> {
    let mut origins = vec![None; collection.states.len()];
    let mut blocks = Vec::new();
    for number in collection.numbers() {
        let state = &collection[number];
        let mut lines = vec![match origins[number.index()] {
            Some((from, symbol)) => format!("I{number} = goto(I{from}, {})", names.symbol(symbol)),
            None => format!("I{number} = closure({{ {} }})", names.line(&state.items[0])),
        }];
        for line in &state.items {
            lines.push(format!(
                "  {} {}",
                if line.is_kernel { ' ' } else { '+' },
                names.line(line)
            ));
        }
        for &(symbol, target) in &state.transitions {
            origins[target.index()].get_or_insert((number, symbol));
            lines.push(format!("  goto(I{number}, {}) = I{target}", names.symbol(symbol)));
        }
        blocks.push(Block::Lines(lines));
    }
    blocks
}

fn merges(collection: &Collection) -> Vec<Block> {
    let canonical: usize = collection.states.iter().map(|state| state.merged_from.len()).sum();
    if canonical == 0 {
        return Vec::new();
    }
    let title = heading("States that LALR(1) merged");
    let count = collection.states.len();
    if canonical == count {
        return vec![
            title,
            Block::Paragraph("None: no two LR(1) states have the same core.".into()),
        ];
    }
    let row = |number: Number| {
        let state = &collection[number];
        let parts: Vec<_> = state.merged_from.iter().map(|part| format!("I{part}")).collect();
        vec![format!("I{number}"), parts.join(", "), state.merged_name().unwrap_or_default()]
    };
    let grid = Grid::new(["LALR(1)", "LR(1)", "Merged as"], collection.numbers().map(row));
    let summary = format!("The {canonical} states of LR(1) have {count} different cores.");
    vec![title, Block::Paragraph(summary), Block::Grid(grid)]
}

fn parse(names: &Names<'_>, trace: &Trace) -> Vec<Block> {
    // A top-down parse has no states.
    let first = usize::from(trace.rows.iter().all(|row| row.states.is_empty()));
    let rows = trace.rows.iter().map(|row| {
        [&row.states, &row.stack, &row.input, &row.action]
            .into_iter()
            .skip(first)
            .cloned()
            .collect()
    });
    let titles = ["States", "Stack", "Input", "Action"].into_iter().skip(first);
    let grid = Grid { flush_right: Some(2 - first), ..Grid::new(titles, rows) };
    let mut blocks = vec![heading("Parse"), Block::Grid(grid)];
    let drawn = |tree| Block::Lines(outline(names, tree));
    blocks.extend(trace.tree.iter().map(drawn));
    let (remark, others) = match &trace.opinion {
        Opinion::Agrees | Opinion::Unknown => return blocks,
        Opinion::Ambiguous(other) => {
            ("The sentence has another tree:", std::slice::from_ref(other))
        }
        Opinion::Missed(trees) => {
            ("The sentence is in the language, but a conflict misled the parser:", &trees[..])
        }
    };
    blocks.push(Block::Paragraph(remark.into()));
    blocks.extend(others.iter().map(drawn));
    blocks
}
