//! What a `FILE *` is, and when the standard streams need to be one.

use super::call::{Call, helper, method};
use crate::c::libc::Libc;
use crate::c::tree::{Expression, ExpressionKind, Program, Word};
use crate::c::types::Type;
use crate::c::walk::{all_expressions, without_implicit_or_pointer_casts};
use crate::rust::{Result, Rust, Translator, Ty, Usage};

pub fn stream_type() -> Ty {
    Ty::Other { name: "Stream".into(), zero: "Stream::default()".into(), is_copy: false }
}

pub fn is_file(ty: &Type) -> bool {
    matches!(ty, Type::Pointer(target) if **target == Type::File)
}

pub fn null(t: &mut Translator) -> Rust {
    Rust::atom(format!("{}::default()", t.library.need("Stream")), stream_type())
}

/// What a whole program does with its streams.
#[derive(Clone, Copy, Debug, Default)]
pub struct Streams {
    /// Standard input has state that `std` does not keep, so all must read `Stream::stdin()`.
    pub wraps_stdin: bool,
    /// Standard output is redirected or closed, so all must write to `Stream::stdout()`.
    pub wraps_stdout: bool,
    wraps_stderr: bool,
}

impl Streams {
    pub fn of(program: &Program) -> Self {
        let mut streams = Self::default();
        for call in all_expressions(program).into_iter().filter_map(|e| Call::of(e, Usage::Effect))
        {
            let standard = call.arguments.last().and_then(Standard::of);
            if matches!(call.function, Libc::freopen | Libc::ungetc | Libc::feof) {
                streams.wraps_stdin |= matches!(standard, None | Some(Standard::Input));
            }
            // A file that is read may be standard input, and its `Stream` then reads ahead.
            streams.wraps_stdin |= match (call.function, call.arguments) {
                (Libc::fscanf, [file, ..])
                | (Libc::fgets | Libc::fgetc | Libc::getc, [.., file]) => {
                    Standard::of(file).is_none()
                }
                _ => false,
            };
            if matches!(call.function, Libc::freopen | Libc::fclose) {
                streams.wraps_stdout |= standard == Some(Standard::Output);
                streams.wraps_stderr |= standard == Some(Standard::Error);
            }
        }
        streams
    }

    pub fn used_by(t: &Translator) -> Self {
        *t.library.streams.get_or_init(|| Self::of(t.program))
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Standard {
    Input,
    Output,
    Error,
}

impl Standard {
    /// The standard stream that `file` always is. A `yyin` or `yyout` that is never set has become one.
    pub fn of(file: &Expression) -> Option<Self> {
        match without_implicit_or_pointer_casts(file).kind {
            ExpressionKind::Word(Word::Stdin) => Some(Self::Input),
            ExpressionKind::Word(Word::Stdout) => Some(Self::Output),
            ExpressionKind::Word(Word::Stderr) => Some(Self::Error),
            _ => None,
        }
    }

    pub fn stream(self, t: &mut Translator) -> Rust {
        let name = match self {
            Self::Input => "Stream::stdin",
            Self::Output => "Stream::stdout",
            Self::Error => "Stream::stderr",
        };
        helper(t, name, &[], stream_type())
    }
}

/// A `FILE *` as a `Stream` that is not cloned.
pub fn stream(t: &mut Translator, file: &Expression) -> Result<Rust> {
    t.library.need("Stream");
    match Standard::of(file) {
        Some(standard) => Ok(standard.stream(t)),
        None => t.value(file),
    }
}

/// A `BufRead` of `file`, or else of standard input.
pub fn reader(t: &mut Translator, file: Option<&Expression>) -> Result<Rust> {
    let streams = Streams::used_by(t);
    let stream = match file {
        Some(file) if Standard::of(file) != Some(Standard::Input) => stream(t, file)?,
        _ if streams.wraps_stdin => Standard::Input.stream(t),
        _ => return Ok(helper(t, "standard_input", &[], Ty::Unit)),
    };
    Ok(method(t, &stream, "Stream::reader", &[], Ty::Unit))
}

/// Where text is printed.
pub enum Writer {
    Output,
    Error,
    Stream(Rust),
}

/// That of `file`, or else of standard output.
pub fn writer(t: &mut Translator, file: Option<&Expression>) -> Result<Writer> {
    let streams = Streams::used_by(t);
    let stream = match (file.map_or(Some(Standard::Output), Standard::of), file) {
        (Some(Standard::Output), _) if !streams.wraps_stdout => return Ok(Writer::Output),
        (Some(Standard::Error), _) if !streams.wraps_stderr => return Ok(Writer::Error),
        (_, Some(file)) => stream(t, file)?,
        (_, None) => Standard::Output.stream(t),
    };
    t.library.need("Stream::write_fmt");
    Ok(Writer::Stream(stream))
}
