//! The flags that every subcommand takes.

use std::path::Path;

use yy_common::cli::headings::LIMITS;
use yy_common::cli::{Failure, WarningFlags};
use yy_common::files::DEFAULT_SIZE_LIMIT;

use super::lex_flags::LexFlags;
use crate::driver::{ScannerFile, Settings};

#[derive(Debug, clap::Args)]
pub(super) struct Flags {
    #[command(flatten)]
    options: LexFlags,
    #[command(flatten)]
    warnings: WarningFlags,
    /// Refuse a file larger than this
    #[arg(long, value_name = "BYTES", default_value_t = DEFAULT_SIZE_LIMIT, help_heading = LIMITS)]
    size_limit: u64,
}

impl Flags {
    pub(super) fn load(&self, path: &Path) -> Result<ScannerFile, Failure> {
        Ok(ScannerFile::load(path, &self.settings()?)?)
    }

    pub(super) fn settings(&self) -> Result<Settings, Failure> {
        let mut settings = Settings { size_limit: self.size_limit, ..Settings::default() };
        for option in &self.options.0 {
            settings.overrides.set(option).map_err(Failure::Usage)?;
        }
        self.warnings.apply_to(&mut settings.warnings)?;
        Ok(settings)
    }
}
