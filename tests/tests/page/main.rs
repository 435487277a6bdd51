//! The page of `ryacc explain --html`, driven in a browser.

mod browser;

use browser::drive;
use serde_json::json;
use yy_tests::{Finish, Scratch, workspace};

const EXPRESSION: &str = "%token id\n%%\nE: E '+' T | T;\nT: T '*' F | F;\nF: '(' E ')' | id;\n";
const DANGLING_ELSE: &str = "%token i e a\n%%\nS: i S e S | i S | a;\n";

fn page(grammar: &str, flags: &[&str]) -> String {
    let scratch = Scratch::new();
    scratch.write("test.y", grammar);
    page_of(&scratch, "test.y", flags)
}

fn page_of(scratch: &Scratch, grammar: &str, flags: &[&str]) -> String {
    scratch.ryacc(&["explain", grammar, "--html", "page.html"]).args(flags).finish("").success();
    scratch.read("page.html")
}

#[test]
fn states_and_cells_lead_to_each_other() {
    if !browser::is_installed() {
        return;
    }
    let script = r#"
        const seen = { states: user.count('.node'), overlaps: user.overlaps('.node, .edge text') };
        user.click('[data-node="2"]');
        seen.items = user.texts('#state .item');
        seen.row = user.texts('.grid tr.chosen > *');
        seen.leading = user.texts('.grid .leads');
        user.click('.grid tr.chosen td a');
        seen.box = user.texts('.node.chosen text');
        return seen;"#;
    let expected = json!({
        "states": 12,
        "overlaps": 0,
        "items": ["E → T •", "T → T • * F"],
        "row": ["2", "r2", "s7", "", "r2", "", "r2", "", "", ""],
        "leading": ["2", "2"],
        "box": ["I7", "T → T * • F", "F → • ( E )", "F → • id"],
    });
    assert_eq!(drive(&page(EXPRESSION, &["--method", "slr"]), script), expected);
}

#[test]
fn a_parse_steps_forward_and_back() {
    if !browser::is_installed() {
        return;
    }
    let script = r#"
        const actions = user.stepToEnd(), tree = user.text('#tree text');
        for (const key of ['ArrowLeft', 'ArrowLeft', 'ArrowLeft', 'ArrowRight']) user.press(key);
        const parts = ['#stack span', '#stack .active', '#input .active', '.grid .used', '.chosen .title'];
        const midway = parts.map(user.text);
        user.click('#first');
        return { actions, tree, midway, start: user.text('#stack span') };"#;
    let expected = json!({
        "actions": [
            "shift 5", "reduce by F → id", "reduce by T → F", "shift 7", "shift 5",
            "reduce by F → id", "reduce by T → T * F", "reduce by E → T", "accept",
        ],
        "tree": "E T T * F F id id",
        "midway": ["$0 T2 *7 F10", "T2 *7 F10", "$", "r3", "I10 (merged I14-20)"],
        "start": "$0",
    });
    assert_eq!(drive(&page(EXPRESSION, &["--tokens", "id * id"]), script), expected);
}

#[test]
fn a_conflict_is_marked_in_the_drawing_and_the_table() {
    if !browser::is_installed() {
        return;
    }
    let script = "return ['.node.marked .title', 'text.marked', '.grid .conflict', '.badge']
        .map(user.texts).concat(user.count('#ambiguity svg'));";
    let expected = json!([["I4"], ["S → i S • e S", "S → i S •"], ["s5/r2"], ["1 conflict"], 2]);
    assert_eq!(drive(&page(DANGLING_ELSE, &["--method", "slr"]), script), expected);
}

#[test]
fn a_predictive_parse_grows_its_tree_from_the_root() {
    if !browser::is_installed() {
        return;
    }
    let grammar = "%token i e a\n%%\nS: i S R | a;\nR: e S | ;\n";
    let script = "return [user.texts('.conflict div'), user.text('.grid .used'),
        user.stepToEnd(), user.text('#tree text')];";
    let actions = [
        "expand by S → i S R",
        "match i",
        "expand by S → a",
        "match a",
        "expand by R → ε",
        "accept",
    ];
    let expected = json!([["R → e S", "R → ε"], "S → i S R", actions, "S i S R a ε"]);
    assert_eq!(drive(&page(grammar, &["--method", "ll1", "--tokens", "i a"]), script), expected);
}

#[test]
fn grammar_text_stays_text() {
    if !browser::is_installed() {
        return;
    }
    let grammar = "%%\ns: '<' \"</script>\" \"<!--\" \"<i>&amp;\";\n";
    let tokens = "'<' \"</script>\" \"<!--\" \"<i>&amp;\"";
    let script = "user.press('End');
        return [user.count('i'), ...['[data-rule=\"1\"] td', '.edge text', '#tree text'].map(user.text)];";
    let body = "< </script> <!-- <i>&amp;";
    let expected = json!([0, format!("(1) s → {body}"), format!("s {body}"), format!("s {body}")]);
    assert_eq!(drive(&page(grammar, &["--tokens", tokens]), script), expected);
}

#[test]
fn a_large_grammar_shows_the_neighbours_of_a_state() {
    let grammar = workspace().join("examples/c11/src/c11.y");
    let page = page_of(&Scratch::new(), grammar.to_str().unwrap(), &[]);
    assert!(page.len() < 500_000, "{} bytes", page.len());
    if !browser::is_installed() {
        return;
    }
    let script = "
        const faults = [], last = Number(document.querySelector('#state-number').max);
        for (let state = 0; state <= last; state += 59) {
            user.type('#state-number', state);
            const isRight = user.text('.node.chosen .title').split(' ')[0] === `I${state}`
                && user.text('.grid .chosen th') === `${state}`
                && user.count('.node') < 20 && !user.overlaps('.node');
            if (!isRight) faults.push(state);
        }
        user.type('#state-number', 1);
        const before = user.text('.node .title');
        user.click('[data-node=targets]');
        return [last > 300, faults, before !== user.text('.node .title')];";
    assert_eq!(drive(&page, script), json!([true, [], true]));
}

#[test]
fn the_browser_reports_errors_on_the_console() {
    if !browser::is_installed() {
        return;
    }
    let (result, console) = browser::open("<body><script>missing()</script>", "return 1;");
    assert_eq!(result, Some(json!(1)));
    assert!(console.concat().contains("missing is not defined"), "{console:?}");
}
