//! From a file without code to the written scanner or parser.

use std::fs;
use std::process::Command;
use std::time::Duration;

use anyhow::{Context, Result};

use super::cargo::{Profile, our_command};
use super::trial::{Job, Trial};
use super::{grammars, scanners};
use crate::measures::Settings;
use crate::peers::run;

/// A kind of file, and the tools that read it.
pub struct Kind {
    pub file: &'static str,
    pub ours: &'static str,
    peer: &'static str,
    /// What `blank` is asked for.
    form: &'static str,
}

const GRAMMAR: Kind = Kind { file: "input.y", ours: "ryacc", peer: "bison", form: "grammar" };
pub const TYPED_GRAMMAR: Kind = Kind { form: "typed-grammar", ..GRAMMAR };
pub const SCANNER: Kind = Kind { file: "input.l", ours: "rlex", peer: "flex", form: "scanner" };

const PEER_LIMIT: Duration = Duration::from_secs(30);
const LARGE_BUDGET: Duration = Duration::from_secs(12);
const GROWTH_BUDGET: Duration = Duration::from_secs(2);

pub fn large_grammar(settings: &Settings<'_>) -> Result<Trial> {
    GRAMMAR.trial(&grammars::sql_like(grammars::LARGE), LARGE_BUDGET, settings)
}

pub fn large_scanner(settings: &Settings<'_>) -> Result<Trial> {
    SCANNER.trial(&scanners::tangled(), LARGE_BUDGET, settings)
}

pub fn grammar_of<const RULES: usize>(settings: &Settings<'_>) -> Result<Trial> {
    GRAMMAR.trial(&grammars::sql_like(RULES), GROWTH_BUDGET, settings)
}

pub fn scanner_of<const RULES: usize>(settings: &Settings<'_>) -> Result<Trial> {
    SCANNER.trial(&scanners::wordy(RULES), GROWTH_BUDGET, settings)
}

impl Kind {
    /// Writes `self.file`, from the user's own input or else from `usual`.
    pub fn write_input(&self, usual: &str, settings: &Settings<'_>) -> Result<()> {
        let (folder, original) = (&settings.folder, settings.folder.join("original"));
        match settings.input {
            Some(path) => fs::read(path)
                .and_then(|text| fs::write(&original, text))
                .with_context(|| format!("copying {}", path.display()))?,
            None => fs::write(&original, usual)?,
        }
        let mut blank = our_command("blank", Profile::Debug, folder)?;
        Ok(fs::write(folder.join(self.file), run(blank.arg(self.form).arg(original), folder)?)?)
    }

    fn trial(&self, usual: &str, budget: Duration, settings: &Settings<'_>) -> Result<Trial> {
        self.write_input(usual, settings)?;
        let folder = &settings.folder;
        let mut jobs = Vec::new();
        for profile in [Profile::Release, Profile::Debug] {
            let mut command = our_command(self.ours, profile, folder)?;
            command.args(["-o", "output.rs", self.file]);
            // We leave an unchanged file alone, which would spare us the writing.
            let output = folder.join("output.rs");
            let job = Job::ours(format!("{}, {}", self.ours, profile.name()), command);
            jobs.push(job.after(move |_| Ok(fs::write(&output, "")?)));
        }
        let mut peer = Command::new(self.peer);
        peer.args(["-o", "output.c", self.file]).current_dir(folder);
        jobs.push(Job::peer(self.peer, peer, PEER_LIMIT));
        Ok(Trial { jobs, budget })
    }
}
