//! Runs Bison, and reads the tables from its XML report, which has one element on each line.

use std::collections::BTreeSet;

use yy_tests::Scratch;

use crate::listing::{DEFAULT, Entry, Listing};

pub fn listing(scratch: &Scratch, grammar: &str, lr_type: &str) -> Listing {
    // An unmet `%expect` makes Bison give its counts, and stop after the report: writing the
    // parser would take most of the time.
    scratch.write("random.y", format!("%expect 1000000\n{grammar}"));
    scratch.write("random.xml", "");
    let mut bison = scratch.command("bison");
    bison.args(["-Wnone", "--xml=random.xml", &format!("-Dlr.type={lr_type}"), "random.y"]);
    let messages = String::from_utf8(bison.env("LC_ALL", "C").output().unwrap().stderr).unwrap();
    let found = |kind: &str| -> Option<usize> {
        messages.split_once(&format!("{kind} conflicts: "))?.1.split(' ').next()?.parse().ok()
    };
    Listing {
        shift_reduce: found("shift/reduce").unwrap_or_else(|| panic!("{messages}\n{grammar}")),
        reduce_reduce: found("reduce/reduce").unwrap_or(0),
        states: scratch.read("random.xml").split("<state ").skip(1).map(state).collect(),
    }
}

fn state(xml: &str) -> BTreeSet<Entry> {
    let mut entries: BTreeSet<Entry> = xml.lines().filter_map(entry).collect();
    let default = entries.iter().find_map(|entry| match entry {
        Entry::Reduction { token, rule } if token == DEFAULT => Some(*rule),
        _ => None,
    });
    let errors: Vec<String> = (entries.iter())
        .filter_map(
            |entry| if let Entry::Error { token } = entry { Some(token.clone()) } else { None },
        )
        .collect();
    // The report spells out the default reduction on a token with a conflict, and lists a
    // reduction that `%nonassoc` overrides.
    entries.retain(|entry| match entry {
        Entry::Reduction { token, rule } if token != DEFAULT => {
            Some(*rule) != default && !errors.contains(token)
        }
        _ => true,
    });
    entries
}

fn entry(line: &str) -> Option<Entry> {
    let (element, attributes) = line.trim_start().split_once(' ')?;
    let text = |name: &str| {
        let (_, rest) = attributes.split_once(&format!("{name}=\"")).expect(line);
        rest.split_once('"').expect(line).0.to_owned()
    };
    let number = |name| text(name).parse().expect(line);
    Some(match element {
        "<transition" => Entry::Transition { symbol: text("symbol"), target: number("state") },
        "<reduction" if text("enabled") == "true" && text("rule") != "accept" => {
            Entry::Reduction { token: text("symbol"), rule: number("rule") }
        }
        "<error" => Entry::Error { token: text("symbol") },
        "<resolution" => {
            Entry::Resolution { token: text("symbol"), rule: number("rule"), choice: text("type") }
        }
        _ => return None,
    })
}
