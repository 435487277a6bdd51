//! The declarations that scanner and grammar files share: `%field` and `%generics`.

use crate::code::tokens::{Kind, Token, tokens};
use crate::diagnostic::Diagnostic;
use crate::source::{Source, Span};

/// `%field name: Type [= expr]`, or one `%parse-param`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Field {
    pub name: Span,
    pub ty: Span,
    pub initial: Option<Span>,
}

/// Where a declaration that starts at `start` ends: at the first line end outside brackets.
pub fn declaration_end(source: &Source, start: usize) -> usize {
    let text = source.text();
    let (mut depth, mut end) = (0_usize, start);
    for token in tokens(text, Span::new(start, text.len())) {
        let on_new_line = text[end..token.span.start].contains('\n');
        if on_new_line && (depth == 0 || text[token.span.start..].starts_with('%')) {
            break;
        }
        match token.kind {
            Kind::Punct('(' | '[' | '{') => depth += 1,
            Kind::Punct(')' | ']' | '}') => depth = depth.saturating_sub(1),
            _ => {}
        }
        end = token.span.end;
    }
    end
}

/// Reads `name: Type [= expr]`; a closing `;` or `,` and comments are left out.
pub fn parse_field(source: &Source, span: Span) -> Result<Field, Box<Diagnostic>> {
    let mut words = significant(source.text(), span);
    words.pop_if(|last| matches!(last.kind, Kind::Punct(';' | ',')));
    let fault = |message: &str| {
        let help = "write it as in Rust: `name: Type`, or `name: Type = first_value`";
        Box::new(Diagnostic::error(source.trim(span), message).help(help))
    };
    let [name, colon, rest @ ..] = words.as_slice() else {
        return Err(fault("a field needs a name and a type"));
    };
    if name.kind != Kind::Word || colon.kind != Kind::Punct(':') {
        return Err(fault("a field needs a name and a type"));
    }
    let equals = top_level_equals(source, rest);
    let ty = cover(&rest[..equals.unwrap_or(rest.len())]);
    let ty = ty.ok_or_else(|| fault("this field has no type"))?;
    let initial = equals
        .map(|index| cover(&rest[index + 1..]).ok_or_else(|| fault("no value follows `=`")))
        .transpose()?;
    Ok(Field { name: name.span, ty, initial })
}

/// Reads `<'a, 'b>` and gives each lifetime, apostrophe included.
pub fn parse_generics(source: &Source, span: Span) -> Result<Vec<Span>, Box<Diagnostic>> {
    let words = significant(source.text(), span);
    let stray = words
        .iter()
        .find(|word| !matches!(word.kind, Kind::Lifetime | Kind::Punct('<' | '>' | ',' | ';')));
    let lifetimes: Vec<Span> =
        words.iter().filter(|word| word.kind == Kind::Lifetime).map(|word| word.span).collect();
    if stray.is_some() || lifetimes.is_empty() {
        let place = stray.map_or(span, |word| word.span);
        let fault = Diagnostic::error(place, "`%generics` takes a list of lifetimes");
        return Err(Box::new(fault.help("write `%generics <'arena>`")));
    }
    Ok(lifetimes)
}

/// The tokens other than comments.
pub fn significant(text: &str, span: Span) -> Vec<Token> {
    tokens(text, span).filter(|token| token.kind != Kind::Comment).collect()
}

fn cover(words: &[Token]) -> Option<Span> {
    Some(words.first()?.span.to(words.last()?.span))
}

/// The `=` that ends the type, not the one in `Iterator<Item = u8>`.
fn top_level_equals(source: &Source, words: &[Token]) -> Option<usize> {
    let mut depth = 0_usize;
    words.iter().position(|word| {
        match word.kind {
            Kind::Punct('<' | '(' | '[') => depth += 1,
            Kind::Punct('>') if source.text()[..word.span.start].ends_with('-') => {}
            Kind::Punct('>' | ')' | ']') => depth = depth.saturating_sub(1),
            _ => {}
        }
        depth == 0 && word.kind == Kind::Punct('=')
    })
}
