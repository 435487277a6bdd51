//! Applies `name` or `name=value` to the options, whether it comes from the file or from outside.

use yy_common::diagnostic::Diagnostic;
use yy_common::source::Span;
use yy_common::suggest::nearest;

use super::option_table::{Effect, OPTIONS};
use super::options::Options;
use super::reader::Reader;

/// What command-line flags and the builder set. It wins over the file's own `%option`s.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Overrides {
    settings: Vec<String>,
}

impl Overrides {
    /// Takes one setting as `%option` does: `nodefault`, `token-limit=4096`.
    pub fn set(&mut self, setting: &str) -> Result<(), String> {
        apply(&mut Options::default(), setting)
            .map_err(|f| format!("{}; {}", f.message, f.help))?;
        self.settings.push(setting.to_owned());
        Ok(())
    }

    pub(crate) fn apply(&self, options: &mut Options) {
        for setting in &self.settings {
            apply(options, setting).expect("`set` has tried it");
        }
    }
}

#[derive(Debug)]
struct Fault {
    message: String,
    help: String,
    is_refusal: bool,
}

fn apply(options: &mut Options, setting: &str) -> Result<(), Fault> {
    let (name, value) = match setting.split_once('=') {
        Some((name, value)) => (name.trim(), Some(unquote(value.trim()))),
        None => (setting, None),
    };
    let fault = |message, help| Err(Fault { message, help, is_refusal: false });
    let Some((effect, on)) = look_up(name) else {
        return fault(format!("unknown option `{name}`"), suggestion(name));
    };
    match (effect, value) {
        (Effect::None(_), _) => {}
        (Effect::Refused(_), _) if !on => {}
        (Effect::Refused(help), _) => {
            let message = format!("option `{name}` is not supported");
            return Err(Fault { message, help: help.to_owned(), is_refusal: true });
        }
        (Effect::Flag(set), None) => set(options, on),
        (Effect::Flag(_), Some(_)) => {
            return fault(
                format!("option `{name}` takes no value"),
                format!("write `{name}` alone"),
            );
        }
        (Effect::Text(_) | Effect::Number(..), _) if !on => {
            return fault(
                format!("option `{}` cannot be turned off", &name[2..]),
                "remove it".into(),
            );
        }
        (Effect::Text(set), Some(text)) if !text.is_empty() => set(options, text),
        (Effect::Text(_), _) => {
            return fault(
                format!("option `{name}` needs a value"),
                format!("write `{name}=\"...\"`"),
            );
        }
        (Effect::Number(most, set), _) => {
            match value.and_then(|digits| digits.replace('_', "").parse().ok()) {
                Some(number) if (1..=most).contains(&number) => set(options, number),
                _ => {
                    let help = format!("write `{name}=N`, with N from 1 to {most}");
                    return fault(format!("option `{name}` needs a number"), help);
                }
            }
        }
    }
    Ok(())
}

fn unquote(value: &str) -> &str {
    value.strip_prefix('"').and_then(|inside| inside.strip_suffix('"')).unwrap_or(value)
}

/// Each leading `no` turns the option round.
pub fn look_up(name: &str) -> Option<(Effect, bool)> {
    let name = name.to_ascii_lowercase();
    let bare = name.trim_start_matches("no");
    let entry = OPTIONS.iter().find(|entry| entry.names.contains(&bare))?;
    Some((entry.effect, (name.len() - bare.len()).is_multiple_of(4)))
}

fn suggestion(name: &str) -> String {
    let names = OPTIONS.iter().flat_map(|entry| entry.names);
    let known: Vec<String> =
        names.flat_map(|name| [name.to_string(), format!("no{name}")]).collect();
    match nearest(name, known.iter().map(String::as_str)) {
        Some(near) => format!("did you mean `{near}`?"),
        None => "remove it; rlex knows the options of flex 2.6".to_owned(),
    }
}

impl Reader<'_> {
    /// The rest of an `%option` line.
    pub(super) fn option_line(&mut self, word: Span) {
        let mut written = vec![word];
        while self.next_in_list() {
            let span = self.take(setting_length(self.rest()));
            written.push(span);
            if let Err(fault) = apply(&mut self.spec.options, self.source.slice(span)) {
                let diagnostic = Diagnostic::error(span, fault.message).help(fault.help);
                if fault.is_refusal {
                    self.spec.refusals.push(diagnostic);
                } else {
                    self.report(diagnostic);
                }
            }
        }
        self.spec.option_lines.push(written);
    }
}

/// `line` may run on into the lines after it.
fn setting_length(line: &str) -> usize {
    let word = |text: &str| {
        text.find(|c: char| c.is_whitespace() || ",;=".contains(c)).unwrap_or(text.len())
    };
    let name = word(line);
    let is_blank = |c: char| c != '\n' && c.is_whitespace();
    let Some(value) = line[name..].trim_start_matches(is_blank).strip_prefix('=') else {
        return name;
    };
    let value = value.trim_start_matches(is_blank);
    let quoted = value
        .strip_prefix('"')
        .and_then(|inside| inside.find(['"', '\n']).filter(|&end| inside[end..].starts_with('"')));
    line.len() - value.len() + quoted.map_or_else(|| word(value), |inside| inside + 2)
}
