//! The known name nearest to a misspelt one.

use std::cell::Cell;

/// Names longer than this are not compared, which keeps the quadratic distance cheap.
const LONGEST_NAME: usize = 80;

/// A file may have thousands of unknown names and as many known ones. Once the searches have taken
/// this many steps, further faults are reported without a suggestion.
const STEPS_FOR_A_FILE: usize = 10_000_000;
/// What looking at a name costs, against one cell of the distance's table.
const STEPS_FOR_A_NAME: usize = 8;

thread_local! {
    static STEPS_LEFT: Cell<usize> = const { Cell::new(STEPS_FOR_A_FILE) };
}

/// To call before each file, so that its messages do not depend on the files before it.
pub fn renew_allowance() {
    STEPS_LEFT.set(STEPS_FOR_A_FILE);
}

fn spend(steps: usize) -> bool {
    STEPS_LEFT.set(STEPS_LEFT.get().saturating_sub(steps));
    STEPS_LEFT.get() > 0
}

/// The first of the nearest names, if it is within one edit for every three characters.
pub fn nearest<'a>(misspelt: &str, known: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let wanted: Vec<char> = misspelt.to_lowercase().chars().collect();
    let allowed = wanted.len() / 3;
    known
        .into_iter()
        .take_while(|_| spend(STEPS_FOR_A_NAME))
        .filter(|name| *name != misspelt && name.len() <= LONGEST_NAME)
        .filter(|name| name.chars().count().abs_diff(wanted.len()) <= allowed)
        .take_while(|name| spend((name.len() + 4) * (wanted.len() + 4)))
        .map(|name| (distance(&wanted, &name.to_lowercase().chars().collect::<Vec<_>>()), name))
        .filter(|&(edits, _)| edits <= allowed)
        .min_by_key(|&(edits, _)| edits)
        .map(|(_, name)| name)
}

/// Insertions, deletions, replacements and swaps of neighbours.
fn distance(a: &[char], b: &[char]) -> usize {
    let mut rows = vec![(0..=b.len()).collect::<Vec<usize>>()];
    for i in 1..=a.len() {
        let mut row = vec![i];
        for j in 1..=b.len() {
            let replace = rows[i - 1][j - 1] + usize::from(a[i - 1] != b[j - 1]);
            let mut best = replace.min(rows[i - 1][j] + 1).min(row[j - 1] + 1);
            if i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1] {
                best = best.min(rows[i - 2][j - 2] + 1);
            }
            row.push(best);
        }
        rows.push(row);
    }
    rows[a.len()][b.len()]
}

#[cfg(test)]
mod tests {
    use super::nearest;

    #[test]
    fn finds_slips_and_nothing_far() {
        let known = ["expr", "term", "NUMBER"];
        assert_eq!(nearest("epxr", known), Some("expr"));
        assert_eq!(nearest("number", known), Some("NUMBER"));
        assert_eq!(nearest("factor", known), None);
    }
}
