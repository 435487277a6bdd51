//! The part of a `Builder` that is the same for scanners and grammars.

mod claims;
mod outcome;

use std::fs;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

pub use outcome::{Built, Error};

use crate::fault::Fault;
use crate::files::{self, Output};
use crate::generated::Target;
use crate::report::Report;
use crate::stack::{Depth, with_room};
use crate::translation::Translation;

/// One file to build, and where its code goes.
#[derive(Clone, Debug)]
pub struct Job {
    path: PathBuf,
    pub name: Option<String>,
    pub out_dir: Option<PathBuf>,
    pub standalone: bool,
    bad_settings: Vec<Fault>,
}

impl Job {
    pub fn new(path: &Path) -> Self {
        let path = path.to_owned();
        Self { path, name: None, out_dir: None, standalone: false, bad_settings: Vec::new() }
    }

    /// Keeps the fault of a setting for `run`, since a `Builder`'s setters cannot fail.
    pub fn note_setting(&mut self, outcome: Result<(), String>) {
        self.bad_settings.extend(outcome.err().map(Fault::new));
    }

    /// Translates the file, writes the code and speaks to Cargo. `options` tells two builds of one
    /// file apart.
    pub fn run(
        &self,
        options: &str,
        translate: impl FnOnce(&Path, Target) -> Result<Translation, Report> + Send,
    ) -> Result<Built, Error> {
        let translation = if self.bad_settings.is_empty() {
            let target = Target { standalone: self.standalone, supply_main: false };
            with_room(Depth::DEFAULT, || translate(&self.path, target))
        } else {
            Err(Report { inputs: Vec::new(), faults: self.bad_settings.clone() })
        };
        let report = translation.as_ref().map_or_else(|report| report, |done| &done.report);
        for input in &report.inputs {
            tell_cargo("rerun-if-changed", &input.path.to_string_lossy());
        }
        let translation = translation.map_err(|report| Error::new(&report))?;
        match self.write(&translation, options) {
            Ok(path) => {
                let warnings = translation.report.render_briefly();
                warnings.iter().for_each(|warning| tell_cargo("warning", warning));
                Ok(Built { path, warnings })
            }
            Err(fault) => Err(Error::new(&translation.fail(fault))),
        }
    }

    fn write(&self, translation: &Translation, options: &str) -> Result<PathBuf, Fault> {
        let out_dir = self.out_dir.clone().or_else(cargo_out_dir).ok_or_else(|| {
            Fault::new("there is no folder to write to, since `OUT_DIR` is not set")
                .help("call this from `build.rs`, or name a folder with `Builder::out_dir`")
        })?;
        let own_name = self.path.file_name().unwrap_or_default().to_string_lossy();
        let name = self.name.as_deref().unwrap_or(&own_name);
        if name.is_empty() || name.contains(['/', '\\']) {
            return Err(Fault::new(format!("`{name}` cannot name generated code"))
                .help("give `Builder::name` a file name without folders"));
        }
        let path = out_dir.join(format!("{name}.rs"));

        // Companions keep their names, so those of a renamed file need a folder of their own.
        let outputs = if self.name.is_some() && !translation.generated.companions.is_empty() {
            let inner = format!("{name}.d/{own_name}.rs");
            let mut outputs = translation.outputs(&out_dir.join(&inner));
            outputs.push(Output { path: path.clone(), text: format!("include!({inner:?});\n") });
            outputs
        } else {
            translation.outputs(&path)
        };
        let folder = outputs[0].path.parent().unwrap_or(&out_dir);
        fs::create_dir_all(folder).map_err(|error| Fault::io("create", folder, &error))?;
        claims::claim(&outputs, &self.path, &format!("{} {options}", self.standalone))?;
        files::write_all(&outputs, &translation.report.inputs)?;
        Ok(path)
    }
}

/// Writes a report beside the code, under its name with another extension.
pub fn write_beside(built: &Built, extension: &str, text: String) -> Result<(), Error> {
    let report = Output { path: built.path.with_extension(extension), text };
    files::write_all(&[report], &[]).map_err(|fault| Error::new(&fault.into()))
}

/// Fails the build with the report alone; a panic would bury it under a backtrace.
pub fn exit_on_error(result: Result<Built, Error>) {
    if let Err(error) = result {
        let _ = writeln!(io::stderr(), "{error}");
        std::process::exit(1);
    }
}

fn cargo_out_dir() -> Option<PathBuf> {
    std::env::var_os("OUT_DIR").map(PathBuf::from)
}

fn tell_cargo(key: &str, value: &str) {
    if cargo_out_dir().is_some() {
        for line in value.lines() {
            let _ = writeln!(io::stdout(), "cargo::{key}={line}");
        }
    }
}
