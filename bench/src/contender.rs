//! The programs that are timed.

use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

use anyhow::{Context, Result, bail};

use crate::peers::{Flags, Missing, Peer};
use crate::sample::Sample;

pub struct Contender {
    pub name: &'static str,
    program: Program,
}

/// Each returns the checksum of its input.
enum Program {
    OnBytes(fn(&[u8]) -> u64),
    OnText(fn(&str) -> u64),
    InC(Peer),
    /// Starts the clock itself, after it has prepared its input.
    SelfTimed(fn(&[u8]) -> Sample),
    /// Needs the feature of this name.
    NotBuilt(&'static str),
}

impl Contender {
    pub fn on_bytes(name: &'static str, work: fn(&[u8]) -> u64) -> Self {
        Self { name, program: Program::OnBytes(work) }
    }

    /// The input is checked for UTF-8 before the clock starts.
    pub fn on_text(name: &'static str, work: fn(&str) -> u64) -> Self {
        Self { name, program: Program::OnText(work) }
    }

    pub fn self_timed(name: &'static str, work: fn(&[u8]) -> Sample) -> Self {
        Self { name, program: Program::SelfTimed(work) }
    }

    #[cfg_attr(feature = "peer-parsers", expect(dead_code))]
    pub fn not_built(name: &'static str, feature: &'static str) -> Self {
        Self { name, program: Program::NotBuilt(feature) }
    }

    pub fn in_c(name: &'static str, peer: Peer) -> Self {
        Self { name, program: Program::InC(peer) }
    }

    /// Returns a runner for each way to build this contender. Peers in C are built in `folder`.
    pub fn builds(&self, workload: &str, folder: &Path) -> Result<Vec<Runner>> {
        let name = self.name;
        if let Program::NotBuilt(feature) = self.program {
            Err(Missing(format!("the feature `{feature}`")))?;
        }
        let Program::InC(peer) = &self.program else {
            let arguments = ["--once", workload, name].map(Into::into).into();
            return Ok(vec![Runner {
                name,
                flags: None,
                executable: env::current_exe()?,
                arguments,
            }]);
        };
        let build = |flags| {
            let folder = folder.join(format!("{name}{flags}").replace([' ', ','], ""));
            let executable = peer.build(flags, &folder)?;
            Ok(Runner { name, flags: Some(flags), executable, arguments: Vec::new() })
        };
        peer.flags_to_try().map(build).collect()
    }

    pub fn sample_here(&self, input: &Path) -> Result<Sample> {
        let bytes = fs::read(input).with_context(|| format!("reading {}", input.display()))?;
        Ok(match self.program {
            Program::OnBytes(work) => Sample::of(|| work(&bytes)),
            Program::OnText(work) => {
                let text = str::from_utf8(&bytes)?;
                Sample::of(|| work(text))
            }
            Program::SelfTimed(work) => work(&bytes),
            Program::NotBuilt(feature) => bail!("{} needs the feature `{feature}`", self.name),
            Program::InC(_) => bail!("{} is a program of its own", self.name),
        })
    }
}

/// A contender that is ready to run.
pub struct Runner {
    pub name: &'static str,
    pub flags: Option<Flags>,
    executable: PathBuf,
    arguments: Vec<OsString>,
}

impl Runner {
    pub fn sample(&self, input: &Path) -> Result<Sample> {
        let mut command = Command::new(&self.executable);
        command.args(&self.arguments).arg(input).stdin(fs::File::open(input)?);
        Sample::from_process(&mut command).with_context(|| format!("running {}", self.name))
    }
}
