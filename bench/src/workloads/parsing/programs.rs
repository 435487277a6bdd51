//! Random programs in the language of `specs/expr.y`, the same on every run.

use anyhow::Result;

use crate::checksum::mix;
use crate::inputs::WANTED_BYTES;

const NAMES: &[&str] = &["i", "n", "x", "sum", "left", "width", "offset", "item_count", "scale2"];
const NUMBERS: &[&str] = &["0", "1", "2", "10", "255", "4096", "0.5", "3.14159"];
const OPERATORS: &[&str] = &["+", "+", "+", "-", "-", "*", "*", "*", "/", "%"];
const COMPARISONS: &[&str] = &["<", ">", "<=", ">=", "==", "!="];

/// In a form, `N` is a name, `D` a number, `O` an operator, `R` a comparison, `P` an operand,
/// `E` an expression, `C` a condition and `S` a statement. The first of each list ends the nesting.
const STATEMENTS: &[&str] = &[
    "N = E;\n",
    "N = E;\n",
    "let N = E;\n",
    "let N = E;\n",
    "return E;\n",
    "if C {\nSS}\n",
    "if C {\nS} else {\nS}\n",
    "while C {\nSS}\n",
];
const CONDITIONS: &[&str] = &["E R E", "E R E", "E R E", "C && C", "C || !(C)"];
const EXPRESSIONS: &[&str] = &["P", "P O P", "P O P O P", "P O P O P O P"];
const OPERANDS: &[&str] = &[
    "N", "N", "N", "N", "N", "N", "D", "D", "D", "D", "-N", "(E)", "(E)", "N[E]", "N(E)", "N(E, E)",
];
const DEEPEST: usize = 8;

pub fn generated() -> Result<Vec<u8>> {
    let mut writer = Writer { text: Vec::new(), random: 1 };
    while writer.text.len() < WANTED_BYTES {
        writer.write(STATEMENTS, 0);
    }
    Ok(writer.text)
}

struct Writer {
    text: Vec<u8>,
    random: u64,
}

impl Writer {
    fn write(&mut self, forms: &[&str], depth: usize) {
        self.random = mix(self.random, self.text.len() as u64);
        let choices = if depth < DEEPEST { forms.len() } else { 1 };
        for letter in forms[(self.random >> 32) as usize % choices].bytes() {
            match letter {
                b'N' => self.write(NAMES, 0),
                b'D' => self.write(NUMBERS, 0),
                b'O' => self.write(OPERATORS, 0),
                b'R' => self.write(COMPARISONS, 0),
                b'P' => self.write(OPERANDS, depth + 1),
                b'E' => self.write(EXPRESSIONS, depth + 1),
                b'C' => self.write(CONDITIONS, depth + 1),
                b'S' => self.write(STATEMENTS, depth + 1),
                _ => self.text.push(letter),
            }
        }
    }
}
