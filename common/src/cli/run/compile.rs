//! From generated code to a program in the cache.

use std::env::consts::EXE_SUFFIX;
use std::fs;
use std::path::PathBuf;

use super::cache::{Cache, key};
use super::rustc::{MEND, Rustc, Verdict, pair};
use super::{messages, neighbours};
use crate::fault::Fault;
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
        runtime: crate::module::runtime_of_program(),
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
        sources.iter().try_for_each(|source| self.cache.write(&source.path, &source.text))?;
        neighbours::link(inputs, &folder);

        let mut command = self.rustc.command("program", &sources[0].path, &program);
        command.args(pair("--extern", "yy_runtime".as_ref(), &runtime));
        command.args(pair("--emit", "link,dep-info".as_ref(), &dependencies));
        // Lines already agree, so a new name makes messages and panics point into the user's file.
        command.args(pair("--remap-path-prefix", &folder, inputs[0].folder()));
        for (source, input) in sources.iter().zip(inputs) {
            command.args(pair("--remap-path-prefix", &source.path, input.source.name().as_ref()));
        }
        let messages = match self.rustc.compile(&mut command, &program, &self.cache)? {
            Verdict::Compiled(messages) => messages,
            Verdict::Rejected(messages) => return Ok(Compiled { program: None, messages }),
        };

        // The key does not cover other files, so a program that read any is never found again.
        let name = if neighbours::were_read(&dependencies, sources.len()) {
            super::cache::key(scratch.path())
        } else {
            self.cache.write(&said, &messages)?;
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
        self.cache.write(&source, &self.runtime)?;
        let mut command = self.rustc.command("yy_runtime", &source, &library);
        command.args(["--crate-type=rlib", "--cap-lints=allow"]);
        command.args(pair("--remap-path-prefix", scratch.path(), "".as_ref()));
        match self.rustc.compile(&mut command, &library, &self.cache)? {
            Verdict::Compiled(_) => self.cache.keep(&library, &name),
            Verdict::Rejected(messages) => Err(self.rustc.too_old().unwrap_or_else(|| {
                let reason = messages::as_rustc_shows(&messages);
                Fault::new(format!("rustc cannot compile the runtime\n{reason}")).help(MEND)
            })),
        }
    }
}
