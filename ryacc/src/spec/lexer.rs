//! Splits a grammar file into tokens, up to its second `%%`.

use yy_common::code::tokens::{self as code, block_end, line_length};
use yy_common::declarations::declaration_end;
use yy_common::diagnostic::{Diagnostic, Diagnostics};
use yy_common::source::{Source, Span};

use super::literal;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Kind {
    Identifier,
    Character(char),
    String(String),
    Number(u32),
    /// Its name in lower case, without the `%` and with `-` for `_`.
    Directive(String),
    /// The rest of a declaration that is written in Rust without braces.
    Line,
    /// `%%`
    Separator,
    /// `%{ ... %}`
    Prologue,
    /// `{ ... }`
    Code,
    /// `< ... >`
    Tag,
    /// `[ ... ]`
    Label,
    Punct(char),
    /// Something that has been reported already.
    Faulty,
    /// The second `%%`, or the end of the file, where it is empty.
    End,
}

#[derive(Clone, Debug)]
pub struct Token {
    pub kind: Kind,
    pub span: Span,
}

/// The last token is always [`Kind::End`].
pub fn tokenize(source: &Source, diagnostics: &mut Diagnostics) -> Vec<Token> {
    let text = source.text();
    let (mut tokens, mut offset, mut in_rules) = (Vec::new(), 0, false);
    loop {
        offset = skip_blanks(text, offset);
        let (mut kind, length) = read(text, offset).unwrap_or_else(|fault| {
            let span = Span::new(offset, offset + fault.shown);
            diagnostics.push(Diagnostic::error(span, fault.message).help(fault.help));
            (Kind::Faulty, fault.skipped)
        });
        if kind == Kind::Separator && std::mem::replace(&mut in_rules, true) {
            kind = Kind::End;
        }
        let is_end = kind == Kind::End;
        let takes_line =
            matches!(&kind, Kind::Directive(name) if name == "field" || name == "generics");
        tokens.push(Token { kind, span: Span::new(offset, offset + length) });
        offset += length;
        if is_end {
            return tokens;
        }
        if takes_line {
            let end = declaration_end(source, offset);
            tokens.push(Token { kind: Kind::Line, span: Span::new(offset, end) });
            offset = end;
        }
    }
}

/// A token that cannot be read: how much of it to point at, and how much to pass over.
pub struct Fault {
    pub message: String,
    pub help: String,
    pub shown: usize,
    pub skipped: usize,
}

impl Fault {
    pub fn new(length: usize, message: impl Into<String>, help: impl Into<String>) -> Self {
        Self { message: message.into(), help: help.into(), shown: length, skipped: length }
    }

    fn unclosed(opener: &str, closer: &str, skipped: usize) -> Self {
        let message = format!("this `{opener}` is never closed");
        Self { skipped, ..Self::new(opener.len(), message, format!("add the missing `{closer}`")) }
    }
}

/// Comments between tokens are C's, and do not nest.
fn skip_blanks(text: &str, mut offset: usize) -> usize {
    loop {
        let rest = text[offset..].trim_start_matches(|c: char| {
            c.is_whitespace() || matches!(c, '\u{1a}' | '\u{200b}' | '\u{feff}')
        });
        offset = text.len() - rest.len();
        if rest.starts_with("//") || rest.starts_with("#line ") {
            offset += line_length(rest);
        } else if let Some(length) = rest.strip_prefix("/*").and_then(|rest| rest.find("*/")) {
            offset += length + 4;
        } else {
            return offset;
        }
    }
}

fn read(text: &str, offset: usize) -> Result<(Kind, usize), Fault> {
    let rest = &text[offset..];
    let Some(first) = rest.chars().next() else { return Ok((Kind::End, 0)) };
    match first {
        '%' => percent(rest),
        '{' => match block_end(text, offset) {
            Some(end) => Ok((Kind::Code, end - offset)),
            None => Err(Fault::unclosed("{", "}", rest.len())),
        },
        '/' if rest.starts_with("/*") => Err(Fault::unclosed("/*", "*/", rest.len())),
        '<' => tag(rest),
        '[' => match rest[1..].find([']', '[', '\n']).map(|index| index + 1) {
            Some(end) if rest[end..].starts_with(']') => Ok((Kind::Label, end + 1)),
            _ => Err(Fault::unclosed("[", "]", 1)),
        },
        '\'' | '‘' | '’' | '′' | '´' => literal::character(rest),
        '"' | '“' | '”' | '„' => literal::string(rest),
        '`' => literal::in_backticks(rest).map_or(Ok((Kind::Punct('`'), 1)), Err),
        '_' if rest.starts_with("_(\"") => translatable(rest),
        '0'..='9' => number(rest),
        _ if starts_identifier(first) => Ok((Kind::Identifier, identifier_length(rest))),
        _ => Ok((Kind::Punct(first), first.len_utf8())),
    }
}

