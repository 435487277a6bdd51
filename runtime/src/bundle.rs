//! This crate's source as one text, for `--standalone` and for `run`, which has no Cargo.
//!
//! The text is compiled in edition 2021 too, so the other files keep to what that edition has.

use alloc::format;
use alloc::string::String;

macro_rules! files {
    ($($path:literal)*) => { &[$(($path, include_str!($path))),*] };
}

const FILES: &[(&str, &str)] = files! {
    "place.rs" "prospects.rs" "v1.rs" "widest.rs"
    "error/mod.rs" "error/parse.rs" "error/scan.rs"
    "error/render/mod.rs" "error/render/glyphs.rs" "error/render/row.rs"
    "parse/fed.rs" "parse/push.rs"
    "scan/advance.rs" "scan/inputs.rs" "scan/utf8.rs" "scan/portable.rs"
    "scan/mod.rs" "scan/buffer.rs" "scan/conditions.rs" "scan/cursor.rs" "scan/keywords.rs"
    "scan/lines.rs" "scan/munch.rs" "scan/output.rs" "scan/reader.rs" "scan/actions.rs"
    "scan/scanner.rs" "scan/tables.rs" "scan/text.rs" "scan/vector.rs"
    "error/repair.rs" "parse/repair/mod.rs" "parse/repair/ahead.rs" "parse/repair/apply.rs"
    "parse/repair/closing.rs" "parse/repair/search.rs" "parse/repair/skip.rs"
    "parse/repair/trial.rs" "parse/repair/wording.rs" "parse/repair/choice.rs"
    "parse/repair/decide.rs"
    "parse/descent.rs"
    "parse/fallback.rs"
    "parse/mod.rs" "parse/context.rs" "parse/engine.rs" "parse/grammar.rs" "parse/items.rs"
    "parse/recovery.rs" "parse/stack.rs" "parse/tables.rs" "parse/tokens.rs" "parse/trace.rs"
};

/// The items of the crate, with `std` on. They serve as a crate root or as the body of a module.
pub fn source() -> String {
    let root = include_str!("lib.rs");
    let from = root.find("mod error;").unwrap_or(0);
    let to = root.find("/// Includes the code").unwrap_or(root.len());
    let mut text = String::new();
    inline(&root[from..to], "", 0, &mut text);
    let link = include_str!("link.rs").lines().filter(|line| !line.starts_with("//"));
    link.fold(text, |text, line| text + line + "\n")
}

fn inline(file: &str, folder: &str, depth: usize, text: &mut String) {
    let without_tests = file.split("#[cfg(test)]\nmod tests").next().unwrap_or(file);
    for line in without_tests.lines().map(str::trim) {
        let module = line.trim_start_matches("pub ").strip_prefix("mod ");
        if let Some(name) = module.and_then(|rest| rest.strip_suffix(';')) {
            let paths = [format!("{folder}{name}.rs"), format!("{folder}{name}/mod.rs")];
            let (_, body) = FILES
                .iter()
                .find(|(path, _)| paths.iter().any(|wanted| wanted == path))
                .expect("every module of the runtime is listed in FILES");
            *text += &line.replace(';', " {\n");
            inline(body, &format!("{folder}{name}/"), depth + 1, text);
            *text += "}\n";
        } else if !line.is_empty() && !line.starts_with("//") {
            *text += &line
                .replace("crate::", &"super::".repeat(depth))
                .replace("alloc::", "std::")
                .replace("feature = \"std\"", "all()");
            text.push('\n');
        }
    }
}
