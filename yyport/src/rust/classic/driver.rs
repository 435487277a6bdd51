//! `yylex()` and `yyparse()` as calls on a `Lexer` or a `Parser`.

use crate::c::tree::{Classic, Expression, FunctionId};
use crate::gap::Gap;
use crate::rust::library::{Standard, Streams};
use crate::rust::{Result, Rust, Translator, Ty, Usage};

const NEXT_TOKEN: &str = "\
/// The next token, or 0 at the end of the input.
fn next_token(lexer: &mut impl Iterator<Item = Result<i32, ScanError>>) -> i32 {
    lexer.find_map(|token| token.inspect_err(|error| eprintln!(\"{error}\")).ok()).unwrap_or(0)
}";
const ANY_READER: &str = "Box<dyn std::io::Read>";

/// What the code that is being translated calls the `Lexer` or `Parser`, if it drives one.
pub(super) fn holder(t: &Translator) -> Option<String> {
    t.receiver.strip_suffix(".fields").map(str::to_owned)
}

/// What a method is called on.
pub fn receiver_of(t: &Translator, id: FunctionId) -> String {
    holder(t)
        .filter(|_| t.classic.plan.roles.drivers.contains(&id))
        .unwrap_or_else(|| t.receiver.clone())
}

pub(super) fn holder_name(t: &Translator) -> &'static str {
    if t.classic.plan.drives_parser { "parser" } else { "lexer" }
}

pub fn holder_type(t: &Translator) -> String {
    let plan = &t.classic.plan;
    let reader = match plan.input.is_some() || Streams::used_by(t).wraps_stdin {
        _ if plan.drives_parser => return "Parser".to_owned(),
        _ if plan.scans_strings => ANY_READER,
        true => "Stream",
        false => "std::io::Stdin",
    };
    format!("Lexer<'static, {reader}>")
}

/// The statement that makes the `Lexer` or `Parser`.
pub(super) fn declaration(t: &mut Translator) -> Result<String> {
    let plan = t.classic.plan.clone();
    if plan.drives_parser {
        return Ok("let mut parser = Parser::new();".to_owned());
    }
    let is_in_field = plan.input.is_some_and(|id| {
        t.program.variables[id.index()].storage == crate::c::tree::Storage::Global
    });
    let reader = if is_in_field { Standard::Input.stream(t).text } else { input(t)? };
    Ok(match plan.scans_strings {
        true => format!("let mut lexer = Lexer::from_reader(Box::new({reader}) as {ANY_READER});"),
        false => format!("let mut lexer = Lexer::from_reader({reader});"),
    })
}

/// A reader of `yyin`.
pub(super) fn input(t: &mut Translator) -> Result<String> {
    Ok(match t.classic.plan.input {
        Some(id) => {
            t.library.need("Stream");
            format!("{}.clone()", t.variable(id)?)
        }
        None if Streams::used_by(t).wraps_stdin => {
            t.library.need("Stream");
            Standard::Input.stream(t).text
        }
        None => "std::io::stdin()".to_owned(),
    })
}

pub(super) fn call(
    t: &mut Translator,
    e: &Expression,
    word: Classic,
    arguments: &[Expression],
    usage: Usage,
) -> Result<Rust> {
    let plan = t.classic.plan.clone();
    let refuse = |reason: &str, hint: &str| Err(Gap::new(e.place, reason, hint));
    let Some(holder) = holder(t) else {
        return refuse("a scan or a parse cannot begin here", "begin it from `main`");
    };
    match word {
        Classic::Parse if !plan.has_grammar => {
            return refuse("there is no grammar", "give yyport the `.y` file too");
        }
        Classic::Parse => {}
        _ if !plan.has_scanner => {
            return refuse("there is no scanner", "give yyport the `.l` file too");
        }
        _ => {}
    }
    if matches!(word, Classic::Lex | Classic::Parse) && plan.renews_input && !plan.drives_parser {
        let reader = input(t)?;
        t.emit(format!("{holder}.set_reader({reader});"));
    }
    match (word, arguments) {
        (Classic::Parse, _) => parse(t, &holder, usage),
        (Classic::Lex, _) if plan.has_grammar && usage == Usage::Value => {
            refuse("a grammar's scanner gives a `Token`, not a number", "match on `lexer.next()`")
        }
        (Classic::Lex, _) if plan.has_grammar => {
            Ok(Rust::atom(format!("{holder}.next()"), Ty::Unit))
        }
        (Classic::Lex, _) if plan.returns_numbers => {
            t.classic.items.insert("next_token", NEXT_TOKEN.to_owned());
            let lexer = if holder == "self" { "self" } else { "&mut lexer" };
            Ok(Rust::atom(format!("next_token({lexer})"), Ty::I32))
        }
        (Classic::Lex, _) => {
            t.emit(format!(
                "while let Err(error) = {holder}.run() {{\n    eprintln!(\"{{error}}\");\n}}"
            ));
            Ok(Rust::integer(0, Ty::I32))
        }
        _ => {
            let reader = match (word, arguments) {
                (Classic::ScanString, [text]) => {
                    format!("std::io::Cursor::new({})", t.value_as(text, &Ty::String)?)
                }
                _ => input(t)?,
            };
            let reader = if plan.scans_strings { format!("Box::new({reader})") } else { reader };
            Ok(Rust::atom(format!("{holder}.restart({reader})"), Ty::Unit))
        }
    }
}

/// `yyparse` gives 0 whenever it accepts, after recovery too.
fn parse(t: &mut Translator, holder: &str, usage: Usage) -> Result<Rust> {
    let plan = t.classic.plan.clone();
    let (method, argument) = match plan.drives_parser {
        _ if !plan.has_scanner => ("parse_with", "Fields::yylex".to_owned()),
        true => ("parse_reader", input(t)?),
        false => ("parse", String::new()),
    };
    let call =
        |ending: &str| Rust::atom(format!("{holder}.{method}{ending}({argument})"), Ty::Unit);
    let (subject, failed, accepted) = match plan.recovers {
        _ if usage == Usage::Effect => {
            t.emit(format!("let _ = {};", call("")));
            return Ok(Rust::unit());
        }
        true => (format!("{}.0", call("_recovering")), "is_none", "is_some"),
        false => (call("").text, "is_err", "is_ok"),
    };
    let opposite = crate::rust::Known::Opposite(
        format!("{subject}.{accepted}()"),
        crate::rust::Precedence::Atom,
    );
    Ok(Rust::atom(format!("{subject}.{failed}()"), Ty::Bool).knowing(opposite))
}