fn percent(text: &str) -> Result<(Kind, usize), Fault> {
    let old_spelling = |name: &str| Ok((Kind::Directive(name.to_owned()), 2));
    match text[1..].chars().next() {
        Some('%') => Ok((Kind::Separator, 2)),
        Some('{') => prologue(text),
        Some('<') => old_spelling("left"),
        Some('>') => old_spelling("right"),
        Some('2') => old_spelling("nonassoc"),
        Some('0') => old_spelling("token"),
        Some('=') => old_spelling("prec"),
        Some('?') => old_spelling("?"),
        Some('}') => Err(Fault::new(2, "this `%}` closes nothing", "begin the code with `%{`")),
        Some(letter) if letter.is_alphabetic() => {
            let length = 1 + identifier_length(&text[1..]);
            Ok((Kind::Directive(text[1..length].to_lowercase().replace('_', "-")), length))
        }
        _ => Ok((Kind::Punct('%'), 1)),
    }
}

fn prologue(text: &str) -> Result<(Kind, usize), Fault> {
    let closer = code::tokens(text, Span::new(2, text.len()))
        .find(|token| {
            token.kind == code::Kind::Punct('%') && text[token.span.end..].starts_with('}')
        })
        .map(|token| token.span.start)
        // A stray quote in the code may have hidden it.
        .or_else(|| text.find("%}"));
    match closer {
        Some(offset) => Ok((Kind::Prologue, offset + 2)),
        None => Err(Fault::unclosed("%{", "%}", text.len())),
    }
}

fn tag(text: &str) -> Result<(Kind, usize), Fault> {
    /// Keeps a file full of unclosed tags from taking quadratic time.
    const LONGEST_TAG: usize = 2000;
    let bytes = text.as_bytes();
    let mut depth = 0_usize;
    for (index, &byte) in bytes.iter().enumerate().take(LONGEST_TAG) {
        match byte {
            b'<' => depth += 1,
            b'>' if bytes[index - 1] == b'-' => {}
            b'>' if depth == 1 => return Ok((Kind::Tag, index + 1)),
            b'>' => depth -= 1,
            b'%' | b'|' => break,
            _ => {}
        }
    }
    let mut fault = Fault::unclosed("<", ">", line_length(text));
    fault.help.push_str(", or write `'<'` for the token");
    Err(fault)
}

/// `_("text")` marks an alias for translation.
fn translatable(text: &str) -> Result<(Kind, usize), Fault> {
    match literal::string(&text[2..]) {
        Ok((kind, length)) if text[2 + length..].starts_with(')') => Ok((kind, length + 3)),
        _ => Err(Fault::unclosed("_(\"", "\")", line_length(text))),
    }
}

fn number(text: &str) -> Result<(Kind, usize), Fault> {
    let length = identifier_length(text);
    let word = &text[..length];
    let value = match word.strip_prefix("0x").or_else(|| word.strip_prefix("0X")) {
        Some(digits) => u32::from_str_radix(digits, 16),
        None => word.replace('_', "").parse(),
    };
    value.map(|value| (Kind::Number(value), length)).map_err(|_| {
        let help = "a name begins with a letter, and a number is at most 4294967295";
        Fault::new(length, format!("`{word}` is neither a name nor a number"), help)
    })
}

fn starts_identifier(character: char) -> bool {
    character.is_alphabetic() || matches!(character, '_' | '.')
}

pub fn is_identifier(text: &str) -> bool {
    text.starts_with(starts_identifier) && identifier_length(text) == text.len()
}

fn identifier_length(text: &str) -> usize {
    let end = text.find(|c: char| !c.is_alphanumeric() && !matches!(c, '_' | '.' | '-'));
    end.unwrap_or(text.len())
}
