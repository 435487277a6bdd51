//! A grammar in either notation through `explain`, `parse` and `transform`. A `--tokens` may follow
//! it, after a line of `=====`.

use std::hint::black_box;

use ryacc::analysis::{self, Analysis};
use ryacc::course::Course;
use ryacc::explain::html::{self, Replay};
use ryacc::explain::trace::Trace;
use ryacc::explain::{graphs, json, markdown, text};
use ryacc::grammar::{Grammar, Notation};
use ryacc::interpret::{Sentence, words};
use ryacc::spec::Overrides;
use ryacc::transform::{Goals, transform};
use yy_common::diagnostic::Diagnostics;
use yy_common::files::Input;
use yy_common::source::Source;

use crate::{files, invariants, sentences};

/// `explain` builds the automaton of every method, under no limit of ours.
const MOST_RULES: usize = 40;

pub fn check(data: &[u8]) {
    let (grammar, tokens) = files::divide(data);
    let Some(input) = files::decode("fuzz.txt", grammar) else { return };
    invariants::saved_on_windows(&input);
    let file = files::grammar(input, None, Some(files::some_method(data)));
    let input = file.input.clone();
    let report = file.clone().check_without_actions();
    invariants::report(&report);
    let Some(analysis) = file.analysis.as_ref().filter(|it| it.counts().rules <= MOST_RULES) else {
        return;
    };
    let Ok(alone) = analysis.with_only_start(&analysis.grammar[analysis.grammar.start].name) else {
        return;
    };
    let alone = alone.as_ref().unwrap_or(analysis);
    let sentence = match tokens.and_then(|bytes| files::decode("tokens", bytes)) {
        Some(tokens) => read_tokens(&alone.grammar, tokens),
        None => sentences::derive(&alone.grammar, data).map(|it| sentences::sentence(&it)),
    };
    explain(&input.source, alone, sentence.as_ref(), data.len() / 6);
    if !report.has_errors() {
        sentences::check(&input.source, analysis, data);
    }
    let [left_recursion, left_factor] = [0, 1].map(|without| data.len() % 5 != without);
    transform_reads_back(input, &analysis.written, Goals { left_recursion, left_factor });
}

fn read_tokens(grammar: &Grammar, mut tokens: Input) -> Option<Sentence> {
    let sentence = words::read(grammar, &tokens.source, &mut tokens.diagnostics);
    invariants::report(&vec![tokens].into());
    sentence
}

fn explain(source: &Source, analysis: &Analysis, sentence: Option<&Sentence>, form: usize) {
    let course = Course::new(analysis);
    let trace = sentence.map(|sentence| Trace::new(&course, source, analysis, sentence));
    let parse = sentence.zip(trace.as_ref());
    let replay = parse.map(|(sentence, trace)| Replay { sentence, steps: &trace.steps });
    black_box(match form % 5 {
        0 => text::render(&course, trace.as_ref()),
        1 => json::render(&course, trace.as_ref()),
        2 => markdown::render(&course, trace.as_ref()),
        3 => graphs::automaton(&course, trace.as_ref()).dot(),
        _ => html::page("fuzz", &course, replay),
    });
}

/// What `transform` prints is a grammar that it would print again.
fn transform_reads_back(mut input: Input, grammar: &Grammar, goals: Goals) {
    let printed = transform(grammar, goals, &mut input.diagnostics);
    invariants::report(&vec![input].into());
    let Some(printed) = printed.filter(|text| text.len() < 4096) else { return };
    let mut found = Diagnostics::new();
    let read = analysis::read(&Source::new("printed", &printed), &Overrides::default(), &mut found);
    let read = read.filter(|(_, grammar)| grammar.notation == Notation::Textbook);
    let Some((_, again)) = read else { panic!("this does not read back:\n{printed}{found:?}") };
    // Once its nonterminals are in brackets, a grammar may do with fewer quotes.
    let unquoted = |text: String| text.replace(['\'', '"', '\\'], "");
    let reprinted = transform(&again, goals, &mut found).map(unquoted);
    assert_eq!(reprinted, Some(unquoted(printed)), "it reads back otherwise");
}
