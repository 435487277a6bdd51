//! `rlex run`

use yy_common::cli::Outcome;
use yy_common::cli::run::{Invocation, TARGET};

use super::settings::Flags;

/// Generate the scanner, compile it with rustc, and run it
#[derive(Debug, clap::Args)]
#[command(after_help = "\
rlex run words.l < input.txt
echo 'One two' | rlex run -i words.l    # our flags go before the file")]
pub(super) struct Arguments {
    #[command(flatten)]
    flags: Flags,
    #[command(flatten)]
    invocation: Invocation,
}

impl Arguments {
    pub(super) fn execute(self) -> Outcome {
        self.invocation.run(self.flags.load(self.invocation.file())?.translate(TARGET)?)
    }
}
