//! Generates each variant of the one scanner.

use std::path::PathBuf;
use std::{env, fs};

const RULES: &str = include_str!("src/rules.l");

fn main() {
    let bytes = RULES.replace("[α-ω€😀]", r"[\200-\337]");
    let rejecting = RULES.replace("Step::Reject => {}", "Step::Reject => REJECT,");
    let variants: [(&str, &str, &[&str]); 6] = [
        ("direct.l", RULES, &["direct"]),
        ("tables.l", RULES, &["tables"]),
        ("direct_bytes.l", &bytes, &["direct", "bytes"]),
        ("full_bytes.l", &bytes, &["tables", "full", "bytes"]),
        ("echoing.l", RULES, &["direct", "default"]),
        ("rejecting.l", &rejecting, &[]),
    ];
    for (name, text, options) in variants {
        let path = PathBuf::from(env::var_os("OUT_DIR").unwrap()).join(name);
        // A file that is written anew would have Cargo run this script again.
        if fs::read_to_string(&path).ok().as_deref() != Some(text) {
            fs::write(&path, text).unwrap();
        }
        let builder = options.iter().fold(rlex::Builder::new(path), |it, option| it.option(option));
        builder.build().unwrap_or_else(|error| panic!("{error}"));
    }
}
