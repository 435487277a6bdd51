//! Sets of characters: `[…]`, `.`, and letters whose case is ignored.

use regex_syntax::hir::{Class, ClassBytes, ClassBytesRange, ClassUnicode, ClassUnicodeRange, Hir};
use yy_common::diagnostic::Diagnostic;
use yy_common::source::Span;

use super::escape::{Place, Unit};
use super::lexer::Lexer;
use super::{Encoding, Fallible, Habit, fault};

const POSIX_CLASSES: [(&str, &[(char, char)]); 12] = [
    ("alnum", &[('0', '9'), ('A', 'Z'), ('a', 'z')]),
    ("alpha", &[('A', 'Z'), ('a', 'z')]),
    ("blank", &[('\t', '\t'), (' ', ' ')]),
    ("cntrl", &[('\0', '\x1f'), ('\x7f', '\x7f')]),
    ("digit", &[('0', '9')]),
    ("graph", &[('!', '~')]),
    ("lower", &[('a', 'z')]),
    ("print", &[(' ', '~')]),
    ("punct", &[('!', '/'), (':', '@'), ('[', '`'), ('{', '~')]),
    ("space", &[('\t', '\r'), (' ', ' ')]),
    ("upper", &[('A', 'Z')]),
    ("xdigit", &[('0', '9'), ('A', 'F'), ('a', 'f')]),
];

pub(super) fn range(first: char, last: char) -> ClassUnicode {
    ClassUnicode::new([ClassUnicodeRange::new(first, last)])
}

pub(super) fn to_hir(set: ClassUnicode, encoding: Encoding) -> Hir {
    Hir::class(match encoding {
        Encoding::Utf8 => Class::Unicode(set),
        Encoding::Bytes => {
            let bytes = set.iter().filter_map(|range| {
                let last = u8::try_from(range.end()).unwrap_or(u8::MAX);
                Some(ClassBytesRange::new(u8::try_from(range.start()).ok()?, last))
            });
            Class::Bytes(ClassBytes::new(bytes))
        }
    })
}

/// The name in a `[:name:]` that begins `text`.
fn posix_name(text: &str) -> Option<&str> {
    let inside = text.strip_prefix("[:")?;
    let (name, after) =
        inside.split_at(inside.find(|c: char| !c.is_ascii_alphabetic() && c != '^')?);
    (!name.is_empty() && after.starts_with(":]")).then_some(name)
}

