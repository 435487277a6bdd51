//! Tables in generated code.

use std::fmt::{Display, Write};

const LINE_WIDTH: usize = 96;

/// Appends a `static` array. Each element must display as the Rust for it.
pub fn static_array(
    text: &mut String,
    name: &str,
    element_type: &str,
    elements: impl ExactSizeIterator<Item = impl Display>,
) {
    *text += &format!("static {name}: [{element_type}; {}] = [", elements.len());
    let mut line_end = 0;
    for element in elements {
        if text.len() >= line_end {
            line_end = text.len() + LINE_WIDTH;
            *text += "\n    ";
        }
        write!(text, "{element},").expect("a string takes any text");
    }
    *text += "\n];\n";
}
