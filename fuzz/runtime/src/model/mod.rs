//! The scanner of `rules.l` as the manual describes it, with no automaton and no buffer.

mod input;
mod rules;

use std::cmp::Reverse;

use input::Unit;
use rules::{Failure, Match};
use yy_runtime::{ScanErrorKind, Span};

use crate::case::{Case, Step};
use crate::event::{Event, Place};
use crate::scanners::is_placed;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Kind {
    #[default]
    Text,
    Bytes,
    /// The default rule echoes.
    Echoing,
    /// The script's `REJECT` is carried out.
    Rejecting,
}

pub fn scan(case: &Case<'_>, kind: Kind) -> Vec<Event> {
    let script = case.script.iter().rev().copied().collect();
    let mut model = Model { kind, script, at_line_start: true, line: 1, ..Model::default() };
    let (text, fails) = case.delivered();
    for stretch in input::stretches(text, fails, kind == Kind::Bytes) {
        (model.text, model.start, model.end) = (stretch.units, 0, 0);
        while model.end < model.text.len() && model.next_lexeme(stretch.obstacle.is_some()) {}
        model.line += newlines(&model.text[model.end..]);
        model.at_line_start = false;
        if let Some((kind, place)) = stretch.obstacle {
            model.events.push(Event::Error { kind, place: Some(place) });
        }
    }
    model.events.push(Event::Output(model.output));
    model.events
}

#[derive(Default)]
struct Model {
    kind: Kind,
    /// The next step last.
    script: Vec<Step>,
    text: Vec<Unit>,
    start: usize,
    end: usize,
    /// What the current action has asked for.
    requests: Requests,
    at_line_start: bool,
    is_inner: bool,
    /// The line at `end`, between actions.
    line: isize,
    output: Vec<u8>,
    events: Vec<Event>,
}

#[derive(Default)]
struct Requests {
    taken: usize,
    put_back: Vec<Unit>,
    keeps_lexeme: bool,
    is_misused: bool,
}

impl Model {
    /// False if an obstacle cuts the only token short that could stand here.
    fn next_lexeme(&mut self, is_obstructed: bool) -> bool {
        let from = self.end;
        let active = match (self.is_inner, self.at_line_start) {
            (true, _) => rules::OPEN + 1..=rules::CLOSE,
            (false, true) => rules::AT_LINE_START..=rules::OPEN,
            (false, false) => rules::AT_LINE_START + 1..=rules::OPEN,
        };
        let outcomes = active.map(|rule| rules::longest(rule, &self.text[from..]));
        let (mut matches, mut ran_out) = (Vec::new(), false);
        for outcome in outcomes {
            ran_out |= matches!(outcome, Err(Failure::RanOut));
            matches.extend(outcome);
        }
        let is_error = matches.is_empty() && self.kind != Kind::Echoing;
        if is_error && is_obstructed && ran_out && self.text.len() - from > 1 {
            return false;
        }
        self.line -= newlines(&self.text[self.start..from]);
        let rule = loop {
            matches.sort_by_key(|it| (it.whole, Reverse(it.rule)));
            let best = matches.pop().unwrap_or(Match { rule: rules::DEFAULT, whole: 1, lexeme: 1 });
            (self.end, self.requests.taken) = (from + best.lexeme, 0);
            self.at_line_start = self.text[self.end - 1].value == '\n';
            if !rules::is_scripted(best.rule) || self.act() {
                break best.rule;
            }
            matches.extend(rules::longest(best.rule, &self.text[from..from + best.whole - 1]));
        };
        self.finish(rule);
        true
    }

    /// False on `REJECT`.
    fn act(&mut self) -> bool {
        while let Some(step) = self.script.pop() {
            let requests = &mut self.requests;
            match step {
                Step::Finish => break,
                Step::Reject if self.kind == Kind::Rejecting => return false,
                Step::Reject => {}
                Step::More => requests.keeps_lexeme = true,
                Step::Unput(c) => {
                    requests.put_back.splice(..0, input::units(c, self.kind == Kind::Bytes));
                }
                Step::Less(length) => {
                    let has_length =
                        |&end: &_| input::bytes(&self.text[self.start..end]).len() == length;
                    match (self.start..=self.end).take(length + 1).find(has_length) {
                        Some(end) => (self.end, requests.taken) = (end, 0),
                        None => requests.is_misused = true,
                    }
                }
                Step::Input => {
                    let unit = match requests.put_back.is_empty() {
                        true => self
                            .text
                            .get(self.end + requests.taken)
                            .copied()
                            .inspect(|_| requests.taken += 1),
                        false => Some(requests.put_back.remove(0)),
                    };
                    self.at_line_start = unit.map_or(self.at_line_start, |it| it.value == '\n');
                    self.events.push(Event::Input(unit.map(|it| it.value)));
                }
                Step::Line => {
                    let read = newlines(&self.text[self.start..self.end + requests.taken]);
                    let line = self.line + read - newlines(&requests.put_back);
                    self.events.push(Event::Line(line.max(1) as usize));
                }
            }
        }
        true
    }

    fn finish(&mut self, rule: u8) {
        let (text, place) = (input::bytes(&self.text[self.start..self.end]), self.place());
        match rule {
            rules::DEFAULT if self.kind == Kind::Echoing => self.output.extend(text),
            rules::DEFAULT => {
                self.events.push(Event::Error { kind: ScanErrorKind::Unmatched, place })
            }
            rules::BLANKS => {}
            rules::OPEN | rules::CLOSE => self.is_inner = rule == rules::OPEN,
            _ => self.events.push(Event::Token {
                rule,
                text,
                place: place.filter(|_| is_placed(rule)),
            }),
        }
        let Requests { taken, put_back, keeps_lexeme, is_misused } =
            std::mem::take(&mut self.requests);
        if is_misused {
            self.events.push(Event::Error { kind: ScanErrorKind::Action, place });
        }
        self.end += taken;
        self.line += newlines(&self.text[self.start..self.end]) - newlines(&put_back);
        if !keeps_lexeme {
            self.start = self.end;
        }
        if !put_back.is_empty() {
            self.text[self.start..self.end].iter_mut().for_each(|unit| unit.place = None);
            self.text.splice(self.end..self.end, put_back);
        }
    }

    fn place(&self) -> Option<Place> {
        let first = self.text[self.start].place?;
        let length: usize = self.text[self.start..self.end].iter().map(|unit| unit.width).sum();
        Some(Place { span: Span::from(first.span.start..first.span.start + length), ..first })
    }
}

fn newlines(units: &[Unit]) -> isize {
    units.iter().filter(|unit| unit.value == '\n').count() as isize
}
