//! A Rust expression: its text, how tightly that binds, and its type.

use std::fmt;

use super::ty::Ty;

/// From the loosest to the tightest.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Precedence {
    /// An `if`, a `match` or a block.
    Lowest,
    Or,
    And,
    Compare,
    BitOr,
    BitXor,
    BitAnd,
    Shift,
    Sum,
    Product,
    Cast,
    Prefix,
    /// A name, a literal, a call, a field or an element.
    Atom,
}

/// What is known of a value beyond its type.
#[derive(Clone, Debug, PartialEq)]
pub enum Known {
    Nothing,
    /// A literal number, character or truth value, which can be written anew in another type.
    Integer(i128),
    /// A string literal.
    Text(String),
    Null,
    /// Made of literals alone, so that Rust takes its type from where it stands.
    Untyped,
    /// A `char` that may hold a negative number.
    SignedChar,
    /// A truth value, and the text of its opposite.
    Opposite(String, Precedence),
    /// The call never returns.
    Diverges,
}

impl Known {
    /// What still holds for a variable with this value.
    pub fn of_copy(self) -> Self {
        if self == Self::SignedChar { self } else { Self::Nothing }
    }
}

#[derive(Clone, Debug)]
pub struct Rust {
    pub text: String,
    pub precedence: Precedence,
    pub ty: Ty,
    /// It names storage, so a value that is not `Copy` is cloned out of it. What a reference
    /// parameter refers to is the place `*name`.
    pub is_place: bool,
    pub known: Known,
}

impl Rust {
    pub fn new(text: impl Into<String>, precedence: Precedence, ty: Ty) -> Self {
        Self { text: text.into(), precedence, ty, is_place: false, known: Known::Nothing }
    }

    pub fn atom(text: impl Into<String>, ty: Ty) -> Self {
        Self::new(text, Precedence::Atom, ty)
    }

    pub fn place(text: impl Into<String>, ty: Ty) -> Self {
        Self { is_place: true, ..Self::atom(text, ty) }
    }

    /// The value of something whose statements have all been emitted.
    pub fn unit() -> Self {
        Self::atom("()", Ty::Unit)
    }

    pub fn integer(value: i128, ty: Ty) -> Self {
        let precedence = if value < 0 { Precedence::Prefix } else { Precedence::Atom };
        let text = if ty.is_real() { format!("{value}.0") } else { value.to_string() };
        Self::new(text, precedence, ty).knowing(Known::Integer(value))
    }

    pub fn character(byte: u8) -> Self {
        let text = match byte {
            1..=8 | 11 | 12 | 14..=31 | 127 => format!("'\\x{byte:02x}'"),
            _ => format!("{:?}", char::from(byte)),
        };
        Self::atom(text, Ty::Char).knowing(Known::Integer((byte as i8).into()))
    }

    pub fn truth(value: bool) -> Self {
        Self::atom(value.to_string(), Ty::Bool).knowing(Known::Integer(value.into()))
    }

    pub fn string(text: &str) -> Self {
        Self::atom(format!("{text:?}"), Ty::Str).knowing(Known::Text(text.to_owned()))
    }

    pub fn knowing(self, known: Known) -> Self {
        Self { known, ..self }
    }

    /// The text, in brackets if it binds less tightly than `least`.
    pub fn at(&self, least: Precedence) -> String {
        if self.precedence < least { format!("({self})") } else { self.text.clone() }
    }

    /// The text before `.` or `[`, where Rust follows references by itself.
    pub fn receiver(&self) -> String {
        match self.reference() {
            Some(name) => name.to_owned(),
            None => self.at(Precedence::Atom),
        }
    }

    /// `self.call`, as in `text.method("len()", Ty::USIZE)`.
    pub fn method(&self, call: impl fmt::Display, ty: Ty) -> Self {
        Self::atom(format!("{}.{call}", self.typed().receiver()), ty)
    }

