//! `-W` settings: which warnings are shown, and which are errors.

use std::collections::BTreeMap;

use yy_common::diagnostic::{Diagnostic, Severity};
use yy_common::suggest::nearest;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Shown {
    ByDefault,
    WithAll,
    ByName,
}

const CATEGORIES: &[(&str, Shown)] = &[
    ("conflicts-sr", Shown::ByDefault),
    ("conflicts-rr", Shown::ByDefault),
    ("deprecated", Shown::ByDefault),
    ("other", Shown::ByDefault),
    ("cyclic", Shown::ByDefault),
    ("unused-token", Shown::ByDefault),
    ("precedence", Shown::WithAll),
    ("empty-rule", Shown::WithAll),
    ("midrule-values", Shown::WithAll),
    ("counterexamples", Shown::ByName),
    ("dangling-alias", Shown::ByName),
    ("yacc", Shown::ByName),
];

#[derive(Clone, Debug, Default)]
pub struct Warnings {
    shown: BTreeMap<&'static str, bool>,
    fatal: BTreeMap<&'static str, bool>,
    all_fatal: bool,
}

impl Warnings {
    /// Applies what follows one `-W`, such as `all,no-other` or `error=conflicts-sr`.
    pub fn set(&mut self, settings: &str) -> Result<(), String> {
        settings.split(',').try_for_each(|setting| self.set_one(setting.trim()))
    }

    fn set_one(&mut self, setting: &str) -> Result<(), String> {
        let (on, name) = setting.strip_prefix("no-").map_or((true, setting), |name| (false, name));
        if name == "error" {
            self.all_fatal = on;
        } else if let Some(name) = name.strip_prefix("error=") {
            for category in categories(name)? {
                self.fatal.insert(category, on);
                if on {
                    self.shown.insert(category, true);
                }
            }
        } else {
            let (on, name) = if name == "none" { (!on, "everything") } else { (on, name) };
            self.shown.extend(categories(name)?.into_iter().map(|category| (category, on)));
        }
        Ok(())
    }

    /// Whether warnings of this category are shown. One that is not listed counts as `other`.
    pub fn is_on(&self, category: &str) -> bool {
        let (category, shown) = listed(category);
        self.shown.get(category).copied().unwrap_or(shown == Shown::ByDefault)
    }

    /// The diagnostic as the user wants it: unchanged, made an error, or not at all.
    pub fn apply(&self, mut diagnostic: Diagnostic) -> Option<Diagnostic> {
        if diagnostic.severity != Severity::Warning {
            return Some(diagnostic);
        }
        let (category, _) = listed(diagnostic.category.unwrap_or("other"));
        if self.fatal.get(category).copied().unwrap_or(self.all_fatal) {
            diagnostic.severity = Severity::Error;
        }
        self.is_on(category).then_some(diagnostic)
    }
}

fn listed(category: &str) -> (&'static str, Shown) {
    let found = CATEGORIES.iter().find(|(name, _)| *name == category);
    found.copied().unwrap_or(("other", Shown::ByDefault))
}

fn categories(name: &str) -> Result<Vec<&'static str>, String> {
    let chosen = CATEGORIES.iter().filter(|&&(category, shown)| match name {
        "everything" => true,
        "all" => shown != Shown::ByName,
        "cex" => category == "counterexamples",
        _ => category == name,
    });
    let chosen: Vec<&str> = chosen.map(|&(category, _)| category).collect();
    if !chosen.is_empty() {
        return Ok(chosen);
    }
    let known: Vec<&str> = CATEGORIES.iter().map(|&(category, _)| category).collect();
    Err(match nearest(name, known.iter().copied()) {
        Some(near) => format!("there is no warning category `{name}`; did you mean `{near}`?"),
        None => format!("there is no warning category `{name}`; there are {}", known.join(", ")),
    })
}
