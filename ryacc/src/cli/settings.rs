//! The flags that every subcommand takes.

use std::path::Path;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use yy_common::cli::Failure;
use yy_common::files::DEFAULT_SIZE_LIMIT;

use super::yacc_flags::YaccFlags;
use crate::driver::{GrammarFile, Settings, method_named};
use crate::interpret::Strategy;
use crate::spec::{Definition, Method};

#[derive(Debug, clap::Args)]
pub(super) struct Flags {
    /// How the tables are made; it wins over %define lr.type
    #[arg(long, value_parser = methods())]
    method: Option<Choice>,
    /// Have the parser trace its steps on standard error
    #[arg(short = 't', long)]
    debug: bool,
    /// Set a %define; it wins over the file's own
    #[arg(short = 'D', long = "define", value_name = "NAME[=VALUE]")]
    #[arg(short_alias = 'F', alias = "force-define")]
    definitions: Vec<String>,
    /// Choose warnings: all, none, error, CATEGORY, no-CATEGORY, error=CATEGORY
    #[arg(short = 'W', long, value_name = "SETTING")]
    warnings: Vec<String>,
    /// Refuse a file larger than this
    #[arg(long, value_name = "BYTES", default_value_t = DEFAULT_SIZE_LIMIT)]
    pub(super) size_limit: u64,
    #[command(flatten)]
    _others: YaccFlags,
}

/// A value of `--method`.
#[derive(Clone, Copy, Debug)]
pub(super) enum Choice {
    Table(Method),
    Backtrack,
}

fn methods() -> impl TypedValueParser<Value = Choice> {
    let names = Method::ALL.iter().map(|method| method.name());
    PossibleValuesParser::new(names).try_map(|name| method_named(&name).map(Choice::Table))
}

pub(super) fn methods_and_backtrack() -> impl TypedValueParser<Value = Choice> {
    let names = Method::ALL.iter().map(|method| method.name()).chain(["backtrack"]);
    PossibleValuesParser::new(names)
        .map(|name| method_named(&name).map_or(Choice::Backtrack, Choice::Table))
}

impl Flags {
    /// Turns these warnings off, unless a `-W` asks for them.
    pub(super) fn hide_by_default(&mut self, categories: &[&str]) {
        self.warnings.splice(..0, categories.iter().map(|category| format!("no-{category}")));
    }

    pub(super) fn strategy(&self) -> Strategy {
        match self.method {
            Some(Choice::Backtrack) => Strategy::Backtrack,
            _ => Strategy::Table,
        }
    }

    pub(super) fn load(&self, path: &Path) -> Result<GrammarFile, Failure> {
        let mut settings = Settings { size_limit: self.size_limit, ..Settings::default() };
        match self.method {
            Some(Choice::Table(method)) => settings.overrides.method = Some(method),
            // Backtracking uses no table, so no conflict concerns it.
            Some(Choice::Backtrack) => {
                settings.overrides.method = Some(Method::Ll1);
                settings.overrides.warnings.set("no-conflicts-ll").map_err(Failure::Usage)?;
            }
            None => {}
        }
        settings.overrides.definitions.extend(self.debug.then(|| Definition::new("parse.trace")));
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
