//! Direct code as a graph: each node tests something, and each of its arms goes somewhere.

use indexmap::{IndexMap, IndexSet};
use yy_common::define_id;

pub(crate) use super::back_up::LONGEST as LONGEST_BACK_UP;
use super::back_up::{self, BackUp, BackUps};
use super::keywords::KeywordTables;
use super::machine::{Machine, StopId};
use super::openings::Opening;
use super::runs::Run;
use crate::analysis::Analysis;
use crate::dfa::Trailing;
use crate::spec::RuleId;

define_id! {
    pub(crate) struct NodeId;
}

impl NodeId {
    pub const ROOT: Self = Self::new(0);
}

pub(crate) struct Graph {
    pub nodes: Vec<Node>,
}

pub(crate) struct Node {
    /// Skipped first.
    pub run: Option<Run>,
    /// The match that ends after the run, if a later state may back up to it.
    pub mark: Option<RuleId>,
    /// Only for a node at which tokens start.
    pub opening: Option<Opening>,
    pub test: Test,
    /// The last one also takes the values that cannot occur.
    pub arms: Vec<Arm>,
}

/// What chooses among the arms.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Test {
    /// `condition * 2 + at_line_start`
    Start,
    Byte,
    /// The class of a character of several bytes.
    WideClass,
    /// Where a loop is entered, as [`Arm::entry`] has said.
    Entry,
    /// The rule of the marked match, after going back to its end.
    Mark,
    /// Accepts the keyword that the lexeme is, or else this rule. There are no arms.
    Keyword(RuleId),
    /// There is one arm.
    Nothing,
}

