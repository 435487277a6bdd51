//! Compiles the templates from which rlex and ryacc write Rust. Not a supported interface.
//!
//! Every user's first build waits for this crate, so it has no dependencies. A general template
//! engine took a quarter of that build, and nothing of ours could start before it.

mod body;

use proc_macro::{Delimiter, TokenStream, TokenTree};

/// Implements `Template` from the file in `templates/` that `#[template(path = "…")]` names.
///
/// The file may hold `{{ value }}`, and `{% %}` around `if`, `if let`, `else`, `endif`, `for`,
/// `endfor` and `let`. A `-` inside a bracket drops the white space beside it. Expressions are Rust,
/// with `self`, a reference to each field, and a loop's `loop.index0` and `loop.index` in scope.
#[proc_macro_derive(Template, attributes(template))]
pub fn derive(item: TokenStream) -> TokenStream {
    let code = implementation(item).and_then(|code| code.parse().map_err(|e| format!("{e}")));
    code.unwrap_or_else(|fault| format!("compile_error!({fault:?});").parse().unwrap_or_default())
}

fn implementation(item: TokenStream) -> Result<String, String> {
    let tokens: Vec<TokenTree> = item.into_iter().collect();
    let keyword = tokens.iter().position(|token| token.to_string() == "struct");
    let (attributes, declaration) = tokens.split_at(keyword.unwrap_or(0));
    let [_, name, generics @ .., TokenTree::Group(fields)] = declaration else {
        return Err("a template is a struct with named fields".into());
    };
    let file = attributes.iter().find_map(file_name).ok_or("add `#[template(path = \"…\")]`")?;
    let folder = std::env::var("CARGO_MANIFEST_DIR").map_err(|error| error.to_string())?;
    let path = format!("{folder}/templates/{file}");
    let text = std::fs::read_to_string(&path).map_err(|error| format!("{path}: {error}"))?;
    let statements = body::statements(&text).map_err(|fault| format!("{path}: {fault}"))?;
    let generics: TokenStream = generics.iter().cloned().collect();
    let fields = field_names(fields.stream()).join(", ");
    // The constant makes Cargo watch the file.
    Ok(format!(
        "const _: &str = include_str!({path:?});
        impl{generics} Template for {name}{generics} {{
            #[allow(unused_variables, unused_parens, clippy::all)]
            fn render(&self) -> String {{
                let Self {{ {fields} }} = self;
                {statements}
            }}
        }}"
    ))
}

fn file_name(token: &TokenTree) -> Option<String> {
    let TokenTree::Group(attribute) = token else { return None };
    let text = attribute.stream().to_string();
    let is_ours = attribute.delimiter() == Delimiter::Bracket && text.starts_with("template");
    text.split('"').nth(1).filter(|_| is_ours).map(str::to_owned)
}

/// Each name before a colon that is not part of a `::`.
fn field_names(fields: TokenStream) -> Vec<String> {
    let words: Vec<String> = fields.into_iter().map(|token| token.to_string()).collect();
    let is_field = |three: &&[String]| three[0] != ":" && three[1] == ":" && three[2] != ":";
    words.windows(3).filter(is_field).map(|three| three[0].clone()).collect()
}
