//! `enum Token`.

use indexmap::IndexMap;
use rlex::emit::{GrammarTokens, TokenName};
use yy_common::diagnostic::{Diagnostic, Diagnostics};
use yy_common::module::{Lifetimes, Template, TypeName, rust_name};

use super::types::{Types, shown};
use crate::grammar::{Grammar, Name, TerminalId, TypeId};

struct Value {
    stack: TypeId,
    ty: TypeName,
}

struct Variant {
    name: String,
    /// What `Debug` prints, as a Rust literal.
    label: String,
    /// A string literal that the grammar gives no name; `Token::literal` makes it.
    is_hidden: bool,
    terminal: TerminalId,
    value: Option<Value>,
}

struct Character {
    value: char,
    /// As a Rust literal.
    literal: String,
    terminal: TerminalId,
    /// Declared as `<char>`, it is its own value.
    stack: Option<TypeId>,
}

#[derive(Template)]
#[template(path = "token.rs.jinja")]
pub(super) struct Tokens {
    pub ty: TypeName,
    pub names: GrammarTokens,
    variants: Vec<Variant>,
    characters: Vec<Character>,
    /// From a spelling as a byte string literal to the token.
    spellings: IndexMap<String, String>,
    value_types: Vec<TypeName>,
}

impl Tokens {
    pub fn new(
        grammar: &Grammar,
        types: &Types,
        known: &Lifetimes,
        diagnostics: &mut Diagnostics,
    ) -> Self {
        let mut tokens = Self {
            ty: TypeName { name: "Token".to_owned(), lifetimes: Lifetimes::default() },
            names: GrammarTokens(Vec::new()),
            variants: Vec::new(),
            characters: Vec::new(),
            spellings: IndexMap::new(),
            value_types: Vec::new(),
        };
        let mut owners = IndexMap::from([("Char".to_owned(), None), ("literal".to_owned(), None)]);
        for id in grammar.terminal_ids() {
            let terminal = &grammar[id];
            let (name, label) = match &terminal.name {
                Name::Identifier(name) if name.starts_with('$') || id == TerminalId::ERROR => {
                    continue;
                }
                Name::Character(character) => {
                    diagnostics.extend(tokens.add_character(grammar, id, *character));
                    continue;
                }
                Name::Identifier(name) => (rust_name(name), rust_name(name)),
                Name::String(_) => (format!("YyLiteral{id}"), terminal.name.to_string()),
            };
            if let Some(owner) = owners.insert(name.clone(), Some(id)) {
                diagnostics.push(clash(grammar, id, owner, &name));
            }
            tokens.add_variant(grammar, types, id, name, &label);
        }
        let stacks: std::collections::BTreeSet<TypeId> = tokens
            .variants
            .iter()
            .filter_map(|variant| Some(variant.value.as_ref()?.stack))
            .collect();
        tokens.value_types = stacks.into_iter().map(|stack| types.name(Some(stack))).collect();
        tokens.ty.lifetimes = known.used_by(tokens.value_types.iter().map(|ty| &ty.lifetimes));
        tokens
    }

    fn add_variant(
        &mut self,
        grammar: &Grammar,
        types: &Types,
        id: TerminalId,
        name: String,
        label: &str,
    ) {
        let terminal = &grammar[id];
        let (spelling, is_hidden) = match &terminal.name {
            Name::String(text) => (Some(text), true),
            _ => (terminal.alias.as_ref(), false),
        };
        if let (Some(spelling), None) = (spelling, terminal.ty) {
            self.spellings.entry(byte_string(spelling)).or_insert(format!("Self::{name}"));
        }
        let value = terminal.ty.map(|ty| grammar[ty].text.clone());
        self.names.0.push(TokenName { variant: name.clone(), value });
        let value = terminal.ty.map(|stack| Value { stack, ty: types.name(Some(stack)) });
        self.variants.push(Variant {
            name,
            label: format!("{label:?}"),
            is_hidden,
            terminal: id,
            value,
        });
    }

    fn add_character(
        &mut self,
        grammar: &Grammar,
        id: TerminalId,
        character: char,
    ) -> Option<Diagnostic> {
        let (terminal, literal) = (&grammar[id], format!("{character:?}"));
        self.spellings
            .insert(byte_string(&character.to_string()), format!("Self::Char({literal})"));
        let ty = shown(grammar, terminal.ty);
        let message = format!("the token {literal} has no room for a value of type `{ty}`");
        self.characters.push(Character {
            value: character,
            literal,
            terminal: id,
            stack: terminal.ty,
        });
        let help = "declare it as `<char>` to get the character itself, or give the token a name";
        (!matches!(ty, "()" | "char")).then(|| Diagnostic::error(terminal.span, message).help(help))
    }

    /// The terminal of each variant but `Char`, and then of each ASCII character.
    fn terminal_table(&self) -> Vec<usize> {
        let of_character = |value| {
            let known = self.characters.iter().find(|character| character.value == value);
            known.map_or(TerminalId::UNDEFINED, |character| character.terminal)
        };
        let named = self.variants.iter().map(|variant| variant.terminal);
        named.chain(('\0'..='\x7f').map(of_character)).map(TerminalId::index).collect()
    }

    /// `where` bounds that hold just if every value has the trait. The `for` keeps rustc from
    /// refusing a bound that plainly fails.
    fn bounds(&self, path: &str) -> String {
        self.value_types.iter().map(|ty| format!("for<'yy> {ty}: ::core::{path}, ")).collect()
    }
}

fn byte_string(text: &str) -> String {
    format!("b\"{}\"", text.as_bytes().escape_ascii())
}

fn clash(grammar: &Grammar, id: TerminalId, owner: Option<TerminalId>, name: &str) -> Diagnostic {
    let fault =
        Diagnostic::error(grammar[id].span, format!("`Token::{name}` would have two meanings"));
    match owner {
        Some(owner) => fault.also(grammar[owner].span, "this token has that name in Rust too"),
        None => fault.note("every `Token` has `Token::Char` and `Token::literal`"),
    }
    .help("rename the token")
}
