//! `--color`

use std::ffi::OsString;

use clap::builder::PossibleValue;
use clap::{Arg, ValueEnum};

use super::headings::MESSAGES;
use crate::report::Style;

pub(super) const FLAG: &str = "color";

/// None leaves it to the terminal and the environment.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct When(Option<Style>);

impl ValueEnum for When {
    fn value_variants<'a>() -> &'a [Self] {
        &[Self(None), Self(Some(Style::Coloured)), Self(Some(Style::Plain))]
    }

    /// The aliases are Bison's.
    fn to_possible_value(&self) -> Option<PossibleValue> {
        Some(match self.0 {
            None => PossibleValue::new("auto").alias("tty"),
            Some(Style::Coloured) => PossibleValue::new("always").alias("yes"),
            Some(Style::Plain) => PossibleValue::new("never").alias("no"),
        })
    }
}

impl When {
    /// For a command line that clap did not read to its end.
    pub(super) fn among(words: &[OsString]) -> Self {
        let mut values = words.iter().filter_map(|word| word.to_str()?.strip_prefix("--color"));
        let read = |value: &str| match value {
            "" => Some(Self(Some(Style::Coloured))),
            _ => Self::from_str(value.strip_prefix('=')?, false).ok(),
        };
        values.next_back().and_then(read).unwrap_or_default()
    }

    pub(super) fn apply(self) {
        if let Some(style) = self.0 {
            style.force();
        }
    }
}

/// The value is attached, since Bison's flag may stand bare before the file.
pub(super) fn flag() -> Arg {
    Arg::new(FLAG)
        .long(FLAG)
        .value_name("WHEN")
        .value_parser(clap::value_parser!(When))
        .num_args(0..=1)
        .require_equals(true)
        .default_missing_value("always")
        .help("Colour messages; the default is auto, on a terminal and without NO_COLOR")
        .help_heading(MESSAGES)
}
