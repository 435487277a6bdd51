//! `rlex SPEC`

use std::io::{self, IsTerminal};
use std::path::{Path, PathBuf};

use yy_common::cli::{self, Failure, Outcome};
use yy_common::files::{self, Output};
use yy_common::generated::Target;
use yy_common::report::Fault;

use super::settings::Flags;
use crate::spec::Options;

const BACKUP_FILE: &str = "lex.backup";

#[derive(Debug, clap::Args)]
pub(super) struct Arguments {
    /// The scanner file, or - for standard input
    #[arg(required_unless_present_any = ["outfile", "stdout"])]
    spec: Option<PathBuf>,
    /// Write to FILE instead of lex_yy.rs
    #[arg(short, long, value_name = "FILE")]
    outfile: Option<PathBuf>,
    /// Write to standard output
    #[arg(short = 't', long, conflicts_with = "outfile")]
    stdout: bool,
    /// Put the runtime inside the file, so that rustc alone compiles it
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
        let translation = file.translate(target)?;
        if backup.is_some() && path == Path::new(BACKUP_FILE) {
            let fault = Fault::new(format!("two outputs would both be written to `{BACKUP_FILE}`"));
            return Err(translation.fail(fault.help("give the output another name")).into());
        }
        match files::write_all(backup.as_slice(), &translation.report.inputs) {
            Ok(()) => cli::write(translation, &path),
            Err(fault) => Err(translation.fail(fault).into()),
        }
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
