//! `rlex SPEC`

use std::io::{self, IsTerminal};
use std::path::{Path, PathBuf};

use yy_common::cli::{self, Failure, Outcome};
use yy_common::files::Output;
use yy_common::generated::Target;

use super::settings::Flags;
use crate::spec::Options;

const BACKUP_FILE: &str = "lex.backup";

#[derive(Debug, clap::Args)]
pub(super) struct Arguments {
    /// The scanner file, or - for standard input
    #[arg(required_unless_present_any = ["outfile", "stdout"])]
    spec: Option<PathBuf>,
    /// Write to FILE instead of lex_yy.rs
    #[arg(short, long = "output", alias = "outfile", value_name = "FILE")]
    outfile: Option<PathBuf>,
    /// Write to standard output
    #[arg(short = 't', long, conflicts_with = "outfile")]
    stdout: bool,
    /// Include the runtime, so that rustc alone compiles it
    #[arg(long)]
    standalone: bool,
    #[command(flatten)]
    flags: Flags,
}

impl Arguments {
    pub(super) fn execute(self) -> Outcome {
        if self.spec.is_none() && io::stdin().is_terminal() {
            return Err(Failure::Usage("name the scanner file, or - for standard input".into()));
        }
        let file = self.flags.load(self.spec.as_deref().unwrap_or(Path::new("-")))?;
        let path = self.destination(file.analysis.as_ref().map(|analysis| &analysis.spec.options));
        let target = Target { standalone: self.standalone, supply_main: false };
        let backup = file.backup_report().map(|text| Output { path: BACKUP_FILE.into(), text });
        // Unlike a grammar's reports, this one is no help with an error.
        let code = file.translate(target);
        let reports = Vec::from_iter(backup.filter(|_| code.is_ok()));
        cli::write_code(code, &path, reports)
    }

    /// The command line wins over the file.
    fn destination(&self, options: Option<&Options>) -> PathBuf {
        match (&self.outfile, options) {
            (Some(path), _) => path.clone(),
            _ if self.stdout => "-".into(),
            (_, Some(Options { stdout: true, .. })) => "-".into(),
            (_, Some(Options { outfile: Some(path), .. })) => path.into(),
            _ => "lex_yy.rs".into(),
        }
    }
}
