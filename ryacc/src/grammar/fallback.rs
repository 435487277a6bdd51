//! Resolves `%fallback`. It changes no rule: the engine decides as it reads a keyword.

use yy_common::diagnostic::{Diagnostic, Diagnostics};

use super::{Fallback, Grammar, Name, TerminalId};
use crate::spec::syntax::{DeclarationKind, Mention, Syntax};

pub(super) fn resolve(syntax: &Syntax, grammar: &mut Grammar, diagnostics: &mut Diagnostics) {
    if syntax.damaged {
        return;
    }
    for line in syntax.declarations().filter(|line| line.kind == DeclarationKind::Fallback) {
        if let Some(ty) = line.symbols.iter().find_map(|declared| declared.ty.as_ref()) {
            let fault = Diagnostic::error(ty.span, "`%fallback` takes no type");
            diagnostics.push(fault.help("give the token its type in `%token`"));
        }
        let Some((first, keywords)) = line.symbols.split_first() else { continue };
        let name_span = first.symbol.span;
        if keywords.is_empty() {
            let fault = Diagnostic::error(name_span, "`%fallback` names no keyword");
            diagnostics.push(fault.help("write the keywords after it: `%fallback NAME IF ELSE`"));
        }
        let name = token(grammar, &first.symbol, diagnostics);
        for keyword in keywords.iter().map(|declared| &declared.symbol) {
            let Some((name, id)) = name.zip(token(grammar, keyword, diagnostics)) else { continue };
            let own = Fallback { name, name_span, keyword_span: keyword.span };
            let first = *grammar.terminals[id.index()].fallback.get_or_insert(own);
            if first.name != name {
                let message = format!("`{}` is given two fallbacks", keyword.name);
                let fault = Diagnostic::error(keyword.span, message);
                diagnostics.push(fault.also(first.keyword_span, "the first").help("remove one"));
            }
        }
    }
    diagnostics.extend(grammar.fallbacks().filter_map(|(id, own)| chain(grammar, id, own)));
}

fn token(
    grammar: &Grammar,
    mention: &Mention,
    diagnostics: &mut Diagnostics,
) -> Option<TerminalId> {
    let Mention { name, span } = mention;
    let is_it = |&id: &TerminalId| {
        let is_alias =
            matches!(name, Name::String(text) if grammar[id].alias.as_ref() == Some(text));
        is_alias || grammar[id].name == *name
    };
    let text = name.to_string();
    let error = |what: &str| Diagnostic::error(*span, format!("`{text}` in `%fallback` {what}"));
    diagnostics.push(match grammar.terminal_ids().find(is_it) {
        Some(id) if !id.is_predefined() => return Some(id),
        Some(_) => error("is neither a name nor a keyword").help("remove it"),
        None if grammar.nonterminals.iter().any(|it| it.name == text && !it.rules.is_empty()) => {
            error("is a nonterminal").help("name only tokens here")
        }
        None => {
            let users = grammar.terminal_ids().filter(|&id| grammar.is_users(id));
            let known: Vec<String> = users.map(|id| grammar[id].name.to_string()).collect();
            let known = known.iter().map(String::as_str);
            error("is not a token of the grammar").suggest(&text, known, "declare it with `%token`")
        }
    });
    None
}

/// A name may not fall back in its turn, which rules out cycles too.
fn chain(grammar: &Grammar, keyword: TerminalId, own: Fallback) -> Option<Diagnostic> {
    let next = grammar[own.name].fallback?;
    let [key, name, last] = [keyword, own.name, next.name].map(|id| &grammar[id].name);
    if own.name == keyword {
        let fault = Diagnostic::error(own.keyword_span, format!("`{key}` falls back to itself"));
        return Some(fault.help("remove it from the keywords"));
    }
    let message = format!("`{key}` falls back to `{name}`, which falls back to `{last}`");
    let fault = Diagnostic::error(own.keyword_span, message).also(next.keyword_span, "here");
    (next.name != own.name).then(|| fault.help("let a token be a name or a keyword, and not both"))
}

impl Grammar {
    /// Each keyword of a `%fallback`.
    pub fn fallbacks(&self) -> impl Iterator<Item = (TerminalId, Fallback)> {
        self.terminal_ids().filter_map(|id| Some((id, self[id].fallback?)))
    }

    /// For a parser that chooses a rule before it knows what else could stand there.
    pub fn refuse_fallback(&self, method: &str) -> Option<Diagnostic> {
        let (_, first) = self.fallbacks().next()?;
        let fault = Diagnostic::error(first.name_span, format!("`{method}` has no `%fallback`"))
            .note("only an LR parser's stack tells whether a keyword could stand as itself");
        Some(fault.help("use `--method lalr`, or a rule that lists the name and its keywords"))
    }
}
