//! No name or literal breaks out of the text that is generated around it.

use yy_tests::{Finish, Module, Scratch, check_modules};

use crate::{generate, run};

/// Rust's keywords, its prelude's names, and ours.
const NAMES: &str = "as fn gen if match mod self Self crate super true type _ Option Some None Ok Err \
                     Result Vec String Box Default str u8 std core Token Parser Lexer Fields é a²";

/// As written between quotes, in a scanner or a grammar.
#[rustfmt::skip]
const LITERALS: &[&str] = &[
    "*/", "/*", "\\\"", "\\\\", "{}", "{0}", "\\\"#", "\\n", "\\r", "\u{202e}", "\u{2066}", "<b>&amp;",
    "|", "```", "</script>", "\\\\N",
];

fn for_each(items: &[&str], part: impl Fn(usize, &str) -> String) -> String {
    items.iter().enumerate().map(|(index, item)| part(index, item)).collect()
}

fn names() -> Vec<&'static str> {
    NAMES.split_whitespace().collect()
}

fn with_literals() -> String {
    let aliases = for_each(LITERALS, |index, text| format!("%token A{index} \"{text}\"\n"));
    let choices =
        for_each(LITERALS, |index, text| format!("| A{index} | \"x{text}\" \"y{text}\"? "));
    format!("{aliases}%%\ns: '\"' | '\\\\' | '{{' | '\\'' | '\u{202e}' {choices};\n")
}

fn with_patterns() -> String {
    let rules = for_each(LITERALS, |_, text| format!("\"{text}\" ;\n"));
    format!("%%\n{rules}a*/b ;\n(?x: c\n d) ;\n(?#*/ \u{202e})e ;\n")
}

fn with_named_symbols() -> String {
    let names = names();
    let tags = for_each(&names, |_, name| format!("{name}: u8, "));
    let types = for_each(&names, |index, name| format!("%type <{name}> {name}\n%token T{index}\n"));
    let rules = for_each(&names, |index, name| {
        format!(
            "s: {name} r{index}(T{index}) {{ let _ = (${name}, @{name}); }};\n{name}: T{index} {{ 1 }};\n\
                 %rule r{index}({name}): {name} ;\n"
        )
    });
    format!("%union {{ {tags} }}\n{types}%start s {}\n%%\n{rules}", names.join(" "))
}

fn with_named_tokens() -> (String, String) {
    let names = names();
    let list = names.join(" ");
    let grammar = format!("%scanner \"named.l\"\n%token {list}\n%%\ns: {};\n", names.join(" | "));
    let definitions = for_each(&names, |index, name| format!("{name} \"{index};\"\n"));
    let rules = for_each(&names, |index, name| {
        format!(
            "{{{name}}} BEGIN({name});\n\"{index},\" {{ BEGIN {name}; yy_push_state({name}); }}\n\
                 <{name}>! {{ assert!(YY_START == {name}); return {name}; }}\n"
        )
    });
    (grammar, format!("%x {list}\n{definitions}%%\n{rules}"))
}

#[test]
fn generated_code_compiles() {
    let scratch = Scratch::new();
    let (grammar, scanner) = with_named_tokens();
    scratch.write("named.y", grammar);
    scratch.write("named.l", scanner);
    scratch.write("symbols.y", with_named_symbols());
    scratch.write("literals.y", with_literals());
    scratch.write("pat*\u{202e}.l", with_patterns());
    scratch.write(
        "parameters.y",
        "%parse-param { std: u8 } { fields: u8 }\n%field Some: u8\n%field str: u8\n%%\ns: ;",
    );
    let every_name = format!(
        "for n in 0..{} {{ parse(&format!(\"{{n}};!\")).unwrap(); parse(&format!(\"{{n}},!\")).unwrap(); }}",
        names().len()
    );
    let literal = "assert!(Token::literal(\"x\\\"#\").is_some());";
    let cases = [
        ("ryacc -t named.y", every_name.as_str()),
        ("ryacc --method=ll1 named.y", &every_name),
        ("ryacc symbols.y", ""),
        ("ryacc --method=ll1 symbols.y", ""),
        ("ryacc -t literals.y", literal),
        ("ryacc -t --method=ll1 literals.y", literal),
        ("ryacc parameters.y", "Parser::new(1, 2);"),
        ("rlex -d pat*\u{202e}.l", ""),
    ];
    let module_names: Vec<String> = (0..cases.len()).map(|index| format!("m{index}")).collect();
    let mut modules = Vec::new();
    for ((line, checks), name) in cases.into_iter().zip(&module_names) {
        let words: Vec<&str> = line.split(' ').chain(["-o", "-"]).collect();
        scratch
            .write(format!("{name}.rs"), scratch.tool(words[0], &words[1..]).finish("").success());
        modules.push(Module { name, checks });
    }
    check_modules(&scratch, "", &modules);
}

#[test]
fn a_field_may_not_bear_a_name_that_rust_keeps() {
    for name in ["type", "self", "_"] {
        generate("x.l", &format!("%field {name}: u8\n%%\n")).ends_with(1, &["reserves", "x.l:1:8"]);
        generate("x.y", &format!("%parse-param {{ {name}: u8 }}\n%%\ns: ;"))
            .ends_with(1, &["reserves"]);
    }
}

#[test]
fn reports_keep_their_form() {
    let files = [("x.y", with_literals()), ("x.l", with_patterns())];
    let output = |line: &str| run(&files, line, "").success();
    for line in ["ryacc explain x.y --html -", "rlex explain x.l --html -"] {
        let page = output(line);
        assert_eq!(page.matches("</script>").count(), page.matches("<script").count());
        assert!(!page.contains("<b>&amp;"));
    }
    let sets: serde_json::Value =
        serde_json::from_str(&output("ryacc explain x.y --json")).unwrap();
    assert!(sets["first"]["s"].to_string().contains("x</script>"));

    let markdown = output("ryacc explain x.y --markdown");
    let cells = |row: &str| row.replace("\\\\", "").replace("\\|", "").matches('|').count();
    let tables = markdown.split("\n\n").filter(|block| block.starts_with("| "));
    let are_even =
        |table: &str| table.lines().all(|row| Some(cells(row)) == table.lines().next().map(cells));
    let tables: Vec<bool> = tables.map(are_even).collect();
    assert!(!tables.is_empty() && !tables.contains(&false));

    for line in ["ryacc explain x.y --dot", "rlex explain x.l --dot"] {
        let graph = output(line).replace("\\\\", "").replace("\\\"", "");
        let outside_quotes: String = graph.split('"').step_by(2).collect();
        assert!(graph.contains("label=") && !outside_quotes.contains(['/', '\\', '|', '#']));
        assert!(graph.lines().all(|line| line.matches('"').count().is_multiple_of(2)));
    }
}
