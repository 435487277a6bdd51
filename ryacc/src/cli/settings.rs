//! The flags that every subcommand takes.

use std::path::Path;

use clap::Arg;
use clap::builder::{PossibleValuesParser, TypedValueParser};
use yy_common::cli::headings::{LIMITS, SETTINGS};
use yy_common::cli::{Failure, WarningFlags};
use yy_common::files::DEFAULT_SIZE_LIMIT;

use super::yacc_flags::YaccFlags;
use crate::driver::{GrammarFile, Settings, method_named};
use crate::interpret::Strategy;
use crate::spec::{Definition, Method};

#[derive(Debug, clap::Args)]
pub(super) struct Flags {
    #[arg(long, value_name = "M", value_parser = methods(), hide_possible_values = true)]
    #[arg(help = help(&method_names()), long_help = long_help(&method_names()))]
    method: Option<Choice>,
    /// Have the parser trace its steps on standard error
    #[arg(short = 't', long, help_heading = SETTINGS)]
    debug: bool,
    /// Set a %define; it wins over the file's own
    #[arg(short = 'D', long = "define", value_name = "NAME[=VALUE]")]
    #[arg(short_alias = 'F', alias = "force-define", help_heading = SETTINGS)]
    definitions: Vec<String>,
    #[command(flatten)]
    pub(super) warnings: WarningFlags,
    /// Refuse a file larger than this
    #[arg(long, value_name = "BYTES", default_value_t = DEFAULT_SIZE_LIMIT, help_heading = LIMITS)]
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

fn method_names() -> Vec<&'static str> {
    Method::ALL.iter().map(|method| method.name()).collect()
}

fn methods() -> impl TypedValueParser<Value = Choice> {
    PossibleValuesParser::new(method_names()).try_map(|name| method_named(&name).map(Choice::Table))
}

/// `--method` as `parse` takes it.
pub(super) fn with_backtrack(flag: Arg) -> Arg {
    let names = [method_names(), vec!["backtrack"]].concat();
    let choice = |name: String| method_named(&name).map_or(Choice::Backtrack, Choice::Table);
    flag.help(help(&names))
        .long_help(long_help(&names))
        .value_parser(PossibleValuesParser::new(names).map(choice))
}

fn help(methods: &[&str]) -> String {
    format!("Parse by {}", methods.join(", "))
}

fn long_help(methods: &[&str]) -> String {
    format!("{}, instead of %define lr.type or lalr", help(methods))
}

impl Flags {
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
        self.warnings.apply_to(&mut settings.overrides.warnings)?;
        Ok(GrammarFile::load(path, &settings)?)
    }
}
