//! Cuts a file of helpers into items and methods. It relies on rustfmt's layout, and on there being
//! no blank line inside a function.

pub struct Piece {
    kind: Kind,
    /// Of the function, type or method, or of the type that a trait is implemented for.
    name: &'static str,
    text: &'static str,
    file: &'static str,
}

enum Kind {
    Item,
    TraitImpl,
    Method { header: &'static str },
}

pub fn of(file: &'static str) -> Vec<Piece> {
    let mut pieces = Vec::new();
    for text in items(file) {
        let Some(header) = text.lines().find(|line| !line.starts_with(['/', '#'])) else {
            continue;
        };
        if header.starts_with("use ") {
            continue;
        }
        if !header.starts_with("impl") {
            pieces.push(Piece { kind: Kind::Item, name: declared_name(header), text, file });
        } else if header.contains(" for ") {
            pieces.push(Piece {
                kind: Kind::TraitImpl,
                name: implemented_type(header),
                text,
                file,
            });
        } else {
            let body = text[header.len()..].trim_end_matches('}').trim_matches('\n');
            for text in body.split("\n\n") {
                let signature =
                    text.lines().find(|line| !line.trim_start().starts_with('/')).unwrap_or(text);
                pieces.push(Piece {
                    kind: Kind::Method { header },
                    name: declared_name(signature),
                    text,
                    file,
                });
            }
        }
    }
    pieces
}

/// A blank line ends an item if the next line is not indented.
fn items(file: &str) -> Vec<&str> {
    let ends =
        file.match_indices("\n\n").map(|(at, _)| at).filter(|&at| !file[at + 2..].starts_with(' '));
    let mut start = 0;
    ends.chain([file.len()])
        .map(|end| file[std::mem::replace(&mut start, end)..end].trim())
        .collect()
}

fn is_in_word(c: char) -> bool {
    c.is_alphanumeric() || c == '_'
}

fn declared_name(line: &str) -> &str {
    line.split(|c| !is_in_word(c))
        .find(|word| !["", "pub", "fn", "struct", "enum"].contains(word))
        .unwrap_or(line)
}

fn implemented_type(header: &str) -> &str {
    declared_name(header.trim_end_matches([' ', '{']).rsplit(' ').next().unwrap_or(header))
}

impl Piece {
    pub fn item_name(&self) -> Option<&'static str> {
        matches!(self.kind, Kind::Item).then_some(self.name)
    }

    pub fn is_named(&self, name: &str) -> bool {
        match self.kind {
            Kind::Item => name == self.name,
            Kind::TraitImpl => name.split_once("::").is_some_and(|(owner, method)| {
                owner == self.name && self.text.contains(&format!("fn {method}("))
            }),
            Kind::Method { header } => {
                name.split_once("::") == Some((implemented_type(header), self.name))
            }
        }
    }

    pub fn needs(&self, other: &Self) -> bool {
        let is_method_of =
            |name| matches!(self.kind, Kind::Method { header } if implemented_type(header) == name);
        match other.kind {
            // Few programs compare, so they ask for that.
            Kind::TraitImpl => self.is_named(other.name) && !other.text.contains("PartialEq"),
            Kind::Item => {
                let is_free =
                    |before: &str| !before.ends_with(['.', ':']) && !before.ends_with("fn ");
                let is_type = other.name.starts_with(char::is_uppercase);
                is_method_of(other.name)
                    || self.mentions(other.name, |before, after| {
                        is_free(before) && (is_type || after.starts_with('('))
                    })
            }
            Kind::Method { header } => {
                let owner = implemented_type(header);
                self.mentions(other.name, |before, after| match before.strip_suffix("::") {
                    Some(path) => {
                        path.ends_with(owner)
                            || path.ends_with("Self") && (is_method_of(owner) || self.name == owner)
                    }
                    None => {
                        before.ends_with('.') && after.starts_with('(') && self.file == other.file
                    }
                })
            }
        }
    }

    /// Whether the code has the word `name` at a place that `fits`, given the line before and after it.
    fn mentions(&self, name: &str, fits: impl Fn(&str, &str) -> bool) -> bool {
        self.text.lines().filter(|line| !line.trim_start().starts_with("//")).any(|line| {
            line.match_indices(name).any(|(at, _)| {
                let (before, after) = (&line[..at], &line[at + name.len()..]);
                !before.ends_with(is_in_word)
                    && !after.starts_with(is_in_word)
                    && fits(before, after)
            })
        })
    }

    fn header(&self) -> Option<&'static str> {
        match self.kind {
            Kind::Method { header } => Some(header),
            Kind::Item | Kind::TraitImpl => None,
        }
    }
}

/// With a blank line between items, and methods back in their `impl`.
pub fn joined<'piece>(pieces: impl Iterator<Item = &'piece Piece>) -> String {
    let pieces: Vec<&Piece> = pieces.collect();
    let groups = pieces.chunk_by(|one, next| one.header() == next.header()).map(|group| {
        let text = group.iter().map(|piece| piece.text).collect::<Vec<_>>().join("\n\n");
        match group[0].header() {
            Some(header) => format!("{header}\n{text}\n}}\n"),
            None => format!("{text}\n"),
        }
    });
    groups.collect::<Vec<_>>().join("\n")
}
