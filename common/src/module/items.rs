//! What the generators need to know of the Rust items in a file: `main`, and the hooks.

use std::collections::BTreeSet;

use syn::{ImplItem, Item, Signature};

use super::{BareImpl, Layout};
use crate::code::snippet::Snippet;
use crate::code::syntax::{self, Places};
use crate::diagnostic::{Diagnostic, Diagnostics};
use crate::source::{Source, Span};

const YYWRAP: &str = "fn yywrap(&mut self) -> Option<Box<dyn std::io::Read>>";
const YYERROR: &str = "fn yyerror(&mut self, error: &ParseError)";

/// The items of one module, which a grammar shares with its scanner.
#[derive(Clone, Debug, Default)]
pub struct Items {
    pub has_main: bool,
    pub has_yyerror: bool,
    pub has_yywrap: bool,
    /// Every function and method, by name.
    pub functions: Vec<String>,
    /// Every struct and enum, by name.
    pub types: Vec<String>,
    /// Every word, as any may be the name of something that actions use.
    pub words: BTreeSet<String>,
    pub has_glob_import: bool,
    /// The names of the items that we add to the module.
    pub generated: Vec<&'static str>,
    /// The free functions, and the methods of `Parser`, that are named after start symbols.
    pub start_functions: Vec<String>,
    pub start_methods: Vec<String>,
    /// The `use` lines so far, without blanks.
    imports: BTreeSet<String>,
    yywrap_names_read: bool,
}

