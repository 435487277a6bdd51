//! The user's own code, in Rust and in C.

use crate::{DEEP, nested, numbered, rlex, run, ryacc};

#[test]
fn deep_brackets_are_refused_wherever_code_stands() {
    let deep = nested("(", "1", ")", DEEP);
    for text in
        [format!("%%\na {{ {deep}; }}\n"), format!("%{{\nconst X: i32 = {deep};\n%}}\n%%\n")]
    {
        rlex(&["-t"], &text).ends_with(1, &["t.l:2:", "nesting-limit"]);
    }
    ryacc(&[], &format!("%%\ns: {{ {deep}; }};\n")).ends_with(1, &["t.y:2:", "nesting-limit"]);
}

#[test]
fn chains_that_nest_without_brackets_are_refused() {
    for link in ["!", "x + ", "|a, b| ", "for S {} in ", "if a {} else ", "return ", "x.f()."] {
        rlex(&["-t"], &format!("%%\na {{ {}x; }}\n", link.repeat(5000)))
            .ends_with(1, &["t.l:2:", "expression-limit"]);
    }
    let ty = "A<<T as U>::V, ".repeat(5000);
    rlex(&["-t"], &format!("%%\na {{ let x: {ty}; }}\n"))
        .ends_with(1, &["t.l:2:", "expression-limit"]);
}

#[test]
fn chains_far_past_the_limit_are_refused_with_its_value() {
    for code in [
        nested("!", "x", "", 50_000),
        format!("let _: {} = x", nested("&", "u8", "", 50_000)),
        format!("let _: {} = x", nested("V<A,", "u8", ">", 10_000)),
        nested("x=", "x", "", 25_000),
    ] {
        rlex(&["-t"], &format!("%%\na {{ {code}; }}\n"))
            .ends_with(1, &["over 4096 tokens long", "t.l:2:"]);
    }
}

#[test]
fn the_longest_and_deepest_code_that_is_allowed_fits_the_stack() {
    for code in [
        nested("!", "x", "", 4000),
        nested("&", "x", "", 4000),
        nested("x = ", "x", "", 2000),
        format!("let x: {};", nested("&", "u8", "", 4000)),
        format!("let x: {};", nested("A<", "u8", ">", 1300)),
        format!("let x: {};", nested("V<A,", "u8", ">", 800)),
        nested("{", "", "}", 250),
        // Long, and not deep.
        format!("let _ = [{}]", "1 << 2, ".repeat(3000)),
        "fn f(a: u8) -> bool { a < 1 } ".repeat(1000),
    ] {
        rlex(&["-t"], &format!("%%\na {{ {code}; }}\n")).success();
    }
}

#[test]
fn raised_limits_get_their_stack() {
    let code = format!("{{ {}; {}; }}", nested("!", "x", "", 20_000), nested("(", "x", ")", 3000));
    let (scanner, grammar) = (format!("%%\na {code}\n"), format!("%%\ns: {code};\n"));
    let (nesting, expression) = ("-Dnesting-limit=4000", "-Dexpression-limit=21000");
    rlex(&["-t", nesting], &scanner).ends_with(1, &["t.l:2:", "expression-limit"]);
    rlex(&["-t", expression], &scanner).ends_with(1, &["t.l:2:", "nesting-limit"]);
    rlex(&["-t", nesting, expression], &scanner).success();
    ryacc(&[nesting], &grammar).ends_with(1, &["t.y:2:", "expression-limit"]);
    ryacc(&[nesting, expression], &grammar).success();
}

#[test]
fn yyport_lists_deep_code_and_doubling_macros_as_gaps() {
    let macros = format!("%{{\n#define M0 1\n{}%}}\n", numbered("#define M@ (M#+M#)\n", 60));
    let deep = nested("(", "1", ")", DEEP / 10);
    for (text, place) in [
        (format!("%%\na {{ int x = {deep}; }}\n"), "t.l:2:"),
        (format!("{macros}%%\na {{ printf(\"%d\", M60); }}\n"), "t.l:65:"),
    ] {
        run("yyport", &["-o", "out"], "t.l", &text).ends_with(1, &[place]);
    }
}
