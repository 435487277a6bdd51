//! Spells a pattern over characters as one over the bytes of UTF-8, for the peers in C.

use regex_syntax::hir::{Class, ClassUnicode, ClassUnicodeRange, Hir, HirKind};
use regex_syntax::utf8::{Utf8Sequence, Utf8Sequences};

#[derive(Clone, Copy, PartialEq)]
pub enum Dialect {
    Flex,
    Re2c,
}

impl Dialect {
    pub fn pattern(self, regex: &str) -> String {
        self.spell(&regex_syntax::parse(regex).expect("the rules are well formed"), false)
    }

    fn spell(self, pattern: &Hir, in_loop: bool) -> String {
        let each = |parts: &[Hir]| -> Vec<_> {
            parts.iter().map(|part| self.spell(part, in_loop)).collect()
        };
        match pattern.kind() {
            HirKind::Literal(bytes) => bytes.0.iter().map(|&b| self.class([(b, b)])).collect(),
            HirKind::Class(Class::Bytes(class)) => {
                self.class(class.iter().map(|range| (range.start(), range.end())))
            }
            HirKind::Class(Class::Unicode(class)) => self.characters(class, in_loop),
            HirKind::Capture(group) => self.spell(&group.sub, in_loop),
            HirKind::Concat(parts) => each(parts).concat(),
            HirKind::Alternation(parts) => format!("({})", each(parts).join("|")),
            HirKind::Repetition(repeated) => {
                let sign = match (repeated.min, repeated.max) {
                    (0, Some(1)) => '?',
                    (0, None) => '*',
                    (1, None) => '+',
                    _ => unimplemented!("counted repetition"),
                };
                format!("({}){sign}", self.spell(&repeated.sub, in_loop || sign != '?'))
            }
            HirKind::Empty | HirKind::Look(_) => unimplemented!("empty patterns and anchors"),
        }
    }

    /// A loop that takes all beyond ASCII need not decode it, and nobody would write it so in C.
    fn characters(self, class: &ClassUnicode, in_loop: bool) -> String {
        let mut left_out = ClassUnicode::new([ClassUnicodeRange::new('\u{80}', char::MAX)]);
        left_out.difference(class);
        if in_loop && left_out.ranges().is_empty() {
            let byte = |end: char| if end.is_ascii() { end as u8 } else { u8::MAX };
            let ranges =
                class.iter().map(|range| (byte(range.start()).min(0x80), byte(range.end())));
            return self.class(ranges);
        }
        let sequences = class.iter().flat_map(|each| Utf8Sequences::new(each.start(), each.end()));
        self.tree(&sequences.collect::<Vec<_>>(), 0)
    }

    /// Shares the first bytes of the sequences, which keeps flex within its limit of NFA states.
    fn tree(self, sequences: &[Utf8Sequence], depth: usize) -> String {
        let range = |sequence: &Utf8Sequence| {
            let range = sequence.as_slice()[depth];
            (range.start, range.end)
        };
        let (ending, longer): (Vec<_>, Vec<_>) =
            sequences.iter().partition(|sequence| sequence.len() == depth + 1);
        let last_bytes = (!ending.is_empty()).then(|| self.class(ending.iter().map(range)));
        let branches = longer
            .chunk_by(|a, b| range(a) == range(b))
            .map(|alike| self.class([range(&alike[0])]) + &self.tree(alike, depth + 1));
        format!("({})", last_bytes.into_iter().chain(branches).collect::<Vec<_>>().join("|"))
    }

    /// NUL is left out for re2c, where it ends the scan.
    fn class(self, ranges: impl IntoIterator<Item = (u8, u8)>) -> String {
        let lowest = u8::from(self == Self::Re2c);
        let spell = |(start, end): (u8, u8)| format!("\\x{:02x}-\\x{end:02x}", start.max(lowest));
        format!("[{}]", ranges.into_iter().map(spell).collect::<String>())
    }
}
