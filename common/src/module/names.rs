//! Names from a spec as Rust identifiers.

/// Strict and reserved keywords of every edition.
const RESERVED: &[&str] = &[
    "_", "abstract", "as", "async", "await", "become", "box", "break", "const", "continue",
    "crate", "do", "dyn", "else", "enum", "extern", "false", "final", "fn", "for", "gen", "if",
    "impl", "in", "let", "loop", "macro", "match", "mod", "move", "mut", "override", "priv", "pub",
    "ref", "return", "self", "Self", "static", "struct", "super", "trait", "true", "try", "type",
    "typeof", "unsafe", "unsized", "use", "virtual", "where", "while", "yield",
];

/// What cannot stand in an identifier, such as `.`, `-` or `²`, becomes `_`, and a name
/// that Rust reserves gains a trailing `_`.
pub fn rust_name(name: &str) -> String {
    let is_foreign =
        |c: char| !c.is_ascii() && syn::parse_str::<syn::Ident>(&format!("a{c}")).is_err();
    let name = name.replace(|c| matches!(c, '.' | '-') || is_foreign(c), "_");
    if RESERVED.contains(&name.as_str()) { name + "_" } else { name }
}
