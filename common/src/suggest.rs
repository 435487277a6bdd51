//! The known name nearest to a misspelt one.

/// Names longer than this are not compared, which keeps the quadratic distance cheap.
const LONGEST_NAME: usize = 80;

/// The first of the nearest names, if it is within one edit for every three characters.
pub fn nearest<'a>(misspelt: &str, known: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let wanted: Vec<char> = misspelt.to_lowercase().chars().collect();
    let allowed = wanted.len() / 3;
    known
        .into_iter()
        .filter(|name| *name != misspelt && name.len() <= LONGEST_NAME)
        .filter(|name| name.chars().count().abs_diff(wanted.len()) <= allowed)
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
