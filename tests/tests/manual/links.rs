//! Each link leads to a file and a heading that exist, and the README lists each page.

use std::fs;

use yy_tests::{read_page, workspace};

fn pages_of_docs() -> Vec<String> {
    let entries = fs::read_dir(workspace().join("docs")).unwrap().flatten();
    let names = entries.map(|entry| format!("docs/{}", entry.file_name().display()));
    names.filter(|name| name.ends_with(".md")).collect()
}

/// The lines outside fenced blocks.
fn prose(page: &str) -> Vec<String> {
    let text = read_page(page);
    text.split("\n```").step_by(2).flat_map(str::lines).map(str::to_owned).collect()
}

/// As GitHub names them.
fn anchors(page: &str) -> Vec<String> {
    let anchor = |line: &String| {
        let heading = line.strip_prefix('#')?.trim_start_matches('#').trim().to_lowercase();
        let kept = heading.chars().filter(|&c| c.is_alphanumeric() || " -_".contains(c));
        Some(String::from_iter(kept).replace(' ', "-"))
    };
    prose(page).iter().filter_map(anchor).collect()
}

fn links(page: &str) -> Vec<String> {
    let outside_code: String = prose(page).join(" ").split('`').step_by(2).collect();
    let targets = outside_code.split("](").skip(1).filter_map(|rest| rest.split(')').next());
    targets.filter(|target| !target.contains("://")).map(str::to_owned).collect()
}

#[test]
fn no_link_is_broken() {
    let mut broken = Vec::new();
    let readmes = ["README.md", "examples/labs/README.md"].map(str::to_owned);
    for page in pages_of_docs().into_iter().chain(readmes) {
        let folder = page.trim_end_matches(|c| c != '/');
        for link in links(&page) {
            let (file, anchor) = link.split_once('#').unwrap_or((&link, ""));
            let file = if file.is_empty() { page.clone() } else { format!("{folder}{file}") };
            let has_anchor = || anchor.is_empty() || anchors(&file).iter().any(|a| a == anchor);
            if !(workspace().join(&file).exists() && has_anchor()) {
                broken.push(format!("{page}: {link}"));
            }
        }
    }
    assert!(broken.is_empty(), "{broken:#?}");
}

#[test]
fn the_readme_lists_each_page() {
    let (mut pages, listed) = (pages_of_docs(), links("README.md"));
    pages.retain(|page| !listed.contains(page));
    assert!(pages.is_empty(), "{pages:?}");
}
