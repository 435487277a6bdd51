//! A plan as the function `direct`.
//!
//! The code of a node never runs off its end: every way out is a `return`, `break` or `continue`.

use indexmap::IndexSet;
use yy_common::module::static_array;

use super::accept::Acceptor;
use super::code::Code;
use super::{patterns, statics};
use crate::analysis::Analysis;
use crate::plan::graph::{Arm, LONGEST_BACK_UP, Motion, NodeId, Target, Test};
use crate::plan::nesting::Jump;
use crate::plan::runs::{ByteSet, Run};
use crate::plan::{Plan, Roles};

/// rustc recurses on nested blocks, and so does [`Writer`].
const DEEPEST: usize = 200;

const HEAD: &str = "\
#[inline(always)]
#[allow(unused_assignments, unused_labels, unused_mut, unused_variables)]
pub(super) fn direct(window: &[u8], cursor: &mut yy_rt::Cursor, condition: usize) -> Option<u32> {
  let mut at = cursor.lexeme().end;
  let (mut start, mut mark, mut marked, mut entry) = (at, at, 0_u32, 0_u32);
  'token: loop {
    start = at;
";

const FOOT: &str = "  }
  cursor.give_up_at(start);
  None
}
";

/// The inner test keeps this a branch; as arithmetic it would delay every token.
const DROP_SPACE: &str = "if at < window.len() && window[at] == b' ' \
    { at += 1; start = at; if at >= window.len() { break 'token; } }";

const GIVE_UP: &str = "break 'token;";

/// The function and the statics that it reads; `None` if it would nest too deeply.
pub(super) fn items(plan: &Plan, analysis: &Analysis, roles: &Roles) -> Option<String> {
    let mut writer = Writer {
        plan,
        acceptor: Acceptor::new(analysis, roles),
        code: Code { text: HEAD.to_owned(), depth: 2 },
        sets: IndexSet::new(),
    };
    writer.tree(NodeId::ROOT)?;

    let mut text = writer.code.text + FOOT;
    let tests = |test| plan.graph.nodes.iter().any(|node| node.test == test);
    if tests(Test::WideClass) {
        static_array(&mut text, "WIDE", "u16", plan.wide_trie.iter());
    }
    for (index, set) in writer.sets.iter().enumerate() {
        static_array(&mut text, &format!("SET_{index}"), "bool", set.iter());
    }
    let hosts = plan.keywords.hosts.iter().filter(|(host, _)| tests(Test::Keyword(**host)));
    for &index in hosts.flat_map(|(_, uses)| uses.keys()).collect::<IndexSet<_>>() {
        statics::keywords(&mut text, &format!("KEYWORDS_{index}"), &plan.keywords.tables[index]);
    }
    Some(text)
}

struct Writer<'a> {
    plan: &'a Plan,
    acceptor: Acceptor<'a>,
    code: Code,
    sets: IndexSet<ByteSet>,
}

