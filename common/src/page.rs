//! The shell of a self-contained HTML page: its style, and the script that draws graphs.

use askama::Template;
use serde_json::Value;

/// `page/page.css` styles `header`, `section`, `h2`, `table`, `pre` and `.scroll`.
#[derive(Template, Default)]
#[template(path = "page/page.html")]
pub struct Page<'a> {
    /// Plain text.
    pub title: &'a str,
    /// HTML.
    pub body: &'a str,
    /// CSS beyond the shell's.
    pub style: &'a str,
    /// JavaScript, which may call `drawGraph`, `element` and `svgElement`.
    pub script: &'a str,
}

impl Page<'_> {
    pub fn html(&self) -> String {
        format!("{self}\n")
    }
}

const STYLE: &str = include_str!("../templates/page/page.css");
const SCRIPT: &str =
    concat!(include_str!("../templates/page/layout.js"), include_str!("../templates/page/draw.js"));

/// Plain text as the content of an element, or of an attribute in double quotes.
pub fn escape(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}

/// An element that holds `data` for a script to `JSON.parse`.
pub fn data_block(id: &str, data: &Value) -> String {
    // JSON has `<` only inside strings, and without it nothing can end the element.
    let json = data.to_string().replace('<', "\\u003c");
    format!("<script type=\"application/json\" id=\"{}\">{json}</script>\n", escape(id))
}
