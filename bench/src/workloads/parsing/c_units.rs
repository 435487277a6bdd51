//! Preprocessed C from this machine, and its tokens with the typedef names told apart.

use std::collections::HashSet;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

use anyhow::{Context, Result, ensure};

use super::c11::{Parser, SPELLINGS, token};
use super::ready::{self, ReadyToken};
use crate::home;
use crate::inputs::WANTED_BYTES;
use crate::peers::{Missing, run};

/// Stands between translation units, each of which has its own typedef names.
const SEPARATOR: u8 = 0;

/// The example programs of the installed libraries, and one of ours, each with its headers.
pub fn preprocessed() -> Result<Vec<u8>> {
    let example = home().join("../examples/c11");
    let packages = entries(Path::new("/usr/share/doc"));
    let programs = packages.iter().flat_map(|package| entries(&package.join("examples")));
    let programs = programs.filter(|path| path.extension().is_some_and(|end| end == "c"));
    let mut text = Vec::new();
    for program in programs.chain([example.join("tests/data/valid.c")]) {
        let mut cc = Command::new(env::var_os("CC").unwrap_or("cc".into()));
        cc.args(["-E", "-P", "-std=c11", "-include", "no_gnu.h"]).arg(program);
        match run(&mut cc, &example) {
            Ok(unit) if unit_tokens(&unit).is_ok() => text.extend(unit.iter().chain(&[SEPARATOR])),
            Err(error) if error.is::<Missing>() => return Err(error),
            // It lacks a header, or is not standard C.
            _ => {}
        }
    }
    ensure!(!text.is_empty(), Missing("a C program that can be preprocessed".into()));
    Ok(text.repeat(WANTED_BYTES.div_ceil(text.len())))
}

fn entries(folder: &Path) -> Vec<PathBuf> {
    let entries = fs::read_dir(folder).into_iter().flatten().flatten();
    let mut paths: Vec<_> = entries.map(|entry| entry.path()).collect();
    paths.retain(|path| !path.is_symlink());
    paths.sort();
    paths
}

pub fn tokenise(text: &[u8]) -> Result<Vec<u8>> {
    let units = text.split(|&byte| byte == SEPARATOR).map(unit_tokens);
    Ok(ready::write(&units.collect::<Result<Vec<_>>>()?.concat()))
}

fn unit_tokens(unit: &[u8]) -> Result<Vec<ReadyToken>> {
    let declarations = c11::parse(unit)?.into_iter();
    let typedefs = declarations.filter(|declared| declared.kind == c11::Kind::Typedef);
    let typedefs: HashSet<&[u8]> = typedefs.map(|declared| declared.name).collect();
    let lines = unit.split_inclusive(|&byte| byte == b'\n');
    let code = lines.filter(|line| !line.trim_ascii_start().starts_with(b"#"));
    let code = code.collect::<Vec<_>>().concat();

    let mut tokens = Vec::new();
    for lexeme in ready::lexemes(&code)? {
        let is_class = matches!(lexeme, b"identifier" | b"constant" | b"string" | b"WITHOUT_ELSE");
        let spellings: &[&[u8]] = match lexeme {
            _ if !is_class && ready::kind(SPELLINGS, lexeme).is_some() => &[lexeme],
            [.., b'"'] => &[b"string"],
            [b'0'..=b'9' | b'.', ..] | [.., b'\''] => &[b"constant"],
            _ if typedefs.contains(lexeme) => &[b"identifier", b"typedef name"],
            _ => &[b"identifier", b"ordinary identifier"],
        };
        for spelling in spellings {
            let kind = ready::kind(SPELLINGS, spelling).context("c11.y has renamed a token")?;
            tokens.push((kind, lexeme.len()));
        }
    }
    let parsed =
        Parser::new().parse_tokens(tokens.iter().map(|&(kind, length)| token(kind, length)));
    parsed.context("a block declares or hides a typedef name, which is not followed here")?;
    Ok(tokens)
}
