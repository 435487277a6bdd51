//! `ryacc GRAMMAR`

use std::path::PathBuf;

use yy_common::cli::Outcome;
use yy_common::files::{self, Output};
use yy_common::generated::Target;

use super::outputs::Outputs;
use super::settings::Flags;

#[derive(Debug, clap::Args)]
pub(super) struct Arguments {
    /// The grammar file, or - for standard input
    #[arg(required = true)]
    grammar: Option<PathBuf>,
    /// Put the runtime inside the file, so that rustc alone compiles it
    #[arg(long)]
    standalone: bool,
    #[command(flatten)]
    outputs: Outputs,
    #[command(flatten)]
    flags: Flags,
}

impl Arguments {
    pub(super) fn execute(self) -> Outcome {
        let file = self.flags.load(self.grammar.as_ref().expect("clap requires it"))?;
        let analysis = file.analysis.as_ref();
        let options = analysis.map(|analysis| analysis.spec.options.clone()).unwrap_or_default();
        let path = self.outputs.parser(&options);
        // The reports are written despite errors: an unmet `%expect` is when they are needed.
        let mut outputs =
            analysis.map(|found| self.outputs.reports(found, true)).unwrap_or_default();
        let target = Target { standalone: self.standalone, supply_main: false };
        let mut report = match file.translate(target) {
            Ok(translation) => {
                outputs.extend(match files::is_stream(&path) {
                    true => vec![Output { path, text: translation.as_one_file() }],
                    false => translation.outputs(&path),
                });
                translation.report
            }
            Err(report) => report,
        };
        report.faults.extend(files::write_all(&outputs, &report.inputs).err());
        if report.has_errors() {
            return Err(report.into());
        }
        report.print();
        Ok(())
    }
}
