//! `rlex SPEC`

use std::path::PathBuf;

use yy_common::cli::{self, Outcome};
use yy_common::generated::Target;

use super::settings::Flags;
use crate::spec::Options;

#[derive(Debug, clap::Args)]
pub(super) struct Arguments {
    /// The scanner file, or - for standard input
    #[arg(required = true)]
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
        let file = self.flags.load(self.spec.as_ref().expect("clap requires it"))?;
        let path = self.destination(file.analysis.as_ref().map(|analysis| &analysis.spec.options));
        let target = Target { standalone: self.standalone, supply_main: false };
        cli::write(file.translate(target)?, &path)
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