impl Lexer<'_> {
    /// The members that `unit` stands for: one, or in a scanner of bytes up to four.
    pub(super) fn members(&self, unit: &Unit) -> Vec<char> {
        match (unit, self.encoding) {
            (Unit::Character(c), Encoding::Utf8) => vec![*c],
            (Unit::Character(c), Encoding::Bytes) => {
                c.to_string().bytes().map(char::from).collect()
            }
            (Unit::Byte(byte), _) => vec![char::from(*byte)],
            (Unit::Property(_), _) => Vec::new(),
        }
    }

    pub(super) fn single(&self, member: char) -> Hir {
        if member.is_ascii() && !(self.flags.ignore_case && member.is_ascii_alphabetic()) {
            return Hir::literal([member as u8]);
        }
        to_hir(self.folded(member, member), self.encoding)
    }

    /// A range, in both cases if case is ignored. As in flex, an ASCII range is taken as written
    /// unless both its ends are letters of one case.
    fn folded(&self, first: char, last: char) -> ClassUnicode {
        let mut set = range(first, last);
        if !self.flags.ignore_case {
            return set;
        }
        if is_of_one_case(first, last) {
            set.case_fold_simple();
            if self.encoding == Encoding::Bytes {
                set.intersect(&range('\0', '\x7f'));
            }
        } else if self.encoding == Encoding::Utf8 && !last.is_ascii() {
            // The Kelvin sign must not bring in `k`, which would change what ASCII input matches.
            let mut beyond_ascii = set.clone();
            beyond_ascii.case_fold_simple();
            beyond_ascii.difference(&range('\0', '\x7f'));
            set.union(&beyond_ascii);
        }
        set
    }

    /// Folding visits each character, so a range is folded once, and that counts as expansion.
    fn class_range(&mut self, first: char, last: char) -> Fallible<ClassUnicode> {
        const CHARACTERS_PER_BYTE: usize = 16;
        if !self.flags.ignore_case || last.is_ascii() {
            return Ok(self.folded(first, last));
        }
        if !self.folded_ranges.contains_key(&(first, last)) {
            self.spend((last as usize - first as usize) / CHARACTERS_PER_BYTE)?;
            self.folded_ranges.insert((first, last), self.folded(first, last));
        }
        Ok(self.folded_ranges[&(first, last)].clone())
    }

    /// After the `[` at `open`.
    pub(super) fn class(&mut self, open: usize) -> Fallible<ClassUnicode> {
        let is_bare_posix = posix_name(&self.source.text()[open..]).is_some();
        let negated = self.cursor.eat("^");
        let first_item = self.cursor.offset();
        let mut ranges = Vec::new();
        while self.cursor.offset() == first_item || !self.cursor.eat("]") {
            ranges.extend(self.class_item(open)?.iter());
        }
        if is_bare_posix {
            self.notice(open, Habit::BarePosixClass);
        }
        let mut set = ClassUnicode::new(ranges);
        if negated {
            set.negate();
        }
        Ok(set)
    }

    fn class_unit(&mut self, open: usize) -> Fallible<Unit> {
        match self.cursor.take() {
            None | Some('\n') => {
                let help = "close it with `]`; to match a bracket, write `\"[\"`";
                fault(Span::new(open, open + 1), "this class is never closed", help)
            }
            Some(first) => self.unit(first, Place::Class),
        }
    }

    fn class_item(&mut self, open: usize) -> Fallible<ClassUnicode> {
        let start = self.cursor.offset();
        if let Some(name) = posix_name(self.cursor.rest) {
            self.cursor.skip(name.len() + 4);
            return self.posix_class(name, self.cursor.since(start));
        }
        let mut members = match self.class_unit(open)? {
            Unit::Property(set) => return Ok(set),
            unit => self.members(&unit),
        };
        let mut set = ClassUnicode::empty();
        if !self.cursor.rest.starts_with("-]") && self.cursor.eat("-") {
            let unit = self.class_unit(open)?;
            let ends = self.members(&unit);
            let span = self.cursor.since(start);
            let help =
                "put the lower end first; to match a `-`, write it last in the class or as `\\-`";
            let (Some(first), Some((&last, after))) = (members.pop(), ends.split_first()) else {
                return fault(span, "a range cannot end in a property", help);
            };
            if first > last {
                return fault(
                    span,
                    format!("the range `{}` runs backwards", self.source.slice(span)),
                    help,
                );
            }
            set = self.class_range(first, last)?;
            if self.flags.ignore_case && !is_of_one_case(first, last) && !has_both_cases(&set) {
                self.notice(start, Habit::MixedCaseRange);
            }
            members.extend(after);
        }
        for member in members {
            set.union(&self.folded(member, member));
        }
        Ok(set)
    }

    fn posix_class(&self, written: &str, span: Span) -> Fallible<ClassUnicode> {
        let name = written.strip_prefix('^').unwrap_or(written).to_ascii_lowercase();
        let negated = written.starts_with('^');
        let is_folded = self.flags.ignore_case && (name == "lower" || name == "upper");
        let wanted = if is_folded { "alpha" } else { &name };
        let Some((_, ranges)) = POSIX_CLASSES.iter().find(|(known, _)| *known == wanted) else {
            let known = POSIX_CLASSES.map(|(name, _)| name);
            let error = Diagnostic::error(span, format!("unknown character class `[:{written}:]`"));
            return Err(Box::new(error.suggest(
                &name,
                known,
                format!("the classes are {}", known.join(", ")),
            )));
        };
        if is_folded && negated {
            return fault(
                span,
                format!("`[:{written}:]` has no meaning where case is ignored"),
                "write `[:^alpha:]`",
            );
        }
        let mut set = ClassUnicode::new(
            ranges.iter().map(|&(first, last)| ClassUnicodeRange::new(first, last)),
        );
        if negated {
            set.negate();
        }
        Ok(set)
    }
}

fn is_of_one_case(first: char, last: char) -> bool {
    first.is_ascii_alphabetic()
        && last.is_ascii_alphabetic()
        && first.is_lowercase() == last.is_lowercase()
}

/// Whether each ASCII letter in the set is there in both cases.
fn has_both_cases(set: &ClassUnicode) -> bool {
    let has = |c: char| set.iter().any(|range| (range.start()..=range.end()).contains(&c));
    ('a'..='z').all(|letter| has(letter) == has(letter.to_ascii_uppercase()))
}
