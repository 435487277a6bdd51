//! The symbol table, which the scanner fills.

use std::collections::HashMap;
use std::fmt;

/// A name's entry in the table, from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Id(pub usize);

#[derive(Debug, Default)]
pub struct Symbols {
    names: Vec<String>,
    ids: HashMap<String, Id>,
}

impl Symbols {
    pub fn intern(&mut self, name: &str) -> Id {
        *self.ids.entry(name.to_owned()).or_insert_with(|| {
            self.names.push(name.to_owned());
            Id(self.names.len())
        })
    }

    pub fn name(&self, id: Id) -> &str {
        &self.names[id.0 - 1]
    }

    pub fn ids(&self) -> impl Iterator<Item = Id> {
        (1..=self.names.len()).map(Id)
    }
}

impl fmt::Display for Id {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "id{}", self.0)
    }
}
