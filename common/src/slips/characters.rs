//! The characters that typesetting puts in place of those that were typed.

use crate::diagnostic::Diagnostic;
use crate::source::Span;

#[derive(Clone, Debug)]
pub struct LookAlike {
    pub span: Span,
    pub typed: char,
    /// Empty for a character that cannot be seen.
    pub plain: String,
    name: &'static str,
}

impl LookAlike {
    pub fn new(offset: usize, typed: char) -> Option<Self> {
        let full_width;
        let (plain, name) = match typed {
            '\0'..='\x7f' => return None,
            '“' | '”' | '„' | '‟' | '″' => ("\"", "typographic quote"),
            '‘' | '’' | '‚' | '‛' | '′' | 'ʹ' | 'ʼ' | '´' => {
                ("'", "typographic quote")
            }
            '‐'..='―' => ("-", "typographic dash"),
            '−' => ("-", "typographic minus sign"),
            '∗' | '⁎' => ("*", "typographic asterisk"),
            'ˆ' | '˄' => ("^", "typographic caret"),
            '∣' | '│' | '¦' | 'ǀ' | '⏐' => ("|", "typographic bar"),
            '∼' | '˜' => ("~", "typographic tilde"),
            '⁄' | '∕' => ("/", "typographic slash"),
            '∖' => ("\\", "typographic backslash"),
            '∶' => (":", "typographic colon"),
            '⟨' | '\u{2329}' => ("<", "typographic bracket"),
            '⟩' | '\u{232a}' => (">", "typographic bracket"),
            'ﬀ' => ("ff", "ligature"),
            'ﬁ' => ("fi", "ligature"),
            'ﬂ' => ("fl", "ligature"),
            'ﬃ' => ("ffi", "ligature"),
            'ﬄ' => ("ffl", "ligature"),
            '\u{a0}' | '\u{202f}' | '\u{2007}' => (" ", "no-break space"),
            '\u{2000}'..='\u{200a}' | '\u{205f}' | '\u{3000}' => (" ", "typographic space"),
            '\u{ad}' => ("", "soft hyphen"),
            '\u{200b}' | '\u{2060}' => ("", "zero-width space"),
            '\u{200c}' | '\u{200d}' => ("", "zero-width joiner"),
            '\u{200e}' | '\u{200f}' => ("", "direction mark"),
            '\u{feff}' => ("", "byte-order mark"),
            '！'..='～' => {
                full_width = char::from_u32(u32::from(typed) - 0xFEE0)?.to_string();
                (full_width.as_str(), "full-width character")
            }
            _ => return None,
        };
        let span = Span::new(offset, offset + typed.len_utf8());
        Some(Self { span, typed, plain: plain.to_owned(), name })
    }

    /// Those in `text[within]`.
    pub fn all(text: &str, within: Span) -> impl Iterator<Item = Self> {
        let characters = text[within.range()].char_indices();
        characters.filter_map(move |(offset, typed)| Self::new(within.start + offset, typed))
    }

    pub fn is_quote(&self) -> bool {
        matches!(self.plain.as_str(), "\"" | "'")
    }

    /// These come from an input method, and no typesetter puts them between plain quotes.
    pub fn is_full_width(&self) -> bool {
        matches!(self.typed, '！'..='～' | '\u{3000}')
    }

    pub(super) fn doubt(&self, category: &'static str) -> Diagnostic {
        let message = format!("this {} is matched as a character", self.name);
        Diagnostic::warning(self.span, message).help(self.way_out()).category(category)
    }

    pub(super) fn read_as(self, plain: &str) -> Self {
        Self { plain: plain.to_owned(), ..self }
    }

    pub(super) fn reading(&self) -> String {
        match self.plain.as_str() {
            "" => format!("this {} is ignored", self.name),
            " " => format!("this {} is read as a blank", self.name),
            plain => format!("this {} is read as `{plain}`", self.name),
        }
    }

    pub(super) fn way_out(&self) -> String {
        let cure = match self.plain.as_str() {
            "" => "remove it".to_owned(),
            " " => "type a plain blank".to_owned(),
            plain => format!("type a plain `{plain}`"),
        };
        format!("{cure}; to match the character itself, write `\\u{{{:X}}}`", u32::from(self.typed))
    }
}

/// With every look-alike replaced.
pub fn plain_text(text: &str) -> String {
    let mut plain = String::with_capacity(text.len());
    for typed in text.chars() {
        match LookAlike::new(0, typed) {
            Some(found) => plain += &found.plain,
            None => plain.push(typed),
        }
    }
    plain
}
