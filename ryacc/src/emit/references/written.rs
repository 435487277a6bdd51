//! Finds the references among the tokens of an action.

use yy_common::code::snippet::Snippet;
use yy_common::code::tokens::Kind;
use yy_common::source::Span;

/// Each reference, with the index of its first token.
pub(super) fn all_written<'source>(
    code: &Snippet<'source>,
) -> impl Iterator<Item = (usize, Written<'source>)> {
    let mut from = 0;
    std::iter::from_fn(move || {
        let found =
            (from..code.tokens.len()).find_map(|index| Some((index, read(code, index)?)))?;
        from = found.1.last_token + 1;
        Some(found)
    })
}

pub(super) struct Written<'source> {
    pub tag: Option<&'source str>,
    /// `$`, a number or a name.
    pub name: &'source str,
    pub last_token: usize,
}

fn read<'source>(code: &Snippet<'source>, sign: usize) -> Option<Written<'source>> {
    let follows_name =
        code.kind(sign.wrapping_sub(1)) == Some(Kind::Word) && code.is_joined(sign - 1);
    // `name@pattern` is Rust's own.
    if !(code.text(sign) == "$" || code.text(sign) == "@" && !follows_name) || !code.is_joined(sign)
    {
        return None;
    }
    let (mut next, mut tag) = (sign + 1, None);
    if code.text(next) == "<" {
        let mut depth = 0;
        let close = (next..code.tokens.len()).find(|&index| {
            depth += i32::from(code.text(index) == "<");
            depth -= i32::from(code.text(index) == ">" && code.before(index, 1) != "-");
            depth == 0
        })?;
        tag = Some(
            code.source.slice(Span::new(code.tokens[next].span.end, code.tokens[close].span.start)),
        );
        next = close + 1;
    }
    let (name, last_token) = match code.kind(next)? {
        Kind::Word | Kind::Number | Kind::Punct('$') => (code.tokens[next].span, next),
        Kind::Punct('-') if code.kind(next + 1)? == Kind::Number => {
            (code.span_of(next, next + 1), next + 1)
        }
        Kind::Punct('[') => {
            let close = code.brackets(next).filter(|brackets| !brackets.is_empty())?.close;
            (code.span_of(next + 1, close - 1), close)
        }
        _ => return None,
    };
    Some(Written { tag, name: code.source.slice(name), last_token })
}
