//! The format strings of `printf` and `scanf`, read into their parts.

use std::iter::Peekable;
use std::str::Chars;

use crate::c::types::Rank;

#[derive(Debug, PartialEq)]
pub enum Part {
    Text(String),
    Directive(Directive),
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Directive {
    /// Any of `-+ #0` for `printf`, and `*` for `scanf`.
    pub flags: String,
    pub width: Option<Count>,
    pub precision: Option<Count>,
    /// What `hh`, `h`, `l` and their like ask for.
    pub rank: Option<Rank>,
    pub letter: char,
    /// What stands between the brackets of `%[...]`.
    pub set: String,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Count {
    Fixed(u16),
    /// `*`
    Argument,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Family {
    Print,
    Scan,
}

impl Directive {
    pub fn has(&self, flag: char) -> bool {
        self.flags.contains(flag)
    }
}

/// The error is the directive that could not be read.
pub fn parse(format: &str, family: Family) -> Result<Vec<Part>, String> {
    let mut parts = Vec::new();
    let mut rest = format.split('\0').next().unwrap_or(format).chars().peekable();
    while let Some(c) = rest.next() {
        let start = rest.clone();
        let text = match c {
            // glibc stops at a `%` that ends the format.
            '%' if family == Family::Print && rest.peek().is_none() => break,
            '%' => match directive(&mut rest, family) {
                Some(Directive { letter: '%', .. }) if family == Family::Print => "%".to_string(),
                Some(directive) if letters(family).contains(directive.letter) => {
                    parts.push(Part::Directive(directive));
                    continue;
                }
                found => {
                    let written: String =
                        start.clone().take(start.count() - rest.clone().count()).collect();
                    match found {
                        Some(found)
                            if family == Family::Print
                                && is_printed_as_written(&found, &written) =>
                        {
                            format!("%{written}")
                        }
                        _ => return Err(format!("%{written}")),
                    }
                }
            },
            _ => c.to_string(),
        };
        match parts.last_mut() {
            Some(Part::Text(before)) => before.push_str(&text),
            _ => parts.push(Part::Text(text)),
        }
    }
    Ok(parts)
}

fn letters(family: Family) -> &'static str {
    match family {
        Family::Print => "diuxXocsfFeEgG",
        Family::Scan => "diuxXocsfFeEgG[%",
    }
}

/// A `%` that was meant as itself, as in `"100%\n"`: glibc prints what it does not know.
fn is_printed_as_written(found: &Directive, written: &str) -> bool {
    let is_unknown =
        found.letter.is_ascii() && !found.letter.is_alphanumeric() && !"$*".contains(found.letter);
    is_unknown && written.strip_prefix([' ', '-', '+']).unwrap_or(written).len() == 1
}

fn directive(rest: &mut Peekable<Chars>, family: Family) -> Option<Directive> {
    let flags = if family == Family::Print { "-+ #0" } else { "*" };
    let mut found = Directive { flags: take(rest, |c| flags.contains(c)), ..Directive::default() };
    found.width = count(rest, family).ok()?;
    if family == Family::Print && rest.next_if_eq(&'.').is_some() {
        found.precision = count(rest, family).ok()?.or(Some(Count::Fixed(0)));
    }
    found.rank = match take(rest, |c| "hlzjt".contains(c)).as_str() {
        "" => None,
        "hh" => Some(Rank::Char),
        "h" => Some(Rank::Short),
        "l" | "ll" | "z" | "j" | "t" => Some(Rank::Long),
        _ => return None,
    };
    found.letter = rest.next()?;
    if found.letter == '[' && family == Family::Scan {
        found.set.extend(rest.next_if_eq(&'^'));
        found.set.extend(rest.next_if_eq(&']'));
        found.set.push_str(&take(rest, |c| c != ']'));
        rest.next()?;
    }
    let is_wide = found.rank.is_some() && "cs[".contains(found.letter);
    (!is_wide).then_some(found)
}

fn count(
    rest: &mut Peekable<Chars>,
    family: Family,
) -> Result<Option<Count>, std::num::ParseIntError> {
    if family == Family::Print && rest.next_if_eq(&'*').is_some() {
        return Ok(Some(Count::Argument));
    }
    match take(rest, |c| c.is_ascii_digit()).as_str() {
        "" => Ok(None),
        digits => Ok(Some(Count::Fixed(digits.parse()?))),
    }
}

fn take(rest: &mut Peekable<Chars>, accepts: impl Fn(char) -> bool) -> String {
    std::iter::from_fn(|| rest.next_if(|&c| accepts(c))).collect()
}
