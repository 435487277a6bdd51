//! The flags that every subcommand takes.

use std::path::Path;

use yy_common::cli::Failure;
use yy_common::files::DEFAULT_SIZE_LIMIT;

use crate::driver::{GrammarFile, Settings};
use crate::spec::Definition;

#[derive(Debug, clap::Args)]
pub(super) struct Flags {
    /// Set a %define; it wins over the file's own
    #[arg(short = 'D', long = "define", value_name = "NAME[=VALUE]")]
    definitions: Vec<String>,
    /// Choose warnings: all, none, error, CATEGORY, no-CATEGORY, error=CATEGORY
    #[arg(short = 'W', long, value_name = "SETTING")]
    warnings: Vec<String>,
    /// Refuse a file larger than this
    #[arg(long, value_name = "BYTES", default_value_t = DEFAULT_SIZE_LIMIT)]
    size_limit: u64,
}

impl Flags {
    pub(super) fn load(&self, path: &Path) -> Result<GrammarFile, Failure> {
        let mut settings = Settings { size_limit: self.size_limit, ..Settings::default() };
        settings
            .overrides
            .definitions
            .extend(self.definitions.iter().map(|text| Definition::new(text)));
        for warnings in &self.warnings {
            settings.overrides.warnings.set(warnings).map_err(Failure::Usage)?;
        }
        Ok(GrammarFile::load(path, &settings)?)
    }
}
