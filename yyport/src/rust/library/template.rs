//! A Rust format string and its arguments.

use super::streams::Writer;
use crate::rust::{Known, Rust, Ty};

#[derive(Default)]
pub struct Template {
    parts: Vec<Part>,
}

enum Part {
    Text(String),
    /// `style` is what follows the colon, such as `<10`.
    Value {
        value: Rust,
        style: String,
    },
}

impl Template {
    pub fn of(value: Rust) -> Self {
        let mut template = Self::default();
        template.push(value, "");
        template
    }

    pub fn push_text(&mut self, text: &str) {
        match self.parts.last_mut() {
            Some(Part::Text(before)) => before.push_str(text),
            _ => self.parts.push(Part::Text(text.to_owned())),
        }
    }

    pub fn push(&mut self, value: Rust, style: &str) {
        let is_literal = style.is_empty() && !is_name(&value.text);
        match (&value.known, &value.ty) {
            (Known::Text(text), _) if is_literal => self.push_text(text),
            (&Known::Integer(code @ 0..128), Ty::Char) if is_literal => {
                self.push_text(&char::from(code as u8).to_string())
            }
            _ => self.parts.push(Part::Value { value, style: style.to_owned() }),
        }
    }

    /// A `print!`, `eprint!` or `write!`, or its form that ends the line.
    pub fn printed(mut self, writer: &Writer) -> Rust {
        let mut ending = "";
        if let Some(Part::Text(text)) = self.parts.last_mut()
            && text.ends_with('\n')
        {
            text.pop();
            ending = "ln";
        }
        let mut arguments = self.arguments();
        if arguments == ["\"\""] {
            if ending.is_empty() {
                return Rust::unit();
            }
            arguments.clear();
        }
        let name = match writer {
            Writer::Output => "print",
            Writer::Error => "eprint",
            Writer::Stream(stream) => {
                arguments.insert(0, stream.receiver());
                "write"
            }
        };
        Rust::atom(format!("{name}{ending}!({})", arguments.join(", ")), Ty::Unit)
    }

    /// The text as a `String` or a `&str`.
    pub fn formatted(self) -> Rust {
        match self.parts.as_slice() {
            [] => Rust::string(""),
            [Part::Text(text)] => Rust::string(text),
            [Part::Value { value, style }] if style.is_empty() && value.ty.is_text() => {
                value.clone()
            }
            [Part::Value { value, style }] if style.is_empty() => {
                value.method("to_string()", Ty::String)
            }
            _ => Rust::atom(format!("format!({})", self.arguments().join(", ")), Ty::String),
        }
    }

    fn arguments(&self) -> Vec<String> {
        let mut format = String::new();
        let mut arguments = Vec::new();
        for part in &self.parts {
            match part {
                Part::Text(text) => format.push_str(&text.replace('{', "{{").replace('}', "}}")),
                Part::Value { value, style } => {
                    let mut name = if value.is_place && value.text.starts_with('*') {
                        value.receiver()
                    } else {
                        value.text.clone()
                    };
                    if !is_name(&name) {
                        arguments.push(std::mem::take(&mut name));
                    }
                    let colon = if style.is_empty() { "" } else { ":" };
                    format.push_str(&format!("{{{name}{colon}{style}}}"));
                }
            }
        }
        arguments.insert(0, Rust::string(&format).text);
        arguments
    }
}

pub fn is_name(text: &str) -> bool {
    let is_word = text.chars().all(|c| c.is_ascii_alphanumeric() || c == '_');
    is_word
        && text.starts_with(|c: char| !c.is_ascii_digit())
        && !matches!(text, "true" | "false" | "YY_START" | "yynerrs")
}
