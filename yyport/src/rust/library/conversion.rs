//! One directive of `printf`: in a Rust format if that prints the same, and else through helpers.

use std::slice::Iter;

use super::call::{Call, addressed, as_str, helper, prefix};
use super::directives::{Count, Directive};
use super::finite::is_finite;
use super::print::is_text;
use super::template::Template;
use crate::c::tree::Expression;
use crate::c::types::{Integer, Rank, Type};
use crate::gap::Gap;
use crate::rust::{Known, Precedence, Result, Rust, Translator, Ty};

/// A width or a precision.
enum Size {
    Fixed(i32),
    /// An `i32`, which may be negative.
    Varying(Rust),
}

struct Conversion<'a> {
    directive: &'a Directive,
    /// Negative where the blanks come after the text.
    width: Option<Size>,
    precision: Option<Size>,
    argument: &'a Expression,
}

/// The value to print, and what follows the colon in its `{}`.
pub fn convert(
    t: &mut Translator,
    call: &Call,
    directive: &Directive,
    arguments: &mut Iter<Expression>,
) -> Result<(Rust, String)> {
    let mut next = || {
        let hint = "C prints garbage here: pass the value, or write `%%` for a percent sign";
        arguments
            .next()
            .ok_or_else(|| call.gap(format!("`%{}` has no argument", directive.letter), hint))
    };
    let mut size = |count| -> Result<Option<Size>> {
        Ok(match count {
            None => None,
            Some(Count::Fixed(number)) => Some(Size::Fixed(i32::from(number))),
            Some(Count::Argument) => {
                let argument = next()?;
                Some(match t.constant(argument) {
                    Some(number @ -0xffff..=0xffff) => Size::Fixed(number as i32),
                    _ => Size::Varying(t.value_as(argument, &Ty::I32)?),
                })
            }
        })
    };
    let width = size(directive.width)?.map(|width| match width {
        Size::Fixed(width) if directive.has('-') => Size::Fixed(-width.abs()),
        Size::Varying(width) if directive.has('-') => {
            Size::Varying(Rust::new(format!("-i32::abs({width})"), Precedence::Prefix, Ty::I32))
        }
        width => width,
    });
    let precision = size(directive.precision)?.filter(|size| !matches!(size, Size::Fixed(..0)));
    let conversion = Conversion { directive, width, precision, argument: next()? };
    match directive.letter {
        'c' | 's' => conversion.text(t),
        'd' | 'i' | 'u' | 'x' | 'X' | 'o' => conversion.integer(t),
        _ => conversion.real(t),
    }
}

