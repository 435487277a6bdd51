//! The reference for scanners lists the declarations, options and warnings that the code knows.

use rlex::lint::Categories;
use rlex::spec::{DIRECTIVES, Effect, OPTIONS};
use yy_common::warnings::Catalogue;
use yy_tests::read_page;

/// The cells of the table under a heading of the reference.
fn table(heading: &str) -> Vec<Vec<String>> {
    let page = read_page("docs/scanners.md");
    let section = page.split("\n## ").find(|section| section.starts_with(heading)).unwrap();
    let rows = section.lines().filter_map(|line| line.strip_prefix("| ")?.strip_suffix(" |"));
    rows.skip(1).map(|row| row.split(" | ").map(str::to_owned).collect()).collect()
}

#[test]
fn every_declaration_is_listed() {
    let listed = table("Declarations").concat().join(" ");
    let words: Vec<_> = listed.split(['`', ' ', '{']).collect();
    for directive in DIRECTIVES {
        assert!(words.contains(&directive), "docs/scanners.md lacks {directive}");
    }
}

#[test]
fn the_table_of_options_is_the_one_in_the_code() {
    let rows = table("Options");
    for (row, entry) in rows.iter().zip(OPTIONS) {
        let (status, reason) = match entry.effect {
            Effect::Flag(_) | Effect::Text(_) | Effect::Number(..) => ("carried out", None),
            Effect::None(reason) => ("no effect", Some(reason)),
            Effect::Refused(help) => ("refused", Some(help)),
        };
        assert_eq!(row[..2], [&format!("`{}`", entry.names.join("`, `")), status]);
        if let Some(reason) = reason {
            assert_eq!(row[2].to_lowercase(), format!("{reason}.").to_lowercase());
        }
    }
    assert_eq!(rows.len(), OPTIONS.len());
}

#[test]
fn every_category_of_warning_is_listed() {
    let listed: Vec<_> = table("Warnings").into_iter().map(|row| row[0].replace('`', "")).collect();
    assert_eq!(listed, Categories::CATEGORIES.iter().map(|&(name, _)| name).collect::<Vec<_>>());
}
