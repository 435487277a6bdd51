//! What we add to lex and yacc is taught nowhere else, so the docs have an example of each.

use yy_tests::read_page;

/// Each page, with what its examples must show.
const ADDITIONS: &[(&str, &[&str])] = &[
    ("docs/scanners.md", &["%field", "%before-action", "%generics", "%option bytes direct"]),
    ("docs/scanners.md", &["%option tables", "token-limit="]),
    ("docs/recipes.md", &["%token-type", "%helper", "yyemit(", "yypush_input("]),
    ("docs/grammars.md", &["%scanner", "%field", "%generics", "%parse-param"]),
    ("docs/beyond-yacc.md", &["%rule", "%inline", "%fallback", "%start file expr"]),
    ("docs/beyond-yacc.md", &["separated_list(", "separated_nonempty_list("]),
    ("docs/repair.md", &["%define parse.recovery", "%define parse.repair-lookahead"]),
];

#[test]
fn each_addition_has_an_example() {
    for (page, additions) in ADDITIONS {
        let text = read_page(page);
        let is_spec = |block: &&str| block.starts_with("lex\n") || block.starts_with("yacc\n");
        let examples: String = text.split("```").filter(is_spec).collect();
        for addition in *additions {
            assert!(examples.contains(addition), "{page} has no example of `{addition}`");
        }
    }
}
