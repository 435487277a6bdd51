//! What `printf` can do and Rust's format strings cannot.

/// Prints as its number does, but spells NaN as C does.
pub struct Real<T>(pub T);

impl<T: Copy + Into<f64>> std::fmt::Display for Real<T> {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        let number: f64 = self.0.into();
        if number.is_nan() {
            return out.pad_integral(number.is_sign_positive(), "", "nan");
        }
        std::fmt::Display::fmt(&number, out)
    }
}

/// `number` with `places` decimals and an exponent, as `%e` prints it.
pub fn scientific(number: f64, places: usize) -> String {
    let text = format!("{number:.places$e}");
    match text.split_once('e').map(|(digits, power)| (digits, power.parse::<i32>())) {
        Some((digits, Ok(power))) => format!("{digits}e{power:+03}"),
        _ => Real(number).to_string(),
    }
}

/// `number` with at most so many significant `digits`, as `%g` prints it.
pub fn general(number: f64, digits: usize) -> String {
    let trim = |text: &str| match text.contains('.') {
        true => text.trim_end_matches('0').trim_end_matches('.').to_string(),
        false => text.to_string(),
    };
    let places = digits.saturating_sub(1);
    let text = scientific(number, places);
    let Some((mantissa, exponent)) = text.split_once('e') else { return text };
    match exponent.parse::<isize>() {
        Ok(power) if (-4..=places as isize).contains(&power) => {
            trim(&format!("{number:.*}", (places as isize - power) as usize))
        }
        _ => format!("{}e{exponent}", trim(mantissa)),
    }
}

/// An integer with zeros before it to make so many `digits`, as `%.3d` prints it.
pub fn with_digits(number: &str, digits: usize) -> String {
    let (sign, size) = number.split_at(usize::from(number.starts_with('-')));
    format!("{sign}{:0>digits$}", size.trim_start_matches('0'))
}

/// `number` with `sign` before it, unless it is negative.
pub fn with_sign(number: &str, sign: char) -> String {
    if number.starts_with('-') { number.to_string() } else { format!("{sign}{number}") }
}

/// `digits` with the `prefix` of their base, as `%#x` and `%#o` print them.
pub fn with_prefix(digits: &str, prefix: &str) -> String {
    let needs_it = match prefix {
        "0" => !digits.starts_with('0'),
        _ => digits.contains(|c| c != '0'),
    };
    format!("{}{digits}", if needs_it { prefix } else { "" })
}

/// `number` widened with zeros after its sign or prefix, as `%08.2f` prints it.
pub fn with_zeros(number: &str, width: i32) -> String {
    if width < 0 || number.contains(['n', 'N']) {
        return padded(number, width);
    }
    let signs = usize::from(number.starts_with(['+', '-', ' ']));
    let (start, digits) = number.split_at(number.find(['x', 'X']).map_or(signs, |at| at + 1));
    format!("{start}{}{digits}", "0".repeat((width as usize).saturating_sub(number.len())))
}

/// `text` with blanks before it, or after it if `width` is negative, as `%*s` prints it.
pub fn padded(text: &str, width: i32) -> String {
    let blanks = " ".repeat((width.unsigned_abs() as usize).saturating_sub(text.len()));
    if width < 0 { format!("{text}{blanks}") } else { format!("{blanks}{text}") }
}

/// What `printf(format)` prints when it has no other arguments.
pub fn without_arguments(format: &str) -> String {
    let text = format.split("%%").map(|part| part.strip_suffix('%').unwrap_or(part));
    text.collect::<Vec<_>>().join("%")
}
