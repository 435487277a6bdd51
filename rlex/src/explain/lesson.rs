//! What is shown, whatever the format: sections of notes, a table and a graph.

use std::collections::BTreeSet;

use indexmap::IndexMap;
use yy_common::graph::{Edge, Graph, Node, Shape};
use yy_common::source::Source;

use super::Construction;
use super::label::{set, symbols};
use super::machine::{Machine, Move, State};
use crate::spec::{RuleId, Spec};

/// Past this width of their headings, the columns give way to a list of each state's moves.
const WIDEST_COLUMNS: usize = 72;
/// Up to this many moves, the subset construction is worked out one move at a time.
const MOST_STEPS: usize = 60;

pub(crate) struct Lesson {
    pub(super) title: String,
    pub(super) sections: Vec<Section>,
}

#[derive(Default)]
pub(super) struct Section {
    pub heading: String,
    pub notes: Vec<String>,
    pub graph: Option<Graph>,
    /// Lines of calculation that lead to the table.
    pub working: Vec<String>,
    /// The headings come first. A cell may have several lines.
    pub table: Vec<Vec<String>>,
}

pub(crate) struct Subject<'a> {
    pub source: &'a Source,
    pub spec: &'a Spec,
    pub construction: &'a Construction,
    /// A lone expression has no rule numbers or conditions to show.
    pub is_regex: bool,
    /// The most states of each automaton to show.
    pub limit: usize,
}

impl Lesson {
    pub fn new(subject: &Subject) -> Self {
        let Subject { source, construction, limit, .. } = *subject;
        let dfa = construction.subsets(limit);
        let subsets = subject.section("Subset construction", Some("NFA states"), &dfa);
        let automata = [
            subject.section("Thompson NFA", None, &construction.thompson(limit)),
            Section { working: subject.working(&dfa), ..subsets },
            subject.section("Minimal DFA", Some("Merges"), &construction.minimal(limit)),
        ];
        let title = if subject.is_regex { source.text().trim() } else { source.file_name() };
        let rules = (!subject.is_regex).then(|| subject.rules());
        Self { title: title.into(), sections: rules.into_iter().chain(automata).collect() }
    }

    /// One `digraph` for each automaton.
    pub fn dot(&self) -> String {
        self.sections.iter().flat_map(|section| &section.graph).map(Graph::dot).collect()
    }
}