impl Writer<'_> {
    /// Writes a node and all that it dominates.
    fn tree(&mut self, first: NodeId) -> Option<()> {
        let depth = self.code.depth;
        let mut next = Some(first);
        while let Some(id) = next {
            let place = self.plan.nesting.place(id);
            if self.code.depth + place.followers.len() > DEEPEST {
                return None;
            }
            if place.heads_loop {
                self.code.open(format!("'loop_{id}: loop"));
            }
            for follower in place.followers.iter().rev() {
                self.code.open(format!("'to_{follower}:"));
            }
            next = self.node(id)?;
            for &follower in &place.followers {
                if let Some(inner) = next.replace(follower) {
                    self.tree(inner)?;
                }
                self.code.close();
            }
        }
        while self.code.depth > depth {
            self.code.close();
        }
        Some(())
    }

    /// Writes a node's own code. Its largest arm is left to follow the `match`, which keeps a chain
    /// of states flat; that arm's node is the result.
    fn node(&mut self, id: NodeId) -> Option<Option<NodeId>> {
        let (node, nesting) = (self.plan.graph.node(id), &self.plan.nesting);
        if let Some(run) = &node.run {
            let skip = self.run(run);
            if nesting.place(id).heads_loop && self.loops_on_wide(id) {
                // Such characters come in runs of their own, and the look for others would be lost.
                self.code.line(format!("if at < window.len() && window[at] < 128 {{ {skip} }}"));
            } else {
                self.code.line(skip);
            }
        }
        if node.opening.is_some_and(|opening| opening.drops_space) {
            self.code.line(DROP_SPACE);
        }
        if let Some(rule) = node.mark {
            self.code.line(format!("(mark, marked) = (at, {rule});"));
        }
        let subject = match node.test {
            Test::Start if self.acceptor.has_anchors => {
                "condition * 2 + usize::from(cursor.at_line_start())"
            }
            Test::Start => "condition * 2",
            Test::Byte => {
                self.code.line(format!("if at >= window.len() {{ {GIVE_UP} }}"));
                "window[at]"
            }
            Test::WideClass => {
                self.code.line("let (class, after) = yy_rt::wide_class(&WIDE, window, at);");
                "class"
            }
            Test::Entry => "entry",
            Test::Mark => {
                self.code.line(format!("if at - mark > {LONGEST_BACK_UP} {{ {GIVE_UP} }}"));
                self.code.line("at = mark;");
                "marked"
            }
            Test::Keyword(host) => {
                self.acceptor.keyword(&mut self.code, &self.plan.keywords, host);
                return Some(None);
            }
            Test::Nothing => "()",
        };

        let inlined = node.successors().filter(|&to| nesting.jump(id, to) == Jump::Inline);
        let largest = inlined.max_by_key(|&to| nesting.place(to).weight);
        if let [arm] = &node.arms[..] {
            let statements = self.statements(id, arm);
            if !statements.is_empty() {
                self.code.line(statements);
            }
            return Some(largest);
        }
        self.code.open(format!("match {subject}"));
        for (pattern, arm) in patterns::of_arms(node, &mut self.sets) {
            let statements = self.statements(id, arm);
            match arm.target {
                Target::Node(to) if nesting.jump(id, to) == Jump::Inline && Some(to) != largest => {
                    self.code.open(format!("{pattern} =>"));
                    if !statements.is_empty() {
                        self.code.line(statements);
                    }
                    self.tree(to)?;
                    self.code.close();
                }
                _ => self.code.line(format!("{pattern} => {{ {statements} }}")),
            }
        }
        self.code.close();
        Some(largest)
    }

    fn loops_on_wide(&self, id: NodeId) -> bool {
        let graph = &self.plan.graph;
        let mut successors = graph.node(id).successors().map(|to| graph.node(to));
        successors.any(|node| node.test == Test::WideClass && node.successors().any(|to| to == id))
    }

    fn run(&mut self, run: &Run) -> String {
        match run {
            Run::Ranges { ranges, inside, is_rare } => {
                let ranges = ranges.iter().map(|range| {
                    format!("yy_rt::ByteRange::new({}, {}, {})", range.fold, range.low, range.high)
                });
                let ranges = ranges.collect::<Vec<_>>().join(", ");
                let skip = if *is_rare { "skip_rare_run" } else { "skip_run" };
                format!("at = yy_rt::{skip}(window, at, &const {{ [{ranges}] }}, {inside});")
            }
            Run::Table(set) => {
                let index = self.sets.insert_full(**set).0;
                format!("at = yy_rt::skip_listed(window, at, &SET_{index});")
            }
        }
    }

    /// All of an arm but a node that stands in it.
    fn statements(&self, from: NodeId, arm: &Arm) -> String {
        let mut statements = Vec::new();
        match arm.motion {
            Motion::Stay => {}
            Motion::OverByte => statements.push("at += 1;".to_owned()),
            Motion::OverWide if self.plan.graph.node(from).test == Test::WideClass => {
                statements.push("at = after;".to_owned())
            }
            Motion::OverWide => statements.push("at = yy_rt::after_wide(window, at);".to_owned()),
            Motion::Back(distance) => statements.push(format!("at -= {distance};")),
        }
        statements.extend(arm.entry.map(|entry| format!("entry = {entry};")));
        match arm.target {
            Target::GiveUp => return GIVE_UP.to_owned(),
            Target::Accept(rule) => statements.push(self.acceptor.rule(rule)),
            Target::Node(to) => match self.plan.nesting.jump(from, to) {
                Jump::Inline => {}
                Jump::Break => statements.push(format!("break 'to_{to};")),
                Jump::Continue => statements.push(format!("continue 'loop_{to};")),
            },
        }
        statements.join(" ")
    }
}
