//! Generated scanners, against each other and against the model.

use crate::case::Case;
use crate::event::{Event, Place};
use crate::model::{self, Kind};

#[derive(Clone, Copy, Debug)]
enum Feed {
    Slice,
    Reader { in_pieces: bool, token_limit: Option<usize> },
}

type Scan = fn(&Case<'_>, Feed) -> Vec<Event>;

macro_rules! scanners {
    ($($name:ident $file:literal $as_text:expr;)*) => {$(
        mod $name {
            yy_runtime::include_generated!($file);
        }

        fn $name(case: &Case<'_>, feed: Feed) -> Vec<Event> {
            match feed {
                Feed::Slice => events!(case, $name::Lexer::new($as_text(&*case.text).unwrap())),
                Feed::Reader { in_pieces, token_limit } => {
                    let mut lexer = $name::Lexer::from_reader(case.reader(in_pieces));
                    token_limit.into_iter().for_each(|bytes| lexer.set_token_limit(bytes));
                    events!(case, lexer)
                }
            }
        }
    )*};
}

macro_rules! events {
    ($case:expr, $lexer:expr) => {{
        let mut lexer = $lexer.with_output(Vec::new());
        lexer.fields.script.extend(&$case.script);
        while let Some(item) = lexer.next() {
            let event = match item {
                Ok(rule) => {
                    let text: &[u8] = lexer.text().as_ref();
                    let place = is_placed(rule).then(|| Place {
                        span: lexer.span(),
                        line: lexer.line(),
                        column: lexer.column(),
                    });
                    Event::Token { rule, text: text.to_vec(), place }
                }
                Err(it) => {
                    let place = Place { span: it.span(), line: it.line(), column: it.column() };
                    Event::Error { kind: it.kind(), place: Some(place) }
                }
            };
            lexer.fields.events.push(event);
        }
        let output = Event::Output(std::mem::take(lexer.output()));
        lexer.fields.events.push(output);
        lexer.fields.events
    }};
}

scanners! {
    direct "direct.l" str::from_utf8;
    tables "tables.l" str::from_utf8;
    direct_bytes "direct_bytes.l" Some;
    full_bytes "full_bytes.l" Some;
    echoing "echoing.l" str::from_utf8;
    rejecting "rejecting.l" str::from_utf8;
}

/// Lines are counted only on demand, so some tokens are not asked for theirs.
pub fn is_placed(rule: u8) -> bool {
    !matches!(rule, 10 | 12 | 14 | 19)
}

pub fn check(case: &Case<'_>) {
    let kinds: [(Kind, &[Scan]); 4] = [
        (Kind::Text, &[direct, tables]),
        (Kind::Bytes, &[direct_bytes, full_bytes]),
        (Kind::Echoing, &[echoing]),
        (Kind::Rejecting, &[rejecting]),
    ];
    let (kind, scans) = kinds[case.variant() % kinds.len()];
    let readers =
        |token_limit| [true, false].map(|in_pieces| Feed::Reader { in_pieces, token_limit });
    let mut feeds = readers(None).to_vec();
    let (text, fails) = case.delivered();
    if !fails && (kind == Kind::Bytes || str::from_utf8(text).is_ok()) {
        feeds.push(Feed::Slice);
    }
    let unlimited = all_alike(case, scans, &feeds);
    compare(&unlimited, &model::scan(case, kind), Event::agrees_with, "the model");
    if let Some(limit) = case.token_limit() {
        stops_at_limit(&all_alike(case, scans, &readers(Some(limit))), &unlimited, limit);
    }
}

fn all_alike(case: &Case<'_>, scans: &[Scan], feeds: &[Feed]) -> Vec<Event> {
    let runs =
        scans.iter().flat_map(|scan| feeds.iter().map(move |&feed| (scan(case, feed), feed)));
    let mut runs = runs.enumerate();
    let (_, (first, _)) = runs.next().expect("each kind has a scanner");
    for (index, (events, feed)) in runs {
        compare(&first, &events, Event::eq, &format!("run {index}, from {feed:?}"));
    }
    first
}

/// A limit changes nothing until it ends the scan, and lets no longer token through.
fn stops_at_limit(limited: &[Event], unlimited: &[Event], limit: usize) {
    let Some(stop) = limited.iter().position(Event::is_limit) else {
        return compare(limited, unlimited, Event::eq, "the scan without a limit");
    };
    assert!(matches!(limited[stop + 1..], [Event::Output(_)]), "the scan goes on past its limit");
    // `input()` gives `None` at the limit, and its action still comes to an end.
    let before = limited[..stop].iter().take_while(|&event| *event != Event::Input(None));
    let before = &limited[..before.count()];
    compare(before, &unlimited[..before.len()], Event::eq, "the scan without a limit");
    let is_too_long = |event: &_| matches!(event, Event::Token { text, .. } if text.len() > limit);
    assert!(!limited.iter().any(is_too_long), "a token is longer than {limit} bytes");
}

fn compare(found: &[Event], expected: &[Event], agree: fn(&Event, &Event) -> bool, other: &str) {
    for (index, (found, expected)) in found.iter().zip(expected).enumerate() {
        assert!(
            agree(found, expected),
            "{other} differs at {index}:\n{expected:?}, not\n{found:?}"
        );
    }
    assert_eq!(found.len(), expected.len(), "{other} ends elsewhere");
}
