//! The reference for grammar files lists the directives that the code knows.

use ryacc::spec::directives::{DIRECTIVES, Support, VARIABLES};
use yy_tests::read_page;

const PAGE: &str = "docs/grammars.md";

/// A name, its status, and the reason or way out unless it is carried out.
fn entry(name: &str, status: &str, text: &str) -> String {
    let text = if status == "carried out" { "" } else { text.trim_end_matches('.') };
    format!("{name} | {status} | {}", text.to_lowercase())
}

fn entries<T>(prefix: &str, table: &[(&str, Support<T>)]) -> Vec<String> {
    let describe = |(name, support): &(&str, Support<T>)| {
        let (status, text) = match *support {
            Support::CarriedOut(_) => ("carried out", ""),
            Support::NoEffect(reason) => ("no effect", reason),
            Support::Refused(way_out) => ("refused", way_out),
        };
        entry(&format!("`{prefix}{name}`"), status, text)
    };
    table.iter().map(describe).collect()
}

#[test]
fn the_table_of_directives_is_the_one_in_the_code() {
    let page = read_page(PAGE);
    let section = page.split("\n## ").find(|section| section.starts_with("Directives")).unwrap();
    let rows = section.lines().filter_map(|line| line.strip_prefix("| ")?.strip_suffix(" |"));
    let mut listed = Vec::new();
    for row in rows.skip(1) {
        let cells: Vec<_> = row.split(" | ").collect();
        listed.extend(cells[0].split(", ").map(|name| entry(name, cells[1], cells[2])));
    }
    let known = [entries("%", DIRECTIVES), entries("%define ", VARIABLES)].concat();
    let missing: Vec<_> = known.iter().filter(|entry| !listed.contains(entry)).collect();
    let stale: Vec<_> = listed.iter().filter(|entry| !known.contains(entry)).collect();
    assert!(missing.is_empty() && stale.is_empty(), "{PAGE} lacks {missing:#?} and has {stale:#?}");
}