impl Conversion<'_> {
    fn mismatch(&self, wanted: &str) -> Gap {
        let reason = format!("`%{}` is given something other than {wanted}", self.directive.letter);
        Gap::new(
            self.argument.place,
            reason,
            "C prints garbage here: mend the directive, or print the value with `{}`",
        )
    }

    fn is_integer(&self) -> bool {
        matches!(self.argument.ty, Type::Integer(_) | Type::Bool)
    }

    fn text(&self, t: &mut Translator) -> Result<(Rust, String)> {
        if self.directive.letter == 'c' {
            if !self.is_integer() {
                return Err(self.mismatch("a character"));
            }
            let character = t.value_as(self.argument, &Ty::Char)?;
            return Ok(self.padded(t, character));
        }
        // The address of an array is that of its first element.
        let array = addressed(self.argument).filter(|array| matches!(array.ty, Type::Array { .. }));
        let argument = array.unwrap_or(self.argument);
        if !is_text(&argument.ty) {
            return Err(self.mismatch("a string"));
        }
        let mut text = t.text(argument)?;
        match &self.precision {
            None => {}
            Some(Size::Fixed(length)) => {
                text = prefix(t, &text, &Rust::integer((*length).into(), Ty::USIZE))
            }
            // A negative precision becomes huge, and so is none, as in C.
            Some(Size::Varying(length)) => {
                let length = t.coerce(length.clone(), &Ty::USIZE, argument.place)?;
                text = prefix(t, &text, &length);
            }
        }
        Ok(self.padded(t, text))
    }

    /// For a value that Rust would align to the left.
    fn padded(&self, t: &mut Translator, value: Rust) -> (Rust, String) {
        // C counts bytes, and Rust characters.
        let surplus = match &value.known {
            Known::Text(text) => (text.len() - text.chars().count()) as i32,
            _ => 0,
        };
        match &self.width {
            Some(Size::Fixed(width)) if width.abs() > surplus => {
                (value, format!("{}{}", if *width < 0 { '<' } else { '>' }, width.abs() - surplus))
            }
            Some(Size::Varying(width)) => {
                let text = as_str(&Template::of(value).formatted());
                (helper(t, "padded", &[&text, width], Ty::String), String::new())
            }
            _ => (value, String::new()),
        }
    }

    fn integer(&self, t: &mut Translator) -> Result<(Rust, String)> {
        let Directive { letter, rank, .. } = *self.directive;
        if !self.is_integer() {
            return Err(self.mismatch("an integer"));
        }
        let is_signed = matches!(letter, 'd' | 'i');
        let value =
            self.integer_value(t, Integer { rank: rank.unwrap_or(Rank::Int), is_signed })?;
        let base =
            if matches!(letter, 'x' | 'X' | 'o') { letter.to_string() } else { String::new() };
        let sign = self.sign().filter(|_| is_signed);
        let has_prefix = self.directive.has('#') && !base.is_empty();
        let has_zeros = self.directive.has('0') && self.precision.is_none();
        if self.precision.is_none()
            && !has_prefix
            && let Some(style) = self.number_style(sign, has_zeros)
        {
            return Ok((value, style + &base));
        }
        let mut text = styled(value, &base);
        if let Some(digits) = self.precision_or(1) {
            text = helper(t, "with_digits", &[&as_str(&text), &digits], Ty::String);
        }
        if has_prefix {
            let start = Rust::string(&format!("0{}", base.trim_matches('o')));
            text = helper(t, "with_prefix", &[&as_str(&text), &start], Ty::String);
        }
        Ok(self.finished(t, text, sign, has_zeros))
    }

    /// The argument as `printf` reads it, with no cast that cannot change it.
    fn integer_value(&self, t: &mut Translator, mut wanted: Integer) -> Result<Rust> {
        let value = t.value(self.argument)?;
        let given = match self.argument.ty {
            Type::Integer(given) => given,
            _ => wanted,
        };
        if wanted.rank > given.rank {
            // gcc passes an `int` with zeros above it.
            wanted = Integer { is_signed: false, ..given };
        }
        let is_length = value.text == "yyleng"
            || value.precedence == Precedence::Atom && value.text.ends_with(".len()");
        let fits = match value.ty {
            Ty::Int(_) if is_length && wanted.rank >= Rank::Int => true,
            Ty::Int(held) => given == wanted || !held.is_signed && held.rank < wanted.rank,
            _ => false,
        };
        let value =
            if fits { value } else { t.coerce(value, &Ty::Int(wanted), self.argument.place)? };
        Ok(if value.ty == Ty::I32 { value } else { value.typed() })
    }

    fn real(&self, t: &mut Translator) -> Result<(Rust, String)> {
        let letter = self.directive.letter;
        if !matches!(self.argument.ty, Type::Float | Type::Double) {
            return Err(self.mismatch("a `float` or a `double`"));
        }
        if self.directive.has('#') {
            return Err(Gap::new(
                self.argument.place,
                format!("`%#{letter}` is not translated"),
                "print it with a precision, as in `{:.2}`",
            ));
        }
        let places = self.precision_or(6).unwrap_or_else(|| "6".to_owned());
        let has_zeros = self.directive.has('0');
        let mut text = if letter.eq_ignore_ascii_case(&'f') {
            let mut value = t.value(self.argument)?;
            if !value.ty.is_real() {
                value = t.coerce(value, &Ty::F64, self.argument.place)?;
            }
            let is_finite = is_finite(t, self.argument);
            if !is_finite {
                value = helper(t, "Real", &[&value], Ty::F64);
            }
            let is_fixed = !matches!(self.precision, Some(Size::Varying(_)));
            match self.number_style(self.sign(), has_zeros) {
                Some(style) if is_fixed && (is_finite || letter == 'f' && !has_zeros) => {
                    return Ok((value, format!("{style}.{places}")));
                }
                _ if is_fixed => styled(value, &format!(".{places}")),
                _ => Rust::atom(format!("format!(\"{{:.*}}\", {places}, {value})"), Ty::String),
            }
        } else {
            let name = if letter.eq_ignore_ascii_case(&'e') { "scientific" } else { "general" };
            let value = t.value_as(self.argument, &Ty::F64)?;
            helper(t, name, &[&value, &places], Ty::String)
        };
        if letter.is_uppercase() {
            text = text.method("to_uppercase()", Ty::String);
        }
        Ok(self.finished(t, text, self.sign(), has_zeros))
    }

    fn sign(&self) -> Option<char> {
        ['+', ' '].into_iter().find(|&flag| self.directive.has(flag))
    }

    /// The precision as a `usize`, with `usual` in place of a negative one.
    fn precision_or(&self, usual: usize) -> Option<String> {
        self.precision.as_ref().map(|precision| match precision {
            Size::Fixed(digits) => digits.to_string(),
            Size::Varying(digits) => format!("usize::try_from({digits}).unwrap_or({usual})"),
        })
    }

    /// Rust's flags and width for a number, if it has them.
    fn number_style(&self, sign: Option<char>, has_zeros: bool) -> Option<String> {
        let sign = match sign {
            Some(' ') => return None,
            Some(_) => "+",
            None => "",
        };
        Some(match self.width {
            None | Some(Size::Fixed(0)) => sign.to_owned(),
            Some(Size::Fixed(width @ ..0)) => format!("<{sign}{}", -width),
            Some(Size::Fixed(width)) => {
                format!("{sign}{}{width}", if has_zeros { "0" } else { "" })
            }
            Some(Size::Varying(_)) => return None,
        })
    }

    /// A number that is text already, with its sign and width.
    fn finished(
        &self,
        t: &mut Translator,
        mut text: Rust,
        sign: Option<char>,
        has_zeros: bool,
    ) -> (Rust, String) {
        if let Some(sign) = sign {
            text = helper(t, "with_sign", &[&as_str(&text), &format!("{sign:?}")], Ty::String);
        }
        let width: &dyn std::fmt::Display = match &self.width {
            Some(Size::Fixed(width)) if has_zeros => width,
            Some(Size::Varying(width)) if has_zeros => width,
            _ => return self.padded(t, text),
        };
        (helper(t, "with_zeros", &[&as_str(&text), width], Ty::String), String::new())
    }
}

fn styled(value: Rust, style: &str) -> Rust {
    let mut template = Template::default();
    template.push(value, style);
    template.formatted()
}