    /// The same, with a type that Rust need not infer.
    pub fn typed(&self) -> Self {
        let is_number = matches!(self.ty, Ty::Int(_) | Ty::F32 | Ty::F64);
        if !is_number || !self.is_untyped() {
            return self.clone();
        }
        let ty = self.ty.clone();
        if self.text.parse::<f64>().is_ok() {
            return Self::new(format!("{self}_{ty}"), self.precedence, ty);
        }
        // The first number of a sum or product settles the type of the rest.
        let start = self.text.find(|c: char| !"(-!".contains(c)).unwrap_or(0);
        let digits = self.text[start..].find(|c: char| !c.is_ascii_digit() && c != '.');
        match digits.map(|length| self.text.split_at(start + length)) {
            Some((first, rest)) if first.len() > start && rest.starts_with([' ', ')']) => {
                Self::new(format!("{first}_{ty}{rest}"), self.precedence, ty)
            }
            _ => Self::new(format!("{} as {ty}", self.at(Precedence::Cast)), Precedence::Cast, ty),
        }
    }

    pub fn is_untyped(&self) -> bool {
        matches!(self.known, Known::Integer(_) | Known::Untyped)
    }

    pub fn cast(&self, ty: Ty) -> Self {
        Self::new(format!("{} as {ty}", self.at(Precedence::Cast)), Precedence::Cast, ty)
    }

    /// `self operator right`, for an operator that groups to the left.
    pub fn binary(&self, operator: &str, precedence: Precedence, right: &Self, ty: Ty) -> Self {
        // After a type, `<` would open its arguments.
        let ends_in_type = self.text.rsplit(' ').nth(1) == Some("as")
            && self.text.ends_with(|c: char| c.is_ascii_alphanumeric());
        let is_bracketed = self.precedence < precedence
            || self.precedence == Precedence::Compare && precedence == Precedence::Compare
            || ends_in_type && matches!(operator, "<" | "<<");
        let left = if is_bracketed { format!("({self})") } else { self.text.clone() };
        let is_associative = matches!(precedence, Precedence::And | Precedence::Or);
        let right =
            if right.precedence > precedence || is_associative && right.precedence == precedence {
                right.text.clone()
            } else {
                format!("({right})")
            };
        Self::new(format!("{left} {operator} {right}"), precedence, ty)
    }

    /// A comparison by `==`, `!=`, `<`, `<=`, `>` or `>=` of two values of one type.
    pub fn compare(&self, operator: &str, right: &Self) -> Self {
        let with = |operator| self.binary(operator, Precedence::Compare, right, Ty::Bool);
        let opposite = match operator {
            "==" => "!=",
            "!=" => "==",
            // Not a number is neither less nor greater.
            _ if self.ty.is_real() => return with(operator),
            "<" => ">=",
            "<=" => ">",
            ">" => "<=",
            _ => "<",
        };
        with(operator).knowing(Known::Opposite(with(opposite).text, Precedence::Compare))
    }

    /// The opposite of a truth value.
    pub fn negated(&self) -> Self {
        let opposite = match &self.known {
            Known::Integer(value) => return Self::truth(*value == 0),
            Known::Opposite(text, precedence) => Self::new(text, *precedence, Ty::Bool),
            _ => {
                Self::new(format!("!{}", self.at(Precedence::Prefix)), Precedence::Prefix, Ty::Bool)
            }
        };
        opposite.knowing(Known::Opposite(self.text.clone(), self.precedence))
    }

    /// Cloned, if it is a place that cannot be copied.
    pub fn owned(self) -> Self {
        if self.is_place && !self.ty.is_copy() {
            self.method("clone()", self.ty.clone())
        } else {
            self
        }
    }

    /// `&self`
    pub fn borrowed(&self) -> String {
        self.reference().map_or_else(|| format!("&{}", self.at(Precedence::Prefix)), str::to_owned)
    }

    /// `&mut self`
    pub fn borrowed_mutably(&self) -> String {
        let borrow = || format!("&mut {}", self.at(Precedence::Prefix));
        self.reference().map_or_else(borrow, str::to_owned)
    }

    fn reference(&self) -> Option<&str> {
        self.text.strip_prefix('*').filter(|_| self.is_place)
    }
}

impl fmt::Display for Rust {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(&self.text)
    }
}