pub(crate) struct Arm {
    pub values: Vec<usize>,
    pub motion: Motion,
    pub entry: Option<usize>,
    pub target: Target,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Motion {
    Stay,
    OverByte,
    /// Over a character of several bytes.
    OverWide,
    Back(usize),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Target {
    Node(NodeId),
    Accept(RuleId),
    /// The tables match this token again.
    GiveUp,
}

impl Node {
    pub(super) fn new(
        test: Test,
        ways: impl IntoIterator<Item = (usize, (Motion, Target))>,
    ) -> Self {
        let mut grouped: IndexMap<_, Vec<usize>> = IndexMap::new();
        for (value, way) in ways {
            grouped.entry(way).or_default().push(value);
        }
        let arm = |((motion, target), values)| Arm { values, motion, entry: None, target };
        let mut arms: Vec<Arm> = grouped.into_iter().map(arm).collect();
        if let Some(widest) = (0..arms.len()).max_by_key(|&index| arms[index].values.len()) {
            arms[widest..].rotate_left(1);
        }
        Self { run: None, mark: None, opening: None, test, arms }
    }

    /// One for each arm that leads to a node.
    pub fn successors(&self) -> impl Iterator<Item = NodeId> {
        self.arms.iter().filter_map(|arm| match arm.target {
            Target::Node(node) => Some(node),
            Target::Accept(_) | Target::GiveUp => None,
        })
    }
}

impl Graph {
    pub(super) fn new(machine: &Machine, analysis: &Analysis, keywords: &KeywordTables) -> Self {
        let back_ups = back_up::analyse(machine);
        let purposes = IndexSet::from([Purpose::Root]);
        let mut builder = Builder { machine, analysis, keywords, back_ups, purposes };
        let mut nodes = Vec::new();
        while let Some(&purpose) = builder.purposes.get_index(nodes.len()) {
            nodes.push(builder.node(purpose));
        }
        Self { nodes }
    }

    pub fn node(&self, id: NodeId) -> &Node {
        &self.nodes[id.index()]
    }
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Purpose {
    Root,
    Stop(StopId),
    WideCharacter(StopId),
    BackUpToMark,
    Keyword(RuleId),
}

struct Builder<'a> {
    machine: &'a Machine,
    analysis: &'a Analysis,
    keywords: &'a KeywordTables,
    back_ups: BackUps,
    /// Of the nodes made and still to be made, in order.
    purposes: IndexSet<Purpose>,
}

impl Builder<'_> {
    fn node(&mut self, purpose: Purpose) -> Node {
        let machine = self.machine;
        match purpose {
            Purpose::Root => {
                let ways = machine.starts.iter().map(|&start| (Motion::Stay, self.enter(start)));
                Node::new(Test::Start, ways.enumerate())
            }
            Purpose::Stop(id) => self.stop(id),
            Purpose::WideCharacter(id) => {
                let targets = machine.stop(id).wide.iter();
                let ways = targets.map(|&target| self.way(id, Motion::OverWide, target));
                Node::new(Test::WideClass, ways.enumerate())
            }
            Purpose::BackUpToMark => {
                let marked = machine.stops.iter().zip(&self.back_ups.marks).filter(|pair| *pair.1);
                let rules: IndexSet<_> = marked.filter_map(|(stop, _)| stop.accepts).collect();
                let way = |rule: RuleId| (rule.index(), (Motion::Stay, self.accept(rule)));
                Node::new(Test::Mark, rules.into_iter().map(way))
            }
            Purpose::Keyword(host) => Node::new(Test::Keyword(host), []),
        }
    }

    fn stop(&mut self, id: StopId) -> Node {
        let stop = self.machine.stop(id);
        let common_wide_target = stop.common_wide_target();
        let target = |byte: usize| stop.narrow.get(byte).copied().or(common_wide_target);
        let hands_over = |byte: usize| stop.handovers.contains(&(byte as u8));
        let loops = std::array::from_fn(|byte| target(byte) == Some(Some(id)) && !hands_over(byte));
        let node = if stop.is_joined {
            Node::new(Test::Nothing, [(0, self.fail(id))])
        } else if let Some(twin) = self.back_ups.looping_twin(self.machine, id) {
            Node::new(Test::Nothing, [(0, (Motion::Stay, self.enter(twin)))])
        } else {
            let mut ways = Vec::new();
            for byte in (0..256).filter(|&byte| !loops[byte]) {
                let motion =
                    if byte < stop.narrow.len() { Motion::OverByte } else { Motion::OverWide };
                ways.push(match target(byte) {
                    _ if hands_over(byte) => (byte, (Motion::Stay, Target::GiveUp)),
                    Some(target) => (byte, self.way(id, motion, target)),
                    None => (byte, (Motion::Stay, self.require(Purpose::WideCharacter(id)))),
                });
            }
            if ways.is_empty() {
                // Only the end of the window ends this run.
                ways.push((0, (Motion::Stay, Target::GiveUp)));
            }
            Node::new(Test::Byte, ways)
        };
        let mark = stop.accepts.filter(|_| self.back_ups.marks[id.index()]);
        Node { run: Run::of(&loops), mark, ..node }
    }

    fn way(&mut self, from: StopId, motion: Motion, to: Option<StopId>) -> (Motion, Target) {
        match to {
            Some(to) => (motion, self.enter(to)),
            None => self.fail(from),
        }
    }

    fn enter(&mut self, id: StopId) -> Target {
        let stop = self.machine.stop(id);
        match stop.accepts {
            Some(rule) if stop.leads_nowhere() => self.accept(rule),
            _ => self.require(Purpose::Stop(id)),
        }
    }

    fn fail(&mut self, id: StopId) -> (Motion, Target) {
        match self.back_ups.of_stop[id.index()] {
            Some(BackUp::Known { rule, distance: 0 }) => (Motion::Stay, self.accept(rule)),
            Some(BackUp::Known { rule, distance }) => (Motion::Back(distance), self.accept(rule)),
            Some(BackUp::Marked) => (Motion::Stay, self.require(Purpose::BackUpToMark)),
            None => (Motion::Stay, Target::GiveUp),
        }
    }

    fn accept(&mut self, rule: RuleId) -> Target {
        // Only the tables notice a scanner that makes no progress.
        let may_be_empty = || {
            let pattern = self.analysis.patterns.iter().find(|pattern| pattern.rule == rule);
            pattern.is_none_or(|pattern| pattern.head.properties().minimum_len() == Some(0))
        };
        match self.analysis.trailing.get(&rule) {
            Some(Trailing::Variable { .. }) => Target::GiveUp,
            Some(_) if may_be_empty() => Target::GiveUp,
            _ if self.keywords.hosts.contains_key(&rule) => self.require(Purpose::Keyword(rule)),
            _ => Target::Accept(rule),
        }
    }

    fn require(&mut self, purpose: Purpose) -> Target {
        Target::Node(NodeId::new(self.purposes.insert_full(purpose).0))
    }
}
