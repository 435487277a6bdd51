//! The parser accepts what serde_json accepts, and finds the same values.

use std::borrow::Cow;
use std::collections::BTreeMap;
use std::process::Command;

use json::Value;
use serde_json::Value as Peer;
use yy_tests::{Finish, Random};

fn is_same(ours: &Value, theirs: &Peer) -> bool {
    match (ours, theirs) {
        (Value::Null, Peer::Null) => true,
        (Value::Bool(a), Peer::Bool(b)) => a == b,
        (Value::Number(a), Peer::Number(b)) => Some(*a) == b.as_f64(),
        (Value::String(a), Peer::String(b)) => a == b,
        (Value::Array(a), Peer::Array(b)) => {
            a.len() == b.len() && a.iter().zip(b).all(|(a, b)| is_same(a, b))
        }
        (Value::Object(a), Peer::Object(b)) => {
            // serde_json keeps the last member of each name.
            let a: BTreeMap<&str, &Value> =
                a.iter().map(|(name, value)| (&**name, value)).collect();
            a.len() == b.len()
                && b.iter().all(|(name, b)| a.get(&**name).is_some_and(|a| is_same(a, b)))
        }
        _ => false,
    }
}

/// Gives whether both accepted.
fn compare(text: &str) -> bool {
    match (json::parse(text), serde_json::from_str::<Peer>(text)) {
        (Ok(ours), Ok(theirs)) if is_same(&ours, &theirs) => true,
        (Err(_), Err(_)) => false,
        (ours, theirs) => panic!("on {text:?}\nours: {ours:?}\ntheirs: {theirs:?}"),
    }
}

fn string(random: &mut Random) -> String {
    const PIECES: &[&str] = &[
        "a",
        "name",
        " ",
        "é",
        "漢",
        "😀",
        "\u{7f}",
        "/",
        "sixteen and more bytes",
        r"\n",
        r"\t",
        r"\b",
        r"\f",
        r"\r",
        r"\/",
        r"\\",
        r#"\""#,
        r"\u0000",
        r"\u00e9",
        r"\uFFFF",
        r"\ud83d\uDE00",
    ];
    let pieces: String = (0..random.below(5)).map(|_| random.pick(PIECES)).collect();
    format!("\"{pieces}\"")
}

fn number(random: &mut Random) -> String {
    let parts: [&[&str]; 4] = [
        &["", "-"],
        &["0", "7", "120", "9007199254740993", "18446744073709551616"],
        &["", "", ".0", ".25", ".000123456789012345678"],
        &["", "", "e5", "E+10", "e-7", "e-400"],
    ];
    parts.map(|choices| random.pick(choices)).concat()
}

fn document(random: &mut Random, depth: usize) -> String {
    let list = |random: &mut Random, named: bool| {
        let length = random.below(4);
        let item = |_| {
            let name = if named { string(random) + " :" } else { String::new() };
            name + &document(random, depth - 1)
        };
        (0..length).map(item).collect::<Vec<_>>().join(",")
    };
    let value = match random.below(if depth == 0 { 3 } else { 7 }) {
        0 => random.pick(&["null", "true", "false"]).to_owned(),
        1 => number(random),
        2 => string(random),
        3 | 4 => format!("[{}]", list(random, false)),
        _ => format!("{{{}}}", list(random, true)),
    };
    let blanks = ["", "", " ", "\r\n\t"];
    format!("{}{value}{}", random.pick(&blanks), random.pick(&blanks))
}

/// Deletes, inserts or replaces one character, or cuts the text short.
fn damage(text: &str, random: &mut Random) -> String {
    let strays: Vec<char> = "{}[],:\"\\-+.0eEudx' \n\0\u{c}\u{a0}\u{feff}".chars().collect();
    let mut characters: Vec<char> = text.chars().collect();
    let place = random.below(characters.len());
    match random.below(4) {
        0 => drop(characters.remove(place)),
        1 => characters.insert(place, random.pick(&strays)),
        2 => characters[place] = random.pick(&strays),
        _ => characters.truncate(place),
    }
    characters.into_iter().collect()
}

#[test]
fn cargo_metadata() {
    let arguments = ["metadata", "--format-version=1", "--no-deps", "--offline"];
    let text = Command::new(env!("CARGO")).args(arguments).finish("").success();
    assert!(text.len() > 10_000 && compare(&text));
}

#[test]
fn generated_documents() {
    let mut random = Random::new(1);
    for _ in 0..3_000 {
        assert!(compare(&document(&mut random, 4)));
    }
}

#[test]
fn damaged_documents() {
    let mut random = Random::new(2);
    let texts = (0..10_000).map(|_| damage(&document(&mut random, 3), &mut random));
    let rejected = texts.filter(|text| !compare(text)).count();
    assert!(rejected > 5_000, "only {rejected} were broken");
}

#[test]
fn near_misses() {
    for text in ["", "01", "1.", ".5", "+1", "1e999", "[1,]", "{1:2}", "nul", "1 2", r#""\ud800""#]
    {
        assert!(!compare(text), "{text}");
    }
}

#[test]
fn a_string_without_escapes_is_borrowed() {
    assert!(matches!(json::parse(r#""text""#), Ok(Value::String(Cow::Borrowed("text")))));
}
