//! The words of a pattern that is only a list of words.

use regex_syntax::hir::{Class, Hir, HirKind};

const MOST_WORDS: usize = 2048;
const LONGEST_WORD: usize = 64;

/// A larger class is no way to spell a word.
const LARGEST_CLASS: usize = 3;

pub(super) const CASE_BIT: u8 = 0x20;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct Letter {
    /// In lower case, if either will do.
    pub byte: u8,
    pub either_case: bool,
}

pub(super) type Word = Vec<Letter>;

impl Letter {
    pub fn spellings(self) -> impl Iterator<Item = u8> {
        [self.byte].into_iter().chain(self.either_case.then_some(self.byte ^ CASE_BIT))
    }
}

/// All that `hir` matches, if that is a few short words. The depth of a pattern is limited.
pub(super) fn words(hir: &Hir) -> Option<Vec<Word>> {
    let mut found = Vec::new();
    match hir.kind() {
        HirKind::Empty => found.push(Word::new()),
        HirKind::Literal(literal) if literal.0.len() <= LONGEST_WORD => {
            found.push(exact(&literal.0))
        }
        HirKind::Class(class) => found = members(class)?,
        HirKind::Repetition(repeat) if repeat.min == 0 && repeat.max == Some(1) => {
            found = words(&repeat.sub)?;
            found.push(Word::new());
        }
        HirKind::Alternation(choices) => {
            for choice in choices {
                found.extend(words(choice).filter(|more| found.len() + more.len() <= MOST_WORDS)?);
            }
        }
        HirKind::Concat(parts) => {
            found.push(Word::new());
            for part in parts {
                let ends = words(part).filter(|ends| found.len() * ends.len() <= MOST_WORDS)?;
                let longer =
                    |start: &Word| ends.iter().map(|end| [&start[..], end].concat()).collect();
                found = found.iter().flat_map::<Vec<_>, _>(longer).collect();
                if found.iter().any(|word| word.len() > LONGEST_WORD) {
                    return None;
                }
            }
        }
        _ => return None,
    }
    Some(found)
}

fn exact(bytes: &[u8]) -> Word {
    bytes.iter().map(|&byte| Letter { byte, either_case: false }).collect()
}

fn members(class: &Class) -> Option<Vec<Word>> {
    let members: Vec<Vec<u8>> = match class {
        Class::Unicode(class) => {
            let characters = class.iter().flat_map(|range| range.start()..=range.end());
            characters.take(LARGEST_CLASS + 1).map(|member| member.to_string().into()).collect()
        }
        Class::Bytes(class) => {
            let bytes = class.iter().flat_map(|range| range.start()..=range.end());
            bytes.take(LARGEST_CLASS + 1).map(|byte| vec![byte]).collect()
        }
    };
    let word = |member: &Vec<u8>| match member[..] {
        [byte] if byte.is_ascii_alphabetic() && members.contains(&vec![byte ^ CASE_BIT]) => {
            byte.is_ascii_lowercase().then(|| vec![Letter { byte, either_case: true }])
        }
        _ => Some(exact(member)),
    };
    (members.len() <= LARGEST_CLASS).then(|| members.iter().filter_map(word).collect())
}