impl Items {
    /// What must be exported for `yywrap` to compile as the manual writes it, with no import.
    pub fn lacking_exports(&self) -> &'static str {
        let imports_read = |line: &String| {
            line.split(|c: char| !c.is_alphanumeric()).any(|word| word == "Read")
                || line.contains("io::*")
                || line.contains("io::prelude::*")
        };
        if self.yywrap_names_read && !self.imports.iter().any(imports_read) { ", Read" } else { "" }
    }

    /// Learns from the items in `code`, and lays them out.
    pub fn read(&mut self, code: Span, layout: &mut Layout<'_>, diagnostics: &mut Diagnostics) {
        let source = layout.source;
        let mut snippet = Snippet::new(source, code);
        let names = (0..snippet.tokens.len()).filter(|&index| snippet.before(index, 1) == "fn");
        self.functions.extend(names.map(|index| snippet.text(index).to_owned()));
        self.words.extend((0..snippet.tokens.len()).map(|index| snippet.text(index).to_owned()));
        let parsed = match syntax::items(&snippet) {
            Ok(parsed) => parsed,
            Err(fault) => return diagnostics.push(*fault),
        };
        let mut bare_impls = Vec::new();
        for item in &parsed.tree.items {
            diagnostics.extend(self.redefinition(item, parsed.places));
            diagnostics.extend(self.start_clash(item, parsed.places));
            let mut function = |signature: &Signature, is_method_of_fields| {
                let fault = self.function(source, parsed.places, signature, is_method_of_fields);
                diagnostics.extend(fault);
            };
            match item {
                Item::Fn(free) => {
                    function(&free.sig, false);
                    self.has_main |= free.sig.ident == "main";
                }
                Item::Struct(ty) => self.types.push(ty.ident.to_string()),
                Item::Enum(ty) => self.types.push(ty.ident.to_string()),
                Item::Impl(block) => {
                    let of_fields = block.trait_.is_none() && is_named(&block.self_ty, "Fields");
                    if source.slice(parsed.places.of(&block.self_ty)) == "Fields"
                        && block.generics.lt_token.is_none()
                    {
                        let (keyword, name) =
                            (parsed.places.of(&block.impl_token), parsed.places.of(&block.self_ty));
                        bare_impls.push(BareImpl { keyword, name });
                    }
                    for member in &block.items {
                        if let ImplItem::Fn(method) = member {
                            function(&method.sig, of_fields);
                        }
                    }
                }
                // Both files of a pair naturally import what they use, and Rust refuses a repeat.
                Item::Use(import) => {
                    let span = parsed.places.of(import);
                    let text: String = source.slice(span).split_whitespace().collect();
                    self.has_glob_import |= text.contains('*');
                    if !self.imports.insert(text) {
                        snippet.replace(span, "");
                    }
                }
                _ => {}
            }
        }
        layout.own_items(&snippet, bare_impls);
    }

    fn redefinition(&self, item: &Item, places: Places) -> Option<Diagnostic> {
        let name = match item {
            Item::Enum(syn::ItemEnum { ident, .. })
            | Item::Struct(syn::ItemStruct { ident, .. })
            | Item::Type(syn::ItemType { ident, .. }) => ident,
            Item::Fn(function) => &function.sig.ident,
            _ => return None,
        };
        let help = match *self.generated.iter().find(|&ours| name == ours)? {
            "Token" => "remove it, and declare each token with `%token`; or give it another name",
            "Fields" => "declare each member with `%field name: Type`",
            _ => "give yours another name",
        };
        let message = format!("`{name}` is generated, and cannot be defined here too");
        Some(Diagnostic::error(places.of(name), message).help(help))
    }

    fn start_clash(&self, item: &Item, places: Places) -> Option<Diagnostic> {
        let among = |ours: &[String], name: &syn::Ident| ours.iter().any(|ours| name == ours);
        let name = match item {
            Item::Fn(free) if among(&self.start_functions, &free.sig.ident) => &free.sig.ident,
            Item::Impl(block) if block.trait_.is_none() && is_named(&block.self_ty, "Parser") => {
                block.items.iter().find_map(|member| match member {
                    ImplItem::Fn(it) if among(&self.start_methods, &it.sig.ident) => {
                        Some(&it.sig.ident)
                    }
                    _ => None,
                })?
            }
            _ => return None,
        };
        let message = format!("`{name}` is generated for `%start`, and cannot be defined here too");
        Some(Diagnostic::error(places.of(name), message).help("give yours another name"))
    }

    fn function(
        &mut self,
        source: &Source,
        places: Places,
        signature: &Signature,
        is_method_of_fields: bool,
    ) -> Option<Diagnostic> {
        let text = |span: Span| source.slice(span);
        let output = match &signature.output {
            syn::ReturnType::Default => "",
            syn::ReturnType::Type(_, ty) => text(places.of(ty)),
        };
        let inputs: Vec<&str> =
            signature.inputs.iter().map(|input| text(places.of(input))).collect();
        let borrows_self = signature.receiver().is_some() && inputs[0].starts_with('&');
        let (wanted, fits) = if signature.ident == "yywrap" {
            self.has_yywrap = true;
            self.yywrap_names_read = output.contains("dyn Read");
            (YYWRAP, inputs.len() == 1 && output.contains("Option") && output.contains("Box"))
        } else if signature.ident == "yyerror" {
            self.has_yyerror = true;
            let takes_error = |input: &str| input.contains('&') && input.ends_with("ParseError");
            (YYERROR, inputs.len() == 2 && takes_error(inputs[1]) && matches!(output, "" | "()"))
        } else {
            return None;
        };
        let problem = match (is_method_of_fields, borrows_self && fits) {
            (true, true) => return None,
            (true, false) => "has the wrong shape",
            (false, _) => "is outside `impl Fields`, where it would never be called",
        };
        let message = format!("this `{}` {problem}", signature.ident);
        let help = format!("write `impl Fields {{ {wanted} {{ ... }} }}`, or remove it");
        Some(Diagnostic::error(places.of(&signature.ident), message).help(help))
    }
}

fn is_named(ty: &syn::Type, name: &str) -> bool {
    let syn::Type::Path(path) = ty else { return false };
    path.path.segments.last().is_some_and(|last| last.ident == name)
}
