//! From generated code to a program in the cache.

use std::env::consts::EXE_SUFFIX;
use std::fs;
use std::path::{Path, PathBuf};

use super::cache::{Cache, key};
use super::rustc::{Rustc, call, pair};
use super::{messages, neighbours};
use crate::files::{self, Output};
use crate::report::Fault;
use crate::translation::Translation;

pub(super) struct Compiled {
    /// None if rustc found errors.
    pub program: Option<PathBuf>,
    /// What rustc said, as lines of JSON.
    pub messages: String,
}

pub(super) fn compile(translation: &Translation) -> Result<Compiled, Fault> {
    let compiler = Compiler {
        rustc: Rustc::find()?,
        cache: Cache::open()?,
        runtime: yy_runtime::bundle::source() + include_str!("quiet_pipe.rs.in"),
    };
    let names: Vec<&str> = translation.report.inputs.iter().map(|i| i.source.name()).collect();
    let texts: Vec<String> = translation.outputs("".as_ref()).into_iter().map(|o| o.text).collect();
    let key = key((&compiler.rustc, &compiler.runtime, names, texts));
    let program = compiler.cache.find(&format!("{key}{EXE_SUFFIX}"));
    let messages = compiler.cache.find(&format!("{key}.json"));
    match (program, messages.and_then(|path| fs::read_to_string(path).ok())) {
        (program @ Some(_), Some(messages)) => Ok(Compiled { program, messages }),
        _ => compiler.program(translation, &key),
    }
}

struct Compiler {
    rustc: Rustc,
    cache: Cache,
    runtime: String,
}

impl Compiler {
    fn program(&self, translation: &Translation, key: &str) -> Result<Compiled, Fault> {
        let runtime = self.runtime_library()?;
        self.cache.trim();
        let scratch = self.cache.scratch()?;
        let [folder, program, dependencies, said] =
            ["src", "program", "program.d", "messages"].map(|name| scratch.path().join(name));
        let inputs = &translation.report.inputs;
        let sources = translation.outputs(&folder.join("yy-main.rs"));
        fs::create_dir(&folder).map_err(|error| Fault::io("create", &folder, &error))?;
        files::write_all(&sources, inputs)?;
        neighbours::link(inputs, &folder);

        let mut command = self.rustc.command("program", &sources[0].path, &program);
        command.args(pair("--extern", "yy_runtime".as_ref(), &runtime));
        command.args(pair("--emit", "link,dep-info".as_ref(), &dependencies));
        // Lines already agree, so a new name makes messages and panics point into the user's file.
        command.args(pair("--remap-path-prefix", &folder, inputs[0].folder()));
        for (source, input) in sources.iter().zip(inputs) {
            command.args(pair("--remap-path-prefix", &source.path, input.source.name().as_ref()));
        }
        let output = call(&mut command)?;
        let mut messages = String::from_utf8_lossy(&output.stderr).into_owned();
        if !output.status.success() {
            messages += &format!("rustc ended with {}\n", output.status);
            return Ok(Compiled { program: None, messages });
        }

        // The key does not cover other files, so a program that read any is never found again.
        let name = if neighbours::were_read(&dependencies, sources.len()) {
            super::cache::key(scratch.path())
        } else {
            write(&said, &messages)?;
            self.cache.keep(&said, &format!("{key}.json"))?;
            key.to_owned()
        };
        let program = self.cache.keep(&program, &format!("{name}{EXE_SUFFIX}"))?;
        Ok(Compiled { program: Some(program), messages })
    }

    fn runtime_library(&self) -> Result<PathBuf, Fault> {
        let name = format!("libyy_runtime-{}.rlib", key((&self.rustc, &self.runtime)));
        if let Some(library) = self.cache.find(&name) {
            return Ok(library);
        }
        let scratch = self.cache.scratch()?;
        let [source, library] = ["yy_runtime.rs", &name].map(|name| scratch.path().join(name));
        write(&source, &self.runtime)?;
        let mut command = self.rustc.command("yy_runtime", &source, &library);
        command.args(["--crate-type=rlib", "--cap-lints=allow"]);
        let output = call(command.args(pair("--remap-path-prefix", scratch.path(), "".as_ref())))?;
        if !output.status.success() {
            let reason = messages::as_rustc_shows(&String::from_utf8_lossy(&output.stderr));
            let oldest = env!("CARGO_PKG_RUST_VERSION");
            return Err(Fault::new(format!("rustc cannot compile the runtime\n{reason}"))
                .help(format!("it needs Rust {oldest} or later")));
        }
        self.cache.keep(&library, &name)
    }
}

fn write(path: &Path, text: &str) -> Result<(), Fault> {
    files::write_all(&[Output { path: path.to_owned(), text: text.to_owned() }], &[])
}
