//! The types of symbols, which take the place of the tags of `%union`.

use indexmap::{IndexMap, IndexSet};
use ryacc::spec::syntax::{Declaration, DeclarationKind, Declared, Name};
use yy_common::code::tokens::{Kind, tokens};
use yy_common::source::Span;

use super::Sheet;
use crate::plan::Carrier;
use crate::rust::Translator;
use crate::split::Grammar;

pub(super) fn declare(t: &Translator, grammar: &Grammar, sheet: &mut Sheet<'_>) {
    let values = &t.classic.plan.values;
    let named = |name: &Name| values.new_name(name);
    let mut types: IndexMap<&Name, String> = IndexMap::new();
    for (carrier, slot) in &values.typed {
        if let Carrier::Symbol(name) = carrier {
            types.insert(name, t.value_type(slot.as_deref()).to_string());
        }
    }
    let syntax = &grammar.spec().syntax;
    let text = sheet.edits.text;
    let written =
        |span: Span, name: &Name| named(name).unwrap_or_else(|| text[span.range()].to_owned());
    let heads: IndexSet<&Name> = grammar.rules.iter().map(|rule| &rule.head).collect();
    let directives = &grammar.spec().directives;
    let mut rewritten = Vec::new();
    for Declaration { kind, symbols } in syntax.declarations() {
        let holds =
            |span: &Span| symbols.first().is_some_and(|first| span.contains(first.symbol.span));
        let start = symbols.first().map_or(0, |first| first.symbol.span.start);
        let place = directives.partition_point(|it| it.span.end <= start);
        let Some(whole) = directives.get(place).map(|it| it.span).filter(holds) else {
            continue;
        };
        let word = match kind {
            DeclarationKind::Token => "%token",
            DeclarationKind::Type => "%type",
            DeclarationKind::Nonterminal => "%nterm",
            DeclarationKind::Precedence(_) => {
                let tags = IndexSet::<Span>::from_iter(
                    symbols.iter().filter_map(|it| Some(it.ty.as_ref()?.span)),
                );
                tags.into_iter().for_each(|tag| sheet.edits.replace(with_brackets(text, tag), ""));
                continue;
            }
            _ => continue,
        };
        let mut groups: IndexMap<Option<String>, Vec<String>> = IndexMap::new();
        for Declared { symbol, number, alias, .. } in symbols {
            let is_token = !heads.contains(&symbol.name);
            let ty =
                (word == "%token" || !is_token).then(|| types.shift_remove(&symbol.name)).flatten();
            let number = number.map(|number| format!(" {number}")).unwrap_or_default();
            let alias = alias
                .as_ref()
                .map(|alias| format!(" {}", &text[alias.span.range()]))
                .unwrap_or_default();
            if ty.is_some() || word == "%token" {
                groups
                    .entry(ty)
                    .or_default()
                    .push(written(symbol.span, &symbol.name) + &number + &alias);
            }
        }
        if word != "%token"
            || groups.keys().any(Option::is_some)
            || symbols.iter().any(|it| it.ty.is_some())
        {
            let comments = tokens(text, whole).filter(|token| token.kind == Kind::Comment);
            let comments = comments.map(|comment| text[comment.span.range()].to_owned());
            sheet
                .edits
                .replace(whole, Vec::from_iter(comments.chain(lines(word, groups))).join("\n"));
            rewritten.push(whole);
        }
    }

    let (mut of_tokens, mut of_heads) =
        (IndexMap::<_, Vec<_>>::new(), IndexMap::<_, Vec<_>>::new());
    for (name, ty) in types {
        let is_head = heads.contains(name);
        let groups = if is_head { &mut of_heads } else { &mut of_tokens };
        groups.entry(Some(ty)).or_default().push(named(name).unwrap_or_else(|| name.to_string()));
    }
    sheet.declarations.splice(0..0, lines("%token", of_tokens).chain(lines("%type", of_heads)));

    let declared = syntax.declarations().filter(|it| it.kind != DeclarationKind::Mention);
    let declared = declared.flat_map(|it| &it.symbols).map(|it| &it.symbol);
    let alternatives = syntax.rule_groups().flat_map(|group| &group.alternatives);
    for mention in declared.chain(alternatives.flat_map(|it| it.symbols().chain(&it.precedence))) {
        let is_done = || rewritten.iter().any(|whole| whole.contains(mention.span));
        if let Some(name) = named(&mention.name).filter(|_| !is_done()) {
            // The quotes may have been all that kept it from its neighbours.
            let pad =
                |next: Option<char>| if next.is_some_and(char::is_whitespace) { "" } else { " " };
            let (before, after) = (
                text[..mention.span.start].chars().next_back(),
                text[mention.span.end..].chars().next(),
            );
            sheet.edits.replace(mention.span, format!("{}{name}{}", pad(before), pad(after)));
        }
    }
}

fn lines(
    word: &str,
    groups: IndexMap<Option<String>, Vec<String>>,
) -> impl Iterator<Item = String> {
    groups.into_iter().map(move |(ty, names)| match ty {
        Some(ty) => format!("{word} <{ty}> {}", names.join(" ")),
        None => format!("{word} {}", names.join(" ")),
    })
}

/// With a blank after it, if there is one before it too.
fn with_brackets(text: &str, tag: Span) -> Span {
    let start = text[..tag.start].rfind('<').unwrap_or(tag.start);
    let end = text[tag.end..].find('>').map_or(tag.end, |offset| tag.end + offset + 1);
    Span::new(
        start,
        end + usize::from(text[..start].ends_with(' ') && text[end..].starts_with(' ')),
    )
}
