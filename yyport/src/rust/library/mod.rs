//! C's library: each call becomes `std`, or a small helper from `support`.

mod call;
mod characters;
mod compared;
mod comparisons;
mod conversion;
mod directives;
mod files;
mod finite;
mod memory;
mod numbers;
mod print;
mod scan;
mod stores;
mod streams;
mod strings;
pub mod support;
mod template;
mod unknown;

use std::cell::OnceCell;
use std::collections::BTreeSet;

use call::Call;
pub use streams::{Standard, Streams, stream_type};
pub use support::names as helper_names;

use super::{Known, Result, Rust, Translator, Ty, Usage};
use crate::c::libc::Libc;
use crate::c::tree::{Expression, ExpressionKind, Word};

#[derive(Default)]
pub struct State {
    helpers: BTreeSet<&'static str>,
    streams: OnceCell<Streams>,
}

impl State {
    /// Asks for a helper, such as `atoi` or `Stream::open`, and gives its name.
    pub fn need(&mut self, helper: &'static str) -> &'static str {
        self.helpers.insert(helper);
        helper
    }

    /// The helpers that were asked for, as Rust.
    pub fn helpers(&self) -> String {
        support::text(self.helpers.iter().copied()).trim_end().to_owned()
    }
}

pub fn expression(t: &mut Translator, e: &Expression, usage: Usage) -> Option<Result<Rust>> {
    if let Some(call) = Call::of(e, usage) {
        return (!call.function.allocates_or_frees()).then(|| translate(t, &call));
    }
    Some(Ok(match &e.kind {
        ExpressionKind::Word(Word::Stdin) => Standard::Input.stream(t),
        ExpressionKind::Word(Word::Stdout) => Standard::Output.stream(t),
        ExpressionKind::Word(Word::Stderr) => Standard::Error.stream(t),
        ExpressionKind::Word(Word::EndOfFile) => Rust::integer(-1, Ty::I32),
        ExpressionKind::Null if streams::is_file(&e.ty) => streams::null(t),
        _ => return comparisons::shape(t, e).transpose(),
    }))
}

fn translate(t: &mut Translator, call: &Call) -> Result<Rust> {
    if call.is_for_effect() && only_computes(call.function) {
        return call
            .arguments
            .iter()
            .try_for_each(|argument| t.effect(argument))
            .map(|()| Rust::unit());
    }
    type Family = fn(&mut Translator, &Call) -> Result<Option<Rust>>;
    let families: [Family; 8] = [
        print::call,
        scan::call,
        files::call,
        strings::call,
        memory::call,
        characters::call,
        numbers::call,
        ending,
    ];
    for family in families {
        if let Some(rust) = family(t, call)? {
            return Ok(rust);
        }
    }
    Err(unknown::gap(call))
}

/// Rust warns if the value of such a call is dropped.
fn only_computes(function: Libc) -> bool {
    let is_listed = matches!(
        function,
        Libc::strlen
            | Libc::strdup
            | Libc::strchr
            | Libc::strndup
            | Libc::strrchr
            | Libc::strpbrk
            | Libc::labs
            | Libc::llabs
            | Libc::strstr
            | Libc::toupper
            | Libc::tolower
            | Libc::abs
    );
    is_listed || function.compares() || characters::is_test(function) || numbers::is_real(function)
}

fn ending(t: &mut Translator, call: &Call) -> Result<Option<Rust>> {
    let text = match (call.function, call.arguments) {
        (Libc::exit, [status]) => format!("std::process::exit({})", t.value_as(status, &Ty::I32)?),
        (Libc::abort, []) => "std::process::abort()".to_owned(),
        (Libc::assert, [condition]) => {
            let text = format!("assert!({})", t.value_as(condition, &Ty::Bool)?);
            return Ok(Some(Rust::atom(text, Ty::Unit)));
        }
        _ => return Ok(None),
    };
    Ok(Some(Rust::atom(text, Ty::Unit).knowing(Known::Diverges)))
}
