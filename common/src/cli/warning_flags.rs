//! `-W`

use super::headings::MESSAGES;
use super::{Failure, Outcome};
use crate::warnings::{Catalogue, Warnings};

#[derive(Debug, clap::Args)]
pub struct WarningFlags {
    /// Choose warnings: all, none, error, CATEGORY, no-CATEGORY, error=CATEGORY
    #[arg(short = 'W', long, value_name = "SETTING", help_heading = MESSAGES)]
    warnings: Vec<String>,
}

impl WarningFlags {
    /// Turns these warnings off, unless a `-W` asks for them.
    pub fn hide_by_default(&mut self, categories: &[&str]) {
        self.warnings.splice(..0, categories.iter().map(|category| format!("no-{category}")));
    }

    pub fn apply_to(&self, warnings: &mut Warnings<impl Catalogue>) -> Outcome {
        self.warnings.iter().try_for_each(|settings| warnings.set(settings)).map_err(Failure::Usage)
    }
}
