//! The flags of lex and flex. Each stands for an `%option`, and the last one given wins.

use clap::error::ErrorKind;
use clap::{Arg, ArgAction, ArgMatches, Command};
use yy_common::cli::headings::SETTINGS;

use crate::spec::{Effect, OPTIONS};

/// The settings that the flags stand for, `-D` among them, in the order given.
#[derive(Debug)]
pub(super) struct LexFlags(pub Vec<String>);

/// A letter, the option that is also its long name, and its line in `--help` if it has one.
const LETTERS: &[(char, &str, Option<&str>)] = &[
    ('i', "case-insensitive", Some("Ignore case in patterns")),
    ('s', "nodefault", Some("Make unmatched input an error")),
    ('d', "debug", Some("Have the scanner trace each match on standard error")),
    ('w', "nowarn", Some("Hide the warnings about patterns and declarations")),
    ('v', "verbose", Some("Show the size of the scanner on standard error")),
    ('n', "noverbose", Some("Do not show the size of the scanner")),
    ('b', "backup", Some("When generating, list the states that back up in lex.backup")),
    ('l', "lex-compat", Some("Read patterns as AT&T lex does")),
    ('X', "posix-compat", Some("Read ab{3} as (ab){3}; also --posix")),
    ('f', "full", Some("Do not compress tables; also -Cf, -CF and -F")),
    ('F', "fast", None),
    ('7', "7bit", None),
    ('8', "8bit", None),
    ('B', "batch", None),
    ('I', "interactive", None),
    ('L', "noline", None),
    ('P', "prefix", None),
    ('R', "reentrant", None),
    ('T', "trace", None),
    ('p', "perf-report", None),
    ('+', "c++", None),
];

/// `-C` takes its letters without a blank, so `-Cem` is read as a cluster of flags.
const TABLE_LETTERS: [&str; 4] = ["a", "e", "m", "r"];
/// The generating command has these as flags of its own.
const DESTINATIONS: [&str; 2] = ["stdout", "outfile"];
const DEFINE: &str = "option";
const SKELETON: &str = "skel";

/// Every option is a long flag, and so is its opposite where it has one.
fn long_names() -> impl Iterator<Item = (String, Effect)> {
    let options = OPTIONS.iter().flat_map(|entry| entry.names.iter().map(|n| (n, entry.effect)));
    options.filter(|(name, _)| !DESTINATIONS.contains(name)).flat_map(|(name, effect)| {
        [(name.to_string(), effect), (format!("no{name}"), Effect::Flag(|_, _| {}))]
    })
}

fn option_flag(name: String, effect: Effect) -> Arg {
    let flag = Arg::new(&name).long(&name).action(ArgAction::Append).default_missing_value("");
    let flag = match effect {
        Effect::Flag(_) => flag.num_args(0),
        Effect::Text(_) | Effect::Number(..) => flag.num_args(1),
        Effect::None(_) if name == "prefix" => flag.num_args(1),
        Effect::None(_) | Effect::Refused(_) => flag.num_args(0..=1).require_equals(true),
    };
    match LETTERS.iter().find(|(_, option, _)| *option == name) {
        Some(&(letter, _, Some(help))) => flag.short(letter).help(help).help_heading(SETTINGS),
        Some(&(letter, _, None)) if name == "prefix" => flag.short(letter).hide(true),
        Some(&(letter, _, None)) => flag.short(letter).num_args(0).require_equals(false).hide(true),
        None => flag.hide(true),
    }
}

fn idle_flag(name: &'static str) -> Arg {
    let letter = name.chars().next();
    Arg::new(name).short(letter).action(ArgAction::Count).hide(true)
}

impl clap::Args for LexFlags {
    fn augment_args(command: Command) -> Command {
        let define = Arg::new(DEFINE)
            .short('D')
            .long(DEFINE)
            .action(ArgAction::Append)
            .value_name("NAME[=VALUE]")
            .help("Set a %option, as --NAME[=VALUE] does; it wins over the file's own")
            .help_heading(SETTINGS);
        command
            .arg(define)
            .args(long_names().map(|(name, effect)| option_flag(name, effect)))
            .args(["c", "C"].map(idle_flag))
            .args(TABLE_LETTERS.map(|letter| idle_flag(letter).requires("C")))
            .arg(Arg::new(SKELETON).short('S').long(SKELETON).hide(true))
            .arg(Arg::new("?").short('?').action(ArgAction::Help).hide(true))
    }

    fn augment_args_for_update(command: Command) -> Command {
        Self::augment_args(command)
    }
}

impl clap::FromArgMatches for LexFlags {
    fn from_arg_matches(matches: &ArgMatches) -> Result<Self, clap::Error> {
        if matches.contains_id(SKELETON) {
            let message = "a skeleton is not supported: rlex writes Rust, so remove `-S`";
            return Err(clap::Error::raw(ErrorKind::InvalidValue, message));
        }
        let mut placed = Vec::new();
        for name in long_names().map(|(name, _)| name).chain([DEFINE.to_owned()]) {
            let values = matches.get_many::<String>(&name).into_iter().flatten();
            let settings = values.map(|value| match value.as_str() {
                _ if name == DEFINE => value.clone(),
                "" => name.clone(),
                _ => format!("{name}={value}"),
            });
            placed.extend(matches.indices_of(&name).into_iter().flatten().zip(settings));
        }
        placed.sort();
        Ok(Self(placed.into_iter().map(|(_, setting)| setting).collect()))
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), clap::Error> {
        Self::from_arg_matches(matches).map(|later| self.0.extend(later.0))
    }
}
