//! Reads `--tokens`: names, aliases and literals, quoted or bare, apart or run together.

use yy_common::diagnostic::{Diagnostic, Diagnostics};
use yy_common::slips::LookAlike;
use yy_common::source::{Edit, Source, Span};

use super::{Sentence, Word};
use crate::grammar::{Grammar, Name, TerminalId};
use crate::spec::read_literal;

/// Gives nothing if some word is no token. A look-alike that no token has is read as its plain form.
pub fn read(grammar: &Grammar, source: &Source, found: &mut Diagnostics) -> Option<Sentence> {
    let known = spellings(grammar);
    let is_spelt = |one: &LookAlike| known.iter().any(|(spelling, _)| spelling.contains(one.typed));
    let slips = LookAlike::all(source.text(), Span::new(0, source.text().len()));
    let edits =
        slips.filter(|one| !is_spelt(one)).map(|one| Edit { span: one.span, text: one.plain });
    let source = &source.edited(&Vec::from_iter(edits));
    let text = source.text();
    let (mut words, mut offset) = (Vec::new(), 0);
    while let Some(blanks) = text[offset..].find(|c: char| !c.is_whitespace()) {
        let start = offset + blanks;
        let rest = &text[start..];
        let chunk = rest.split(char::is_whitespace).next().unwrap_or(rest);
        let (length, terminal) = match first_token(grammar, &known, rest, chunk) {
            Some(token) => token,
            // A closing `$` is how textbooks write the end.
            None if rest.trim_end() == "$" => break,
            None if words.is_empty() && is_empty_sentence(rest) => break,
            None => {
                if let Some(pieces) = split(&known, chunk) {
                    offset = start;
                    for (length, terminal) in pieces {
                        let span = yy_runtime::Span { start: offset, end: offset + length };
                        words.push(Word { terminal, span, error: None });
                        offset = span.end;
                    }
                    continue;
                }
                let length = chunk.find(|c| !is_letter(c)).filter(|&end| end > 0);
                let length = length.unwrap_or(chunk.len());
                let fault = unknown(grammar, &known, source, Span::new(start, start + length));
                found.push(fault.moved(|span| source.span_as_typed(span)));
                (length, TerminalId::UNDEFINED)
            }
        };
        offset = start + length;
        words.push(Word { terminal, span: yy_runtime::Span { start, end: offset }, error: None });
    }
    let end = yy_runtime::Span { start: offset, end: offset };
    let sentence = Sentence { text: text.into(), words, end, is_scanned: false, obstacle: None };
    (!found.has_errors()).then_some(sentence)
}

/// Each way to write a token bare. Names come first, and win a tie.
fn spellings(grammar: &Grammar) -> Vec<(String, TerminalId)> {
    let (mut names, mut literals, mut aliases) = (Vec::new(), Vec::new(), Vec::new());
    for id in grammar.terminal_ids().filter(|&id| grammar.is_users(id)) {
        match &grammar[id].name {
            Name::Identifier(name) => names.push((name.clone(), id)),
            Name::String(text) => literals.push((text.clone(), id)),
            Name::Character(c) if c.is_control() => literals.push((c.escape_debug().collect(), id)),
            Name::Character(c) => literals.push((c.to_string(), id)),
        }
        aliases.extend(grammar[id].alias.clone().map(|alias| (alias, id)));
    }
    [names, literals, aliases].concat()
}

fn is_letter(character: char) -> bool {
    character.is_alphanumeric() || character == '_'
}

/// The length and terminal of the token that `rest` begins with. `chunk` is `rest` up to a blank.
fn first_token(
    grammar: &Grammar,
    known: &[(String, TerminalId)],
    rest: &str,
    chunk: &str,
) -> Option<(usize, TerminalId)> {
    let whole = known.iter().find(|(spelling, _)| spelling == chunk);
    whole.map(|&(_, id)| (chunk.len(), id)).or_else(|| quoted(grammar, rest)).or_else(|| {
        // Punctuation needs no blanks, as in `(id+id)`; words are for `split`.
        let fits = |spelling: &str| match rest.strip_prefix(spelling) {
            Some(after) => !(spelling.ends_with(is_letter) && after.starts_with(is_letter)),
            None => false,
        };
        let fitting = known.iter().rev().filter(|(text, _)| !text.is_empty() && fits(text));
        fitting.map(|(text, id)| (text.len(), *id)).max_by_key(|&(length, _)| length)
    })
}

fn is_empty_sentence(text: &str) -> bool {
    let text = text.trim_end().trim_end_matches('$').trim_end();
    ["ε", "ϵ", "eps", "epsilon", "%empty"].contains(&text)
}

/// The lengths and terminals of tokens that make up the word that `chunk` begins with, as in
/// `cad`. Each is the longest after which the rest can still be read.
fn split(known: &[(String, TerminalId)], chunk: &str) -> Option<Vec<(usize, TerminalId)>> {
    let end = chunk.find(|c| !is_letter(c)).unwrap_or(chunk.len());
    let mut token_at = vec![None; end];
    for (start, _) in chunk[..end].char_indices().rev() {
        let fits = |text: &str| {
            let next = token_at.get(start + text.len());
            chunk[start..].starts_with(text) && next.is_none_or(Option::is_some)
        };
        let fitting = known.iter().rev().filter(|(text, _)| fits(text));
        token_at[start] =
            fitting.map(|(text, id)| (text.len(), *id)).max_by_key(|&(length, _)| length);
    }
    let (mut pieces, mut start) = (Vec::new(), 0);
    while let Some(&piece) = token_at.get(start) {
        pieces.push(piece?);
        start += piece?.0;
    }
    (!pieces.is_empty()).then_some(pieces)
}

fn quoted(grammar: &Grammar, rest: &str) -> Option<(usize, TerminalId)> {
    let quote = rest.chars().next().filter(|first| ['\'', '"'].contains(first))?;
    // The first quote after it may be escaped.
    let mut ends = rest.match_indices(quote).skip(1).take(2).map(|(index, _)| index + 1);
    let (length, name) = ends.find_map(|end| Some((end, read_literal(&rest[..end])?)))?;
    let is_it = |&id: &TerminalId| {
        let alias = grammar[id].alias.clone().map(Name::String);
        !id.is_predefined() && (grammar[id].name == name || alias.as_ref() == Some(&name))
    };
    Some((length, grammar.terminal_ids().find(is_it)?))
}

fn unknown(
    grammar: &Grammar,
    known: &[(String, TerminalId)],
    source: &Source,
    span: Span,
) -> Diagnostic {
    const MOST_LISTED: usize = 20;
    let word = source.slice(span);
    let fault = Diagnostic::error(span, format!("the grammar has no token `{word}`"));
    if grammar.nonterminals.iter().any(|nonterminal| nonterminal.name == word) {
        return fault.help(format!("`{word}` is a nonterminal; write tokens that it derives"));
    }
    let names = || known.iter().map(|(spelling, _)| spelling.as_str());
    let mut listed: Vec<&str> = names().take(MOST_LISTED).collect();
    listed.extend((known.len() > MOST_LISTED).then_some("…"));
    fault.suggest(word, names(), format!("its tokens are: {}", listed.join(" ")))
}
