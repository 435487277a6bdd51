//! The flags of yacc and Bison that have no effect here, or are refused.

use std::ffi::OsString;

use clap::error::ErrorKind;
use clap::{Arg, ArgAction, ArgMatches, Command};

#[derive(Debug)]
pub(super) struct YaccFlags;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Value {
    None,
    /// Only attached to the flag.
    Optional,
    Required,
}

struct Flag {
    letter: Option<char>,
    name: &'static str,
    value: Value,
    /// The reason, with a way out.
    refusal: Option<&'static str>,
}

const fn idle(letter: Option<char>, name: &'static str, value: Value) -> Flag {
    Flag { letter, name, value, refusal: None }
}

const fn refused(
    letter: Option<char>,
    name: &'static str,
    value: Value,
    why: &'static str,
) -> Flag {
    Flag { letter, name, value, refusal: Some(why) }
}

const ONLY_RUST: &str = "ryacc writes Rust, so remove it";
const REPORTS: &str = "use `-v` for a description of the states, or `-g` for a graph";

const FLAGS: &[Flag] = &[
    idle(Some('d'), "d", Value::None),
    idle(Some('H'), "header", Value::Optional),
    idle(None, "defines", Value::Optional),
    idle(Some('l'), "no-lines", Value::None),
    idle(Some('p'), "name-prefix", Value::Required),
    idle(Some('y'), "yacc", Value::None),
    idle(Some('k'), "token-table", Value::None),
    idle(Some('f'), "feature", Value::Optional),
    idle(Some('M'), "file-prefix-map", Value::Required),
    idle(None, "fixed-output-files", Value::None),
    idle(None, "locations", Value::None),
    idle(None, "style", Value::Required),
    refused(Some('L'), "language", Value::Required, ONLY_RUST),
    refused(Some('S'), "skeleton", Value::Required, ONLY_RUST),
    refused(Some('x'), "xml", Value::Optional, REPORTS),
    refused(None, "html", Value::Optional, "use `ryacc explain GRAMMAR --html FILE`"),
    refused(Some('u'), "update", Value::None, "ryacc never changes a grammar, so remove it"),
];

/// Turns `-vgFILE` into `-vg=FILE`. clap would read an optional value as more letters.
pub(super) fn attach_optional_value(argument: OsString) -> OsString {
    let Some(letters) = argument.to_str().and_then(|text| text.strip_prefix('-')) else {
        return argument;
    };
    let takes = |letter, value| FLAGS.iter().any(|f| f.letter == Some(letter) && f.value == value);
    let mut rest =
        letters.trim_start_matches(|c| "tv".contains(c) || takes(c, Value::None)).chars();
    let is_optional = rest.next().is_some_and(|c| c == 'g' || takes(c, Value::Optional));
    let value = rest.as_str();
    if !is_optional || value.is_empty() || value.starts_with('=') {
        return argument;
    }
    format!("-{}={value}", &letters[..letters.len() - value.len()]).into()
}

impl clap::Args for YaccFlags {
    fn augment_args(command: Command) -> Command {
        // A command's own flag wins over Bison's of the same name.
        let is_own = |name| command.get_arguments().any(|own| own.get_long() == Some(name));
        let flags: Vec<_> = FLAGS.iter().filter(|flag| !is_own(flag.name)).collect();
        command.args(flags.into_iter().map(|flag| {
            let long = Some(flag.name).filter(|name| name.len() > 1);
            let argument = Arg::new(flag.name).short(flag.letter).long(long).hide(true);
            let argument = argument.action(ArgAction::Append).default_missing_value("");
            match flag.value {
                Value::None => argument.num_args(0),
                Value::Optional => argument.num_args(0..=1).require_equals(true),
                Value::Required => argument.num_args(1),
            }
        }))
    }

    fn augment_args_for_update(command: Command) -> Command {
        Self::augment_args(command)
    }
}

impl clap::FromArgMatches for YaccFlags {
    fn from_arg_matches(matches: &ArgMatches) -> Result<Self, clap::Error> {
        let mut given =
            FLAGS.iter().filter(|flag| matches.try_contains_id(flag.name).unwrap_or(false));
        match given.find_map(|flag| Some((flag.name, flag.refusal?))) {
            Some((name, why)) => {
                let message = format!("`--{name}` is not supported: {why}");
                Err(clap::Error::raw(ErrorKind::InvalidValue, message))
            }
            None => Ok(Self),
        }
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), clap::Error> {
        Self::from_arg_matches(matches).map(drop)
    }
}