impl Subject<'_> {
    fn rules(&self) -> Section {
        let mut table = vec![["Rule", "Line", "Conditions", "Pattern"].map(String::from).to_vec()];
        for rule in self.construction.rules.iter().filter_map(|&id| self.spec.rule(id)) {
            let names = rule.conditions.iter().map(|id| &*self.spec.conditions[id.index()].name);
            table.push(vec![
                rule.id.to_string(),
                self.source.line(rule.pattern.start).to_string(),
                wrapped(names, ", ", 30),
                self.source.slice(rule.pattern).to_owned(),
            ]);
        }
        let ties = if self.spec.uses_reject {
            "With REJECT, a state accepts every rule that matches, the earliest first."
        } else {
            "Where several rules match, a state accepts the earliest."
        };
        let left_out = "The default rule and <<EOF>> rules are left out, trailing context is read \
            as part of its pattern, and a scanner never takes an empty match.";
        let notes = vec![ties.into(), left_out.into()];
        Section { heading: "Rules".into(), notes, table, ..Section::default() }
    }

    fn section(&self, name: &str, members: Option<&str>, machine: &Machine) -> Section {
        let (count, shown) = (machine.names.len(), machine.states.len());
        let mut notes = Vec::new();
        if shown < count {
            let narrow = if self.is_regex { "" } else { ", or choose with --rule or --start" };
            notes.push(format!("The first {shown} are shown; raise --states{narrow}."));
        }
        if count == 0 {
            notes.push("Nothing matches.".into());
        }
        let columns = self.columns(machine);
        Section {
            heading: format!("{name}: {count} state{}", if count == 1 { "" } else { "s" }),
            notes,
            graph: Some(self.graph(name, machine, columns.is_some())),
            working: Vec::new(),
            table: self.table(members, machine, columns.as_deref()),
        }
    }

    /// The columns that some move reads, if they fit side by side.
    fn columns(&self, machine: &Machine) -> Option<Vec<usize>> {
        let moves = machine.states.iter().flat_map(|state| &state.moves);
        let used: BTreeSet<usize> = moves.map(|step| step.column).collect();
        let width = |&column: &usize| self.label(machine, &[column]).chars().count() + 3;
        (used.iter().map(width).sum::<usize>() <= WIDEST_COLUMNS)
            .then(|| used.into_iter().collect())
    }

    fn label(&self, machine: &Machine, columns: &[usize]) -> String {
        let sets: Option<Vec<_>> = columns.iter().map(|&column| machine.columns[column]).collect();
        let encoding = self.construction.nfa.encoding;
        sets.map_or("ε".into(), |sets| symbols(sets.into_iter().flatten().copied(), encoding))
    }

    /// One label for all that leads to the same state.
    fn moves_by_target(&self, machine: &Machine, state: &State) -> Vec<(usize, String)> {
        let mut targets: IndexMap<usize, Vec<usize>> = IndexMap::new();
        for step in &state.moves {
            targets.entry(step.to).or_default().push(step.column);
        }
        targets.into_iter().map(|(to, columns)| (to, self.label(machine, &columns))).collect()
    }

    fn table(
        &self,
        members: Option<&str>,
        machine: &Machine,
        columns: Option<&[usize]>,
    ) -> Vec<Vec<String>> {
        let mut headings: Vec<String> =
            ["State"].into_iter().chain(members).map(Into::into).collect();
        match columns {
            Some(columns) => headings.extend(columns.iter().map(|&c| self.label(machine, &[c]))),
            None => headings.push("Moves".into()),
        }
        headings.push(String::new());
        let mut table = vec![headings];
        for (place, state) in machine.states.iter().enumerate() {
            let mut row = vec![machine.names[place].clone()];
            row.extend(members.map(|_| state.members.clone()));
            if let Some(columns) = columns {
                row.extend(columns.iter().map(|&column| {
                    let moves = state.moves.iter().filter(|step| step.column == column);
                    let targets: Vec<_> = moves.map(|step| &machine.names[step.to]).collect();
                    match targets[..] {
                        [] => "-".into(),
                        [only] if members.is_some() => only.clone(),
                        _ => set(targets),
                    }
                }));
            } else {
                let moves = self.moves_by_target(machine, state).into_iter();
                let arrows = moves.map(|(to, label)| format!("{label} → {}", machine.names[to]));
                row.push(wrapped(arrows, "   ", 48));
            }
            let conditions = self.conditions(machine, place);
            let start = conditions.first().map(|_| match self.is_regex {
                true => "start".into(),
                false => format!("start of {}", wrapped(&conditions, ", ", 30)),
            });
            let accepts = state.accepts.first().map(|_| match self.is_regex {
                true => "accepting".into(),
                false => format!("accepts {}", rule_list(&state.accepts)),
            });
            row.push(start.into_iter().chain(accepts).collect::<Vec<String>>().join("; "));
            table.push(row);
        }
        table
    }

    /// The conditions that start in this state.
    fn conditions(&self, machine: &Machine, place: usize) -> Vec<String> {
        let starts = machine.starts.iter().zip(&self.construction.starts);
        let here = starts.filter(|(state, _)| **state == Some(place));
        here.flat_map(|(_, start)| start.conditions.clone()).collect()
    }

    fn graph(&self, name: &str, machine: &Machine, has_columns: bool) -> Graph {
        let shown = machine.states.len();
        let start = machine.starts.iter().flatten().copied().find(|&start| start < shown);
        let mut graph = Graph { name: name.into(), start, ..Graph::default() };
        for (from, state) in machine.states.iter().enumerate() {
            let mut lines = Vec::new();
            if !self.is_regex {
                lines.extend(self.conditions(machine, from));
                lines.extend(state.accepts.first().map(|_| rule_list(&state.accepts)));
            }
            lines.extend(state.moves.iter().any(|step| step.to >= shown).then(|| "…".into()));
            let shape = if state.accepts.is_empty() { Shape::Circle } else { Shape::DoubleCircle };
            let title = machine.names[from].clone();
            graph.nodes.push(Node { title, lines, shape, ..Node::default() });

            let apart = |step: &Move| (step.to, self.label(machine, &[step.column]));
            let moves = if has_columns && self.is_regex && state.moves.len() <= 3 {
                state.moves.iter().map(apart).collect()
            } else {
                self.moves_by_target(machine, state)
            };
            let inside = moves.into_iter().filter(|&(to, _)| to < shown);
            graph.edges.extend(inside.map(|(to, label)| Edge { from, to, label }));
        }
        graph
    }

    fn working(&self, dfa: &Machine) -> Vec<String> {
        let steps: usize = dfa.states.iter().map(|state| state.moves.len()).sum();
        if steps > MOST_STEPS || dfa.states.len() < dfa.names.len() {
            return Vec::new();
        }
        let mut known = BTreeSet::new();
        // A set is spelt out where it is first found.
        let mut result = |to: usize| match known.insert(to) {
            true => format!("{} = {}", dfa.states[to].members, dfa.names[to]),
            false => dfa.names[to].clone(),
        };
        let mut lines = Vec::new();
        for (number, &start) in dfa.starts.iter().flatten().enumerate() {
            lines.push(format!("ε-closure({{{number}}}) = {}", result(start)));
        }
        for (from, state) in dfa.states.iter().enumerate() {
            for &Move { column, to } in &state.moves {
                let (name, label) = (&dfa.names[from], self.label(dfa, &[column]));
                let (moved, found) = (set(self.construction.moved(from, column)), result(to));
                lines.push(format!(
                    "ε-closure(move({name}, {label})) = ε-closure({moved}) = {found}"
                ));
            }
        }
        lines.iter().map(|line| line.replace("\n ", "")).collect()
    }
}

fn rule_list(rules: &[RuleId]) -> String {
    let numbers: Vec<String> = rules.iter().map(RuleId::to_string).collect();
    format!("rule{} {}", if rules.len() == 1 { "" } else { "s" }, numbers.join(", "))
}

fn wrapped(items: impl IntoIterator<Item: AsRef<str>>, separator: &str, width: usize) -> String {
    let mut lines: Vec<String> = Vec::new();
    for item in items {
        let item = item.as_ref();
        match lines.last_mut() {
            Some(line) if line.chars().count() + item.chars().count() < width => {
                line.extend([separator, item]);
            }
            _ => lines.push(item.to_owned()),
        }
    }
    lines.join(&format!("{}\n", separator.trim_end()))
}
