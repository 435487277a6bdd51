//! The `scanf` family, `gets` and `fgets`: calls that store what they read.

use super::call::{Call, addressed, helper, is_repeatable, literal, method};
use super::directives::{self, Count, Directive, Family, Part};
use super::print::is_text;
use super::stores::{Stores, pointed_type};
use super::streams::reader;
use crate::c::libc::Libc;
use crate::c::tree::Expression;
use crate::c::types::{Rank, Type};
use crate::gap::Gap;
use crate::rust::{Result, Rust, Translator, Ty};

pub fn call(t: &mut Translator, call: &Call) -> Result<Option<Rust>> {
    let (input, format, targets) = match (call.function, call.arguments) {
        (Libc::scanf, [format, targets @ ..]) => (reader(t, None)?, format, targets),
        (Libc::fscanf, [file, format, targets @ ..]) => (reader(t, Some(file))?, format, targets),
        (Libc::sscanf, [text, format, targets @ ..]) => {
            (t.text(text)?.method("as_bytes()", Ty::Unit), format, targets)
        }
        (Libc::gets | Libc::fgets, _) if call.is_for_effect() => return line(t, call),
        (Libc::gets | Libc::fgets, _) => {
            return Err(call.gap(
                format!("the value of `{}` is used as a string", call.function),
                "compare it with `NULL`, and use the array itself",
            ));
        }
        _ => return Ok(None),
    };
    scanf(t, call, input, format, targets).map(Some)
}

/// `gets` or `fgets`, as whether it read a line.
pub fn line(t: &mut Translator, call: &Call) -> Result<Option<Rust>> {
    let mut stores = Stores::default();
    let has_read = match (call.function, call.arguments) {
        (Libc::gets, [target]) => {
            let (target, input) = (stores.text(t, target)?, reader(t, None)?);
            helper(t, "gets", &[&target, &input], Ty::Bool)
        }
        (Libc::fgets, [target, size, file]) => {
            let size = t.value_as(size, &Ty::USIZE)?;
            let (target, input) = (stores.text(t, target)?, reader(t, Some(file))?);
            helper(t, "fgets", &[&target, &size, &input], Ty::Bool)
        }
        _ => return Ok(None),
    };
    stores.finish(t, call, has_read).map(Some)
}

fn scanf(
    t: &mut Translator,
    call: &Call,
    input: Rust,
    format: &Expression,
    targets: &[Expression],
) -> Result<Rust> {
    let hint =
        "read a line with `std::io::stdin().read_line`, and use `split_whitespace` and `parse`";
    let format =
        literal(t, format).ok_or_else(|| call.gap("the format is not a string literal", hint))?;
    let parts = directives::parse(format, Family::Scan).map_err(|directive| {
        call.gap(format!("`{}` in a format is not translated", directive.escape_debug()), hint)
    })?;
    let mut chain = helper(t, "Scan::new", &[&input], Ty::Unit);
    let mut stores = Stores::default();
    let mut targets = targets.iter();
    for (index, part) in parts.iter().enumerate() {
        match part {
            Part::Text(text) => {
                let next_skips = matches!(parts.get(index + 1), Some(Part::Directive(next)) if !"c[".contains(next.letter));
                chain = expected(t, chain, if next_skips { text.trim_end() } else { text });
            }
            Part::Directive(Directive { letter: '%', .. }) => chain = expected(t, chain, " %"),
            Part::Directive(directive) if directive.has('*') => {
                chain = conversion(t, call, chain, directive, None, &mut stores)?;
                if !call.is_for_effect() {
                    chain = method(t, &chain, "Scan::uncounted", &[], Ty::Unit);
                }
            }
            Part::Directive(directive) => {
                let missing = || {
                    call.gap(
                        format!("`%{}` has no argument", directive.letter),
                        "pass the address of a variable",
                    )
                };
                chain = conversion(
                    t,
                    call,
                    chain,
                    directive,
                    Some(targets.next().ok_or_else(missing)?),
                    &mut stores,
                )?;
            }
        }
    }
    targets.filter(|surplus| !is_repeatable(surplus)).try_for_each(|surplus| t.effect(surplus))?;
    if !call.is_for_effect() {
        chain = method(t, &chain, "Scan::count", &[], Ty::I32);
    }
    stores.finish(t, call, chain)
}

