//! The code in `docs/errors.md`, on real errors.

mod with_ariadne;
mod with_miette;

use unicode_width::UnicodeWidthChar;
use yy_runtime::ParseError;

const TEXT: &str = "[\"é\",\n \"ü\" true]";

fn first_error(text: &str) -> ParseError {
    json::parse(text).unwrap_err()[0].clone()
}

#[test]
fn the_page_shows_the_code_that_runs_here() {
    let page = yy_tests::read_page("docs/errors.md");
    for code in [include_str!("with_ariadne.rs"), include_str!("with_miette.rs")] {
        assert!(page.contains(&code.replace("\r\n", "\n")), "the page lacks:\n{code}");
    }
}

#[test]
fn miette_finds_the_span() {
    let narrate = |text| {
        let (report, mut shown) =
            (with_miette::report(&first_error(text), "a.json", text), String::new());
        miette::NarratableReportHandler::new().render_report(&mut shown, &*report).unwrap();
        shown
    };
    let shown = narrate(TEXT);
    assert!(shown.contains("a.json") && shown.contains("line 2, columns 6 to 9: here"), "{shown}");
    assert!(narrate("[1,").contains("end of input"));
}

#[test]
fn ariadne_finds_the_span() {
    for (text, place) in [(TEXT, "a.json:2:6"), ("[1,", "a.json:1:4")] {
        let mut shown = Vec::new();
        with_ariadne::report(&first_error(text), "a.json", text, &mut shown).unwrap();
        let shown = String::from_utf8(shown).unwrap();
        assert!(shown.contains(place) && shown.contains("here"), "{shown}");
    }
}

#[test]
fn our_carets_agree_with_the_full_table_of_widths() {
    let mut differing = Vec::new();
    for character in ('\u{A1}'..'\u{20100}').step_by(7) {
        let text = format!("\"{character}\" ?");
        let shown = first_error(&text).render("a.json", &text);
        let caret = shown.lines().last().unwrap().find('^').unwrap();
        if shown.contains(&text) && Some(caret - "1 | \"\" ".len()) != character.width() {
            differing.push(character);
        }
    }
    // The two differ on a few signs of Indic scripts, as terminals do.
    assert!(differing.len() < 10, "{differing:?}");
}
