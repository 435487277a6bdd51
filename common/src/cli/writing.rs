//! Writes the files that a user has named, who may have named the wrong one.

use std::fs::File;
use std::io::Read;
use std::path::Path;

use super::Outcome;
use crate::fault::Fault;
use crate::files::{self, Input, Output};
use crate::report::Report;
use crate::translation::Translation;

pub const SCANNER_ENDINGS: [&str; 5] = ["l", "ll", "lex", "lpp", "flex"];
pub const GRAMMAR_ENDINGS: [&str; 5] = ["y", "yy", "yacc", "ypp", "bison"];
/// In bytes. A `%%` is looked for this far into a file.
const LONGEST_PROLOGUE: u64 = 1 << 20;

/// As [`files::write_all`], but no scanner or grammar is replaced, even one that was not read.
pub fn write(outputs: &[Output], inputs: &[Input]) -> Result<(), Fault> {
    let Some(Output { path, .. }) = outputs.iter().find(|output| is_spec(&output.path)) else {
        return files::write_all(outputs, inputs);
    };
    inputs.iter().try_for_each(|input| files::spare_input(path, &input.path))?;
    Err(Fault::new(format!("writing `{}` would overwrite a scanner or grammar", path.display()))
        .help("give the output another name, or remove that file first"))
}

/// Writes the code to `path`, together with the reports. Those are written despite errors: an unmet
/// `%expect` is when they are needed.
pub fn write_code(code: Result<Translation, Report>, path: &Path, reports: Vec<Output>) -> Outcome {
    let mut outputs = reports;
    let mut report = match code {
        Ok(translation) => {
            outputs.extend(match files::is_stream(path) {
                true => vec![Output { path: path.to_owned(), text: translation.as_one_file() }],
                false => translation.outputs(path),
            });
            translation.report
        }
        Err(report) => report,
    };
    report.faults.extend(write(&outputs, &report.inputs).err());
    super::conclude(report)
}

/// By its ending or by a line of `%%`, unless it is empty or one of ours.
fn is_spec(path: &Path) -> bool {
    let mut start = Vec::new();
    let mut read = || File::open(path)?.take(LONGEST_PROLOGUE).read_to_end(&mut start);
    if files::is_stream(path) || read().is_ok_and(|length| length == 0) {
        return false;
    }
    let Ok(real) = path.canonicalize() else { return false };
    let ending = real.extension().unwrap_or_default().to_ascii_lowercase();
    let mut lines = start.split(|byte| b"\r\n".contains(byte));
    real.is_file()
        && !start.starts_with(b"/* @generated")
        && (SCANNER_ENDINGS.iter().chain(&GRAMMAR_ENDINGS).any(|known| ending == *known)
            || lines.any(|line| line.trim_ascii() == b"%%"))
}
