//! The automaton in Graphviz's language.

use std::collections::BTreeMap;
use std::fmt::{Display, Formatter, Result};

use super::listing::{Listing, tag};
use super::{Detail, items};
use crate::analysis::Analysis;
use crate::grammar::Symbol;
use crate::tables::{Action, StateId};

/// Shifts are solid edges and gotos dashed; a reduction is a diamond, red if it lost a conflict.
pub struct Dot<'a>(pub &'a Analysis, pub Detail);

impl Display for Dot<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        writeln!(f, "digraph automaton {{")?;
        writeln!(f, "  node [fontname=courier, shape=box]\n  edge [fontname=courier]")?;
        for id in items::states(self.0) {
            self.node(f, id)?;
            self.edges(f, id)?;
            self.reductions(f, id)?;
        }
        writeln!(f, "}}")
    }
}

impl Dot<'_> {
    fn node(&self, f: &mut Formatter<'_>, id: StateId) -> Result {
        let Self(analysis, detail) = *self;
        let mut listing = Listing::new(&analysis.grammar);
        write!(f, "\n  {id} [label=\"State {id}\\n")?;
        for item in items::items(analysis, id, detail) {
            let mut line = listing.line(item.rule.index(), item.rule, Some(item.dot));
            line.extend(detail.lookaheads.then(|| items::lookaheads(analysis, id, item)).flatten());
            write!(f, "{}\\l", escape(&line))?;
        }
        let is_final = analysis.tables.final_states.contains(&id);
        writeln!(f, "\"{}]", if is_final { ", peripheries=2" } else { "" })
    }

    fn edges(&self, f: &mut Formatter<'_>, id: StateId) -> Result {
        let Analysis { grammar, tables, .. } = self.0;
        let mut edge = |symbol, target, style| {
            let label = escape(&tag(grammar, symbol));
            writeln!(f, "  {id} -> {target} [style={style}, label=\"{label}\"]")
        };
        for &(token, action) in &tables[id].actions {
            match action {
                Action::Shift(target) => edge(Symbol::Terminal(token), target, "solid")?,
                Action::Accept => {
                    edge(Symbol::Terminal(token), items::final_state(self.0, id), "solid")?
                }
                Action::Reduce(_) | Action::Error => {}
            }
        }
        let mut gotos = tables[id].gotos.iter();
        gotos.try_for_each(|&(symbol, target)| edge(Symbol::Nonterminal(symbol), target, "dashed"))
    }

    fn reductions(&self, f: &mut Formatter<'_>, id: StateId) -> Result {
        let Analysis { grammar, tables, .. } = self.0;
        let mut groups = BTreeMap::<_, Vec<String>>::new();
        for reducing in items::reductions(self.0, id) {
            let name = tag(grammar, Symbol::Terminal(reducing.token));
            groups.entry((reducing.rule, reducing.is_made)).or_default().push(name);
        }
        if let Some(rule) = tables[id].default_reduction {
            groups.insert((rule, true), vec!["$default".to_owned()]);
        }
        for ((rule, is_made), tokens) in groups {
            let (suffix, colour) = if is_made { ("", "palegreen") } else { ("d", "salmon") };
            let node = format!("\"{id}R{rule}{suffix}\"");
            writeln!(f, "  {id} -> {node} [label=\"{}\"]", escape(&tokens.join(", ")))?;
            let look = format!("shape=diamond, style=filled, fillcolor={colour}");
            writeln!(f, "  {node} [label=\"R{rule}\", {look}]")?;
        }
        Ok(())
    }
}

/// Graphviz reads entities such as `&lt;` even in a plain label.
fn escape(text: &str) -> String {
    text.replace('\\', "\\\\").replace('"', "\\\"").replace('&', "&amp;")
}
