//! Reads a snippet as Rust, with `syn`.

use syn::parse::Parser;
use syn::spanned::Spanned;

use super::snippet::Snippet;
use super::tokens::Kind;
use crate::diagnostic::Diagnostic;
use crate::source::Span;
use crate::stack::Depth;

/// Turns `syn`'s places into places in the file.
#[derive(Clone, Copy, Debug)]
pub struct Places {
    snippet: Span,
}

impl Places {
    pub fn of(self, node: &impl Spanned) -> Span {
        let range = node.span().byte_range();
        let in_file = |offset: usize| (self.snippet.start + offset).min(self.snippet.end);
        Span::new(in_file(range.start), in_file(range.end))
    }
}

pub struct Parsed<Tree> {
    pub tree: Tree,
    pub places: Places,
}

/// `stand_ins` are what is ours and not Rust, such as `$1`; each is read as a plain name.
pub fn statements(
    snippet: &Snippet<'_>,
    stand_ins: &[Span],
) -> Result<Parsed<Vec<syn::Stmt>>, Box<Diagnostic>> {
    parse(snippet, stand_ins, syn::Block::parse_within)
}

/// Whether another statement can follow these only after a `;`.
pub fn lacks_semicolon(statements: &[syn::Stmt]) -> bool {
    matches!(
        statements.last(),
        Some(syn::Stmt::Expr(_, None) | syn::Stmt::Macro(syn::StmtMacro { semi_token: None, .. }))
    )
}

pub fn items(snippet: &Snippet<'_>) -> Result<Parsed<syn::File>, Box<Diagnostic>> {
    parse(snippet, &[], <syn::File as syn::parse::Parse>::parse)
}

pub(crate) fn fault_in_type(snippet: &Snippet<'_>) -> Option<Diagnostic> {
    let fault = parse(snippet, &[], <syn::Type as syn::parse::Parse>::parse).err()?;
    Some(*fault)
}

pub(crate) fn fault_in_expression(snippet: &Snippet<'_>) -> Option<Diagnostic> {
    let fault = parse(snippet, &[], <syn::Expr as syn::parse::Parse>::parse).err()?;
    Some(*fault)
}

fn parse<Tree>(
    snippet: &Snippet<'_>,
    stand_ins: &[Span],
    parser: impl Parser<Output = Tree>,
) -> Result<Parsed<Tree>, Box<Diagnostic>> {
    check_brackets(snippet)?;
    super::depth::check_lengths(snippet)?;
    let (source, mut text, mut copied) = (snippet.source, String::new(), snippet.span.start);
    for stand_in in stand_ins {
        text += source.slice(Span::new(copied, stand_in.start));
        text += &"y".repeat(stand_in.end - stand_in.start);
        copied = stand_in.end;
    }
    text += source.slice(Span::new(copied, snippet.span.end));
    let places = Places { snippet: snippet.span };
    let fault = |error: syn::Error| {
        let place = Some(places.of(&error.span())).filter(|place| place.end > snippet.span.start);
        let place = place.unwrap_or(Span::at(snippet.span.end));
        let fault = Diagnostic::error(place, format!("this is not valid Rust: {error}"));
        Box::new(fault.help(way_out(snippet, place)))
    };
    parser.parse_str(&text).map(|tree| Parsed { tree, places }).map_err(fault)
}

/// Names the habit from C that a syntax error at `place` comes from, if it is a common one.
fn way_out(snippet: &Snippet<'_>, place: Span) -> &'static str {
    let index = snippet.tokens.partition_point(|token| token.span.start < place.start);
    let is_step = |first: usize| {
        matches!((snippet.text(first), snippet.text(first + 1)), ("+", "+") | ("-", "-"))
    };
    if (index.saturating_sub(2)..=index).any(is_step) {
        "Rust has no `++` or `--`; write `+= 1` or `-= 1`"
    } else if snippet.text(index) == "let" && matches!(snippet.before(index, 1), "" | ";" | "}") {
        "declare a variable that actions share as `%field name: Type = value`, and use it as `self.name`"
    } else {
        "mend the code here; actions and the code around them are Rust"
    }
}

/// Finds what `syn` would report without a place, or not survive.
fn check_brackets(snippet: &Snippet<'_>) -> Result<(), Box<Diagnostic>> {
    let fault =
        |span, message: &str, help| Err(Box::new(Diagnostic::error(span, message).help(help)));
    let (mut open, limit) = (Vec::new(), Depth::allowed().nesting);
    for token in &snippet.tokens {
        match token.kind {
            Kind::Punct('(' | '[' | '{') if open.len() == limit => {
                let message = format!("brackets in this code nest over {limit} deep");
                let help =
                    "move part of it into a function, or raise the limit with `-Dnesting-limit=N`";
                return fault(token.span, &message, help);
            }
            Kind::Punct('(') => open.push((')', token.span)),
            Kind::Punct('[') => open.push((']', token.span)),
            Kind::Punct('{') => open.push(('}', token.span)),
            Kind::Punct(closer @ (')' | ']' | '}')) => match open.pop() {
                Some((wanted, _)) if wanted == closer => {}
                Some((_, span)) => return fault(span, "this bracket is never closed", "close it"),
                None => return fault(token.span, "this bracket closes nothing", "remove it"),
            },
            _ => {}
        }
    }
    open.pop().map_or(Ok(()), |(_, span)| fault(span, "this bracket is never closed", "close it"))
}
