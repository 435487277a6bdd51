//! The characters of a file, without block comments and without what typesetting did to them.

use yy_common::slips::LookAlike;
use yy_common::source::{Source, Span};

#[derive(Clone, Copy, Debug)]
pub struct Letter {
    pub plain: char,
    /// What quotes keep.
    pub typed: char,
    pub span: Span,
}

pub fn lines(source: &Source) -> Vec<Vec<Letter>> {
    let text = source.text();
    let last_close = text.rfind("*/");
    let (mut lines, mut line, mut comment_end) = (Vec::new(), Vec::<Letter>::new(), 0);
    for (offset, typed) in text.char_indices() {
        let span = Span::new(offset, offset + typed.len_utf8());
        if offset >= comment_end
            && text[offset..].starts_with("/*")
            && line.last().is_none_or(|before| before.plain == ' ')
            && last_close.is_some_and(|close| close >= offset + 2)
        {
            comment_end = offset + 4 + text[offset + 2..].find("*/").unwrap_or(0);
        }
        match typed {
            '\n' | '\u{b}' | '\u{2028}' | '\u{2029}' => lines.push(std::mem::take(&mut line)),
            _ if offset < comment_end => line.push(Letter { plain: ' ', typed, span }),
            '\u{2061}'..='\u{2064}' | '\u{fe0e}' | '\u{fe0f}' => {}
            '″' => line.extend([Letter { plain: '\'', typed: '\'', span }; 2]),
            '`' if line.last().is_some_and(|before| before.plain.is_uppercase()) => {
                line.push(Letter { plain: '\'', typed, span });
            }
            _ => match LookAlike::new(offset, typed).filter(|found| found.plain.len() != 1) {
                // A ligature, or a character that cannot be seen.
                Some(found) => line.extend(found.plain.chars().map(|plain| Letter {
                    plain,
                    typed: plain,
                    span,
                })),
                None => line.push(Letter { plain: plain(typed), typed, span }),
            },
        }
    }
    lines
}

/// The private-use characters are what the Symbol and Wingdings fonts of slides paste as.
pub fn plain(typed: char) -> char {
    let from = |first: char, offset: u32| char::from_u32(first as u32 + offset).unwrap_or(typed);
    match typed {
        '\u{f0a2}' => '\'',
        '\u{f07c}' => '|',
        '\u{3008}' => '<',
        '\u{3009}' => '>',
        '⟶' | '➔' | '➝' | '➞' | '➜' | '➡' | '⭢' | '🡢' | '🡪' | '🡒' | '\u{f0ae}' | '\u{f0e0}' => {
            '→'
        }
        'ϵ' | 'ɛ' | 'ℇ' | '𝜀' | '𝜖' | '𝛆' | '𝜺' | '𝝐' | '\u{f065}' => 'ε',
        '𝜆' => 'λ',
        'ℎ' => 'h',
        // Thirteen styles of mathematical letters, each A to Z and then a to z.
        '\u{1d400}'..='\u{1d6a3}' => match (typed as u32 - 0x1d400) % 52 {
            capital @ ..26 => from('A', capital),
            small => from('a', small - 26),
        },
        _ if typed.is_whitespace() => ' ',
        _ => LookAlike::new(0, typed).and_then(|found| found.plain.parse().ok()).unwrap_or(typed),
    }
}

pub fn text(letters: &[Letter]) -> String {
    letters.iter().map(|letter| letter.plain).collect()
}

pub fn span(letters: &[Letter]) -> Span {
    let ends = letters.first().zip(letters.last());
    ends.map(|(first, last)| first.span.to(last.span)).unwrap_or_default()
}

/// How many letters at the start pass the test.
pub fn run(letters: &[Letter], test: impl Fn(char) -> bool) -> usize {
    letters.iter().take_while(|letter| test(letter.plain)).count()
}

pub fn trim(letters: &[Letter]) -> &[Letter] {
    let letters = &letters[run(letters, |c| c == ' ')..];
    &letters[..letters.iter().rposition(|letter| letter.plain != ' ').map_or(0, |last| last + 1)]
}

pub fn starts_with(letters: &[Letter], start: &str) -> bool {
    let mut letters = letters.iter();
    start.chars().all(|c| letters.next().is_some_and(|letter| letter.plain == c))
}

/// The length of the longest of `spellings` that the letters begin with.
pub fn longest<'a>(
    letters: &[Letter],
    spellings: impl IntoIterator<Item = &'a str>,
) -> Option<usize> {
    let fitting = spellings.into_iter().filter(|one| !one.is_empty() && starts_with(letters, one));
    fitting.map(|one| one.chars().count()).max()
}

pub fn is_in_word(character: char) -> bool {
    character.is_alphanumeric() || character == '_'
}
