//! `ryacc GRAMMAR`

use std::path::PathBuf;

use yy_common::cli::{self, Outcome};
use yy_common::generated::Target;

use super::outputs::{OUTPUTS, Outputs};
use super::settings::Flags;

#[derive(Debug, clap::Args)]
pub(super) struct Arguments {
    /// The grammar file, or - for standard input
    #[arg(required = true)]
    grammar: Option<PathBuf>,
    /// Include the runtime, so that rustc alone compiles it
    #[arg(long)]
    standalone: bool,
    /// Supply the `main` that `run` does, if the file has none
    #[arg(long, help_heading = OUTPUTS)]
    main: bool,
    #[command(flatten)]
    outputs: Outputs,
    #[command(flatten)]
    flags: Flags,
}

impl Arguments {
    pub(super) fn execute(self) -> Outcome {
        let mut file = self.flags.load(self.grammar.as_ref().expect("clap requires it"))?;
        let analysis = file.analysis.as_ref();
        let options = analysis.map(|analysis| analysis.spec.options.clone()).unwrap_or_default();
        let path = self.outputs.parser(&options);
        let reports = self.outputs.reports(&mut file, true);
        let target = Target { standalone: self.standalone, supply_main: self.main };
        cli::write_code(file.translate(target), &path, reports)
    }
}