/// Text of the format, in which a blank stands for any number of them.
fn expected(t: &mut Translator, mut chain: Rust, text: &str) -> Rust {
    let characters: Vec<char> = text.chars().collect();
    for run in characters.chunk_by(|one, next| one.is_whitespace() == next.is_whitespace()) {
        chain = match run[0].is_whitespace() {
            true => method(t, &chain, "Scan::blanks", &[], Ty::Unit),
            false => method(
                t,
                &chain,
                "Scan::literal",
                &[&Rust::string(&String::from_iter(run))],
                Ty::Unit,
            ),
        };
    }
    chain
}

/// Without a `target`, the value is read and dropped.
fn conversion<'e>(
    t: &mut Translator,
    call: &Call,
    mut chain: Rust,
    directive: &Directive,
    target: Option<&'e Expression>,
    stores: &mut Stores<'e>,
) -> Result<Rust> {
    let letter = directive.letter;
    match directive.width {
        Some(Count::Fixed(2..)) if letter == 'c' => {
            return Err(
                call.gap("`%c` with a width is not translated", "read the characters one by one")
            );
        }
        Some(Count::Fixed(width @ 1..)) if letter != 'c' => {
            chain = method(t, &chain, "Scan::at_most", &[&width], Ty::Unit)
        }
        _ => {}
    }
    let mismatch = |target: &Expression| {
        Gap::new(
            target.place,
            format!("`%{letter}` is not given the address of a variable of its type"),
            "C stores garbage here: mend the directive or the argument",
        )
    };
    if matches!(letter, 's' | '[') {
        let target = match target {
            Some(target) => {
                let array = addressed(target)
                    .filter(|array| matches!(array.ty, Type::Array { .. }))
                    .unwrap_or(target);
                if !is_text(&array.ty) {
                    return Err(mismatch(target));
                }
                stores.text(t, array)?
            }
            None => "&mut String::new()".to_owned(),
        };
        return Ok(match letter {
            's' => method(t, &chain, "Scan::word", &[&target], Ty::Unit),
            _ => {
                let accepts = membership(&directive.set, &t.fresh("c"));
                method(t, &chain, "Scan::run_of", &[&accepts, &target], Ty::Unit)
            }
        });
    }
    let rank = directive.rank.unwrap_or(Rank::Int);
    let (name, ty, nothing) = match letter {
        'c' => ("Scan::character", Ty::Char, "' '"),
        'd' | 'u' if rank < Rank::Long => ("Scan::int", Ty::I32, "0"),
        'd' | 'u' | 'i' | 'x' | 'X' | 'o' => ("Scan::long", Ty::I64, "0"),
        _ if rank == Rank::Long => ("Scan::double", Ty::F64, "0.0"),
        _ => ("Scan::float", Ty::F32, "0.0"),
    };
    let target = match target {
        Some(target) => {
            let is_right = match (&ty, pointed_type(target)) {
                (Ty::Char, Some(Type::Integer(integer))) => integer.rank == Rank::Char,
                (Ty::Int(_), Some(Type::Integer(integer))) => integer.rank == rank,
                (Ty::F32, Some(Type::Float)) | (Ty::F64, Some(Type::Double)) => true,
                _ => false,
            };
            if !is_right {
                return Err(mismatch(target));
            }
            stores.scalar(t, target, &ty)?
        }
        None => format!("&mut {nothing}"),
    };
    let base = match letter {
        'i' => 0,
        'o' => 8,
        'x' | 'X' => 16,
        _ => 10,
    };
    Ok(match ty == Ty::I64 {
        true => method(t, &chain, name, &[&base, &target], Ty::Unit),
        false => method(t, &chain, name, &[&target], Ty::Unit),
    })
}

/// A closure for the set of `%[...]`.
fn membership(set: &str, c: &str) -> String {
    let (is_negated, members) = set.strip_prefix('^').map_or((false, set), |rest| (true, rest));
    let mut members = members.as_bytes();
    let mut patterns = Vec::new();
    while let [first, rest @ ..] = members {
        let mut pattern = Rust::character(*first).text;
        members = rest;
        if let [b'-', last, rest @ ..] = rest
            && last >= first
        {
            pattern = format!("{pattern}..={}", Rust::character(*last));
            members = rest;
        }
        if !patterns.contains(&pattern) {
            patterns.push(pattern);
        }
    }
    match patterns.as_slice() {
        [only] if !only.contains("..=") => {
            format!("|{c}| {c} {} {only}", if is_negated { "!=" } else { "==" })
        }
        _ => format!(
            "|{c}| {}matches!({c}, {})",
            if is_negated { "!" } else { "" },
            patterns.join(" | ")
        ),
    }
}
