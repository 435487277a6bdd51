//! Removes what is never reached and values that are never read, and makes loops into ranges.

use std::collections::BTreeSet;

use super::mentions::{has, mentions, own_texts};
use super::{Label, Line, Loop, Value};

pub type Names = BTreeSet<String>;

/// Gives the names that are read before they are set.
pub fn remove_dead(lines: &mut Vec<Line>) -> Names {
    remove_unreached(lines);
    Pass { exits: Vec::new(), applies: true }.block(lines, Names::new())
}

fn remove_unreached(lines: &mut Vec<Line>) {
    let mut is_reached = true;
    lines.retain_mut(|line| {
        let keeps = is_reached || matches!(line, Line::Comment { .. });
        line.blocks_mut().into_iter().for_each(remove_unreached);
        is_reached &= line.falls_through();
        keeps
    });
}

struct Exit {
    label: Label,
    after: Names,
    again: Names,
    is_range: bool,
}

/// Goes backwards, with the names whose values may still be read.
struct Pass {
    exits: Vec<Exit>,
    /// False while a loop's names are still being gathered.
    applies: bool,
}

fn read(live: &mut Names, text: &str) {
    live.extend(mentions(text).into_iter().map(str::to_owned));
}

fn effect_of(value: &Value) -> Option<Line> {
    (!value.is_pure).then(|| Line::Text(format!("let _ = {};", value.text)))
}

impl Pass {
    fn block(&mut self, lines: &mut Vec<Line>, mut live: Names) -> Names {
        for index in (0..lines.len()).rev() {
            if let Some(replacement) =
                self.line(&mut lines[index], &mut live).filter(|_| self.applies)
            {
                lines.splice(index..=index, replacement);
            }
        }
        live
    }

    /// Gives the lines that replace this one, if any do.
    fn line(&mut self, line: &mut Line, live: &mut Names) -> Option<Vec<Line>> {
        match line {
            Line::Exit(_) | Line::Return(_) => live.clear(),
            Line::Jump { to, is_break, .. } => {
                let exit = self.exits.iter().rfind(|exit| exit.label == *to)?;
                live.clone_from(if *is_break { &exit.after } else { &exit.again });
            }
            Line::Let(declared) if live.contains(&declared.name) => {
                live.remove(&declared.name);
            }
            Line::Let(declared) => {
                let effect = declared.value.as_ref().and_then(effect_of);
                effect.iter().flat_map(own_texts).for_each(|text| read(live, text));
                let empty = Line::Let(super::Let { value: None, ..declared.clone() });
                return Some(effect.into_iter().chain([empty]).collect());
            }
            Line::Store(store) if !live.contains(&store.name) => {
                let effect = effect_of(&store.value);
                effect.iter().flat_map(own_texts).for_each(|text| read(live, text));
                return Some(Vec::from_iter(effect));
            }
            Line::Store(store) if store.is_whole() => {
                live.remove(&store.name);
                read(live, &store.value.text);
                return None;
            }
            Line::Step { of, body } => {
                if self
                    .exits
                    .iter()
                    .rfind(|exit| exit.label == *of)
                    .is_some_and(|exit| exit.is_range)
                {
                    return Some(Vec::new());
                }
                *live = self.block(body, live.clone());
                return Some(body.clone());
            }
            Line::Block { label, body } => {
                let exit = |label| Exit {
                    label,
                    after: live.clone(),
                    again: Names::new(),
                    is_range: false,
                };
                let depth = self.exits.len();
                self.exits.extend(label.map(exit));
                *live = self.block(body, live.clone());
                self.exits.truncate(depth);
            }
            Line::Loop(looped) => {
                self.repeat(looped, live);
                return None;
            }
            Line::If { .. } | Line::Match { .. } => {
                let after = std::mem::take(live);
                for block in line.blocks_mut() {
                    live.extend(self.block(block, after.clone()));
                }
            }
            _ => {}
        }
        own_texts(line).into_iter().for_each(|text| read(live, text));
        None
    }

    fn repeat(&mut self, looped: &mut Loop, live: &mut Names) {
        let range = looped.range.clone().filter(|range| !live.contains(&range.counter));
        let mut head = if looped.condition.is_some() { live.clone() } else { Names::new() };
        if let (Some(condition), None) = (&looped.condition, &range) {
            read(&mut head, condition);
        }
        let applies = std::mem::replace(&mut self.applies, false);
        let round = |pass: &mut Self, body: &mut Vec<Line>, head: &Names| {
            let (after, again) = (live.clone(), head.clone());
            pass.exits.push(Exit { label: looped.label, after, again, is_range: range.is_some() });
            let mut found = pass.block(body, head.clone());
            pass.exits.pop();
            found.retain(|name| range.as_ref().is_none_or(|range| range.counter != *name));
            found
        };
        loop {
            let found = round(self, &mut looped.body, &head);
            if found.is_subset(&head) {
                break;
            }
            head.extend(found);
        }
        self.applies = applies;
        if applies {
            round(self, &mut looped.body, &head);
            looped.range.clone_from(&range);
            if let Some(range) = &mut looped.range {
                looped.condition = None;
                if !looped.body.iter().any(|line| has(line, &range.counter)) {
                    range.counter = "_".to_owned();
                }
            }
        }
        *live = head;
        range.iter().for_each(|range| read(live, &range.text));
    }
}
