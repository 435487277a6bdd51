//! `-W` settings: which warnings are shown, and which are errors.

use std::collections::BTreeMap;
use std::marker::PhantomData;

use crate::diagnostic::{Diagnostic, Diagnostics, Severity};
use crate::suggest::nearest;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shown {
    ByDefault,
    WithAll,
    ByName,
}

/// The warnings of one generator.
pub trait Catalogue {
    /// Must include `other`, which stands for every warning that is not listed.
    const CATEGORIES: &[(&str, Shown)];
    /// Each short name, and the category it stands for.
    const ALIASES: &[(&str, &str)] = &[];
}

#[derive(Clone, Debug, Default)]
pub struct Warnings<C> {
    shown: BTreeMap<&'static str, bool>,
    fatal: BTreeMap<&'static str, bool>,
    all_fatal: bool,
    catalogue: PhantomData<C>,
}

impl<C: Catalogue> Warnings<C> {
    /// Applies what follows one `-W`, such as `all,no-other` or `error=conflicts-sr`.
    pub fn set(&mut self, settings: &str) -> Result<(), String> {
        settings.split(',').try_for_each(|setting| self.set_one(setting.trim()))
    }

    fn set_one(&mut self, setting: &str) -> Result<(), String> {
        let (on, name) = setting.strip_prefix("no-").map_or((true, setting), |name| (false, name));
        if name == "error" {
            self.all_fatal = on;
        } else if let Some(name) = name.strip_prefix("error=") {
            for category in Self::categories(name)? {
                self.fatal.insert(category, on);
                if on {
                    self.shown.insert(category, true);
                }
            }
        } else {
            let (on, name) = if name == "none" { (!on, "everything") } else { (on, name) };
            self.shown.extend(Self::categories(name)?.into_iter().map(|category| (category, on)));
        }
        Ok(())
    }

    /// Whether warnings of this category are shown. One that is not listed counts as `other`.
    pub fn is_on(&self, category: &str) -> bool {
        let (category, shown) = Self::listed(category);
        self.shown.get(category).copied().unwrap_or(shown == Shown::ByDefault)
    }

    /// The diagnostic as the user wants it: unchanged, made an error, or not at all.
    pub fn apply(&self, mut diagnostic: Diagnostic) -> Option<Diagnostic> {
        if diagnostic.severity != Severity::Warning {
            return Some(diagnostic);
        }
        let (category, _) = Self::listed(diagnostic.category.unwrap_or("other"));
        if self.fatal.get(category).copied().unwrap_or(self.all_fatal) {
            diagnostic.severity = Severity::Error;
        }
        self.is_on(category).then_some(diagnostic)
    }

    pub fn apply_to_all(&self, diagnostics: &mut Diagnostics) {
        let found = std::mem::take(diagnostics).into_sorted();
        diagnostics.extend(found.into_iter().filter_map(|diagnostic| self.apply(diagnostic)));
    }

    fn listed(category: &str) -> (&'static str, Shown) {
        let found = C::CATEGORIES.iter().find(|(name, _)| *name == category);
        found.copied().unwrap_or(("other", Shown::ByDefault))
    }

    fn categories(name: &str) -> Result<Vec<&'static str>, String> {
        let name = C::ALIASES.iter().find(|(alias, _)| *alias == name).map_or(name, |pair| pair.1);
        let chosen = C::CATEGORIES.iter().filter(|&&(category, shown)| match name {
            "everything" => true,
            "all" => shown != Shown::ByName,
            _ => category == name,
        });
        let chosen: Vec<&str> = chosen.map(|&(category, _)| category).collect();
        if !chosen.is_empty() {
            return Ok(chosen);
        }
        let known: Vec<&str> = C::CATEGORIES.iter().map(|&(category, _)| category).collect();
        Err(match nearest(name, known.iter().copied()) {
            Some(near) => format!("there is no warning category `{name}`; did you mean `{near}`?"),
            None => {
                format!("there is no warning category `{name}`; there are {}", known.join(", "))
            }
        })
    }
}
