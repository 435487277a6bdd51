//! Names from a spec as Rust identifiers.

/// Strict and reserved keywords of every edition.
const RESERVED: &[&str] = &[
    "_", "abstract", "as", "async", "await", "become", "box", "break", "const", "continue",
    "crate", "do", "dyn", "else", "enum", "extern", "false", "final", "fn", "for", "gen", "if",
    "impl", "in", "let", "loop", "macro", "match", "mod", "move", "mut", "override", "priv", "pub",
    "ref", "return", "self", "Self", "static", "struct", "super", "trait", "true", "try", "type",
    "typeof", "unsafe", "unsized", "use", "virtual", "where", "while", "yield",
];

/// `.` and `-` become `_`, and a name that Rust reserves gains a trailing `_`.
pub fn rust_name(name: &str) -> String {
    let name = name.replace(['.', '-'], "_");
    if RESERVED.contains(&name.as_str()) { name + "_" } else { name }
}
