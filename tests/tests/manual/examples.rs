//! The examples on each page print what is shown.

macro_rules! pages {
    ($($test:ident: $page:literal,)*) => {$(
        #[test]
        fn $test() {
            yy_tests::run_examples($page);
        }
    )*};
}

pages! {
    readme: "README.md",
    beyond_yacc: "docs/beyond-yacc.md",
    coming_from: "docs/coming-from.md",
    commands: "docs/commands.md",
    conflicts: "docs/conflicts.md",
    errors: "docs/errors.md",
    grammars: "docs/grammars.md",
    push: "docs/push.md",
    recipes: "docs/recipes.md",
    repair: "docs/repair.md",
    scanners: "docs/scanners.md",
    tutorial: "docs/tutorial.md",
}
