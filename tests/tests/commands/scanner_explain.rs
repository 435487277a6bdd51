//! `rlex explain`

use yy_tests::{Finish, Random, Scratch};

fn explain(arguments: &[&str]) -> String {
    Scratch::new().rlex(&["explain"]).args(arguments).finish("").success()
}

fn assert_has_rows(text: &str, rows: &[&str]) {
    let lines: Vec<_> =
        text.lines().map(|l| l.split_whitespace().collect::<Vec<_>>().join(" ")).collect();
    assert!(lines.windows(rows.len()).any(|found| found == rows), "{rows:?} in\n{text}");
}

#[test]
fn the_textbook_example_has_the_textbook_states() {
    let text = explain(&["--regex", "(a | b)* abb"]);
    let nfa = "State a b ε|0 - - {1,7} start|1 - - {2,4}|2 {3} - -|3 - - {6}|4 - {5} -|5 - - {6}|\
        6 - - {1,7}|7 {8} - -|8 - {9} -|9 - {10} -|10 - - - accepting|";
    let dfa = "A {0,1,2,4,7} B C start|B {1,2,3,4,6,7,8} B D|C {1,2,4,5,6,7} B C|\
        D {1,2,4,5,6,7,9} B E|E {1,2,4,5,6,7,10} B C accepting|";
    let minimal = "Minimal DFA: 4 states||State Merges a b|A {A,C} B A start|B {B} B D|D {D} B E|\
        E {E} B A accepting";
    for rows in
        [nfa, dfa, minimal, "ε-closure(move(B, b)) = ε-closure({5,9}) = {1,2,4,5,6,7,9} = D"]
    {
        assert_has_rows(&text, &rows.split('|').collect::<Vec<_>>());
    }
}

#[test]
fn only_a_bare_epsilon_is_empty() {
    assert_has_rows(&explain(&["--regex", "ε"]), &["A {A} start; accepting"]);
    assert_has_rows(&explain(&["--regex", "\\ε"]), &["State Merges \"ε\"", "A {A} B start"]);
}

/// A pattern, and its strings of up to `LONGEST` letters.
fn pattern(random: &mut Random, depth: usize) -> (String, Vec<String>) {
    if depth == 0 {
        let atom = random.pick(&["a", "b", "a", "b", "ε"]);
        return (atom.into(), vec![atom.replace('ε', "")]);
    }
    let ((r, left), (s, right)) = (pattern(random, depth - 1), pattern(random, depth - 1));
    let product = |xs: &[String], ys: &[String]| -> Vec<String> {
        let splits = |w: &String| {
            (0..=w.len()).any(|n| xs.contains(&w[..n].into()) && ys.contains(&w[n..].into()))
        };
        words().into_iter().filter(splits).collect()
    };
    match random.below(4) {
        0 => (format!("({r}|{s}|ab)"), [left, right, vec!["ab".into()]].concat()),
        1 => (format!("({r}{s})"), product(&left, &right)),
        _ => {
            let (operator, min, max) = random.pick(&[
                ("*", 0, 9),
                ("+", 1, 9),
                ("?", 0, 1),
                ("{2,3}", 2, 3),
                ("{2,}", 2, 9),
            ]);
            let powers =
                std::iter::successors(Some(vec![String::new()]), |p| Some(product(p, &left)));
            (format!("({r}{operator})"), powers.take(max + 1).skip(min).flatten().collect())
        }
    }
}

const LONGEST: usize = 4;

fn words() -> Vec<String> {
    (1..2 << LONGEST).map(|n| format!("{n:b}")[1..].replace('0', "a").replace('1', "b")).collect()
}

#[test]
fn the_printed_minimal_table_accepts_the_language() {
    for seed in 0..40 {
        let (regex, language) = pattern(&mut Random::new(seed), 3);
        let text = explain(&["--regex", &regex]);
        let table = text.rsplit("\n\n").next().unwrap().replace(",\n", ",");
        let rows: Vec<Vec<&str>> = table.lines().map(|l| l.split_whitespace().collect()).collect();
        for word in words() {
            let end = word.chars().try_fold(&rows[1], |row, letter| {
                let column = rows[0].iter().position(|heading| *heading == letter.to_string())?;
                rows.iter().find(|other| other[0] == row[column])
            });
            let is_accepted = end.is_some_and(|row| row.contains(&"accepting"));
            assert_eq!(is_accepted, language.contains(&word), "{regex} on {word:?}\n{text}");
        }
    }
}

#[test]
fn a_scanner_shows_rules_conditions_and_winners() {
    let scratch = Scratch::new();
    scratch.write("t.l", "%x C\n%%\na { puts(\"c\"); }\nabb ;\na*b+ ;\n<C>^\"</script>\" ;\n");
    let run = |flags: &[&str]| scratch.rlex(&["explain", "t.l"]).args(flags).finish("");
    let text = run(&["--start", "INITIAL"]).success();
    assert_has_rows(&text, &["Minimal DFA: 6 states"]);
    assert_has_rows(&text, &["F {F} - C accepts rule 2"]);
    assert!(!text.contains("script") && run(&[]).success().contains("start of C ^"));
    assert_eq!(run(&["--dot"]).success().matches("digraph").count(), 3);
    run(&["--html", "t.html"]).success();
    assert!(scratch.read("t.html").contains("^&quot;&lt;/script&gt;&quot;"));
    run(&["--html", "t.l"]).ends_with(1, &["t.l"]);
    run(&["--rule", "5"]).ends_with(2, &["no rule 5"]);
    run(&["--regex", "a"]).ends_with(2, &["cannot be used"]);
}

#[test]
fn large_automata_are_cut_short_and_faults_have_a_place() {
    let text = explain(&["--regex", "(a|b)*a(a|b){9}", "--states", "5"]);
    assert!(text.contains("Minimal DFA: 1024 states") && text.lines().count() < 60, "{text}");
    let text = explain(&["--regex", r"\p{L}[^\n]"]);
    assert!(text.contains("[A-Za-z") && text.contains(r"[^\n]") && text.len() < 3000, "{text}");
    let fails =
        |regex| Scratch::new().rlex(&["explain", "--dfa-limit=100", "--regex", regex]).finish("");
    fails("a(b").ends_with(1, &["<regex>:1:2", "never closed"]);
    fails("(a|b)*a(a|b){9}").ends_with(1, &["too large"]);
}
