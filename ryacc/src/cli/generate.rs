//! `ryacc GRAMMAR`

use std::path::PathBuf;

use yy_common::cli::{self, Outcome};
use yy_common::generated::Target;

use super::settings::Flags;
use crate::spec::Options;

#[derive(Debug, clap::Args)]
pub(super) struct Arguments {
    /// The grammar file, or - for standard input
    #[arg(required = true)]
    grammar: Option<PathBuf>,
    /// Write to FILE instead of y_tab.rs; the code of a %scanner goes beside it
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// Put the runtime inside the file, so that rustc alone compiles it
    #[arg(long)]
    standalone: bool,
    #[command(flatten)]
    flags: Flags,
}

impl Arguments {
    pub(super) fn execute(self) -> Outcome {
        let file = self.flags.load(self.grammar.as_ref().expect("clap requires it"))?;
        let path = self.destination(file.analysis.as_ref().map(|analysis| &analysis.spec.options));
        let target = Target { standalone: self.standalone, supply_main: false };
        cli::write(file.translate(target)?, &path)
    }

    /// The command line wins over the file.
    fn destination(&self, options: Option<&Options>) -> PathBuf {
        match (&self.output, options) {
            (Some(path), _) => path.clone(),
            (_, Some(Options { output: Some(path), .. })) => path.into(),
            (_, Some(Options { file_prefix: Some(prefix), .. })) => {
                format!("{prefix}_tab.rs").into()
            }
            _ => "y_tab.rs".into(),
        }
    }
}
