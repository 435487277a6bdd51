//! The action words.

use yy_common::module::rust_name;

use crate::c::tree::{Binary, Classic, Expression, ExpressionKind, Word};
use crate::fragment::{File, FragmentKind};
use crate::gap::Gap;
use crate::plan::walk::{is_word, without_implicit_casts};
use crate::rust::{Known, Precedence, Result, Rust, Translator, Ty, Usage};

pub(super) fn value(t: &mut Translator, e: &Expression) -> Option<Result<Rust>> {
    Some(Ok(match &e.kind {
        ExpressionKind::Word(Word::Text) if t.classic.plan.is_bytes => {
            Rust::atom("String::from_utf8_lossy(yytext).into_owned()", Ty::String)
        }
        ExpressionKind::Word(Word::Text) => Rust::atom("yytext", Ty::Str),
        ExpressionKind::Word(Word::Length) => Rust::atom("yyleng", Ty::USIZE),
        ExpressionKind::Word(Word::LineNumber) => Rust::atom("yylineno", Ty::USIZE),
        ExpressionKind::Word(Word::CurrentCondition) => {
            Rust::atom("YY_START", Ty::Unit).cast(Ty::I32)
        }
        ExpressionKind::Word(Word::Condition(index)) => Rust::integer(*index as i128, Ty::I32),
        ExpressionKind::Word(Word::Token(index)) => {
            Rust::integer(t.classic.plan.token_codes[*index], Ty::I32)
        }
        ExpressionKind::Word(Word::ErrorCount) => {
            return Some(Err(Gap::new(
                e.place,
                "`yynerrs` needs a grammar",
                "count errors in a `%field`",
            )));
        }
        ExpressionKind::Binary(operator @ (Binary::Equal | Binary::NotEqual), left, right) => {
            let name =
                [(left, right), (right, left)].into_iter().find_map(|(current, other)| {
                    condition_name(t, other).filter(|_| {
                        is_word(without_implicit_casts(current), &Word::CurrentCondition)
                    })
                })?;
            let sign = if *operator == Binary::Equal { "==" } else { "!=" };
            Rust::atom("YY_START", Ty::Unit).compare(sign, &Rust::atom(name, Ty::Unit))
        }
        _ => return None,
    }))
}

fn condition_name(t: &Translator, e: &Expression) -> Option<String> {
    let index = match without_implicit_casts(e).kind {
        ExpressionKind::Word(Word::Condition(index)) => index,
        _ => usize::try_from(t.constant(e)?).ok()?,
    };
    t.fragments.conditions.get(index).map(|name| rust_name(name))
}

/// `prefix` goes before a name.
fn condition(t: &mut Translator, e: &Expression, prefix: &str) -> Result<String> {
    if let Some(name) = condition_name(t, e) {
        return Ok(format!("{prefix}{name}"));
    }
    if is_word(without_implicit_casts(e), &Word::CurrentCondition) {
        return Ok("YY_START".to_owned());
    }
    let arm = |(index, name): (usize, &String)| {
        format!("        {index} => Condition::{},\n", rust_name(name))
    };
    let arms: String = t.fragments.conditions.iter().enumerate().skip(1).map(arm).collect();
    let item = format!(
        "fn condition_of(number: i32) -> Condition {{\n    match number {{\n{arms}        _ => Condition::INITIAL,\n    }}\n}}"
    );
    t.classic.items.insert("condition_of", item);
    Ok(format!("condition_of({})", t.value_as(e, &Ty::I32)?))
}

pub(super) fn is_in_action(t: &Translator, file: File) -> bool {
    let fragment = t.fragment.map(|id| &t.fragments.all[id.index()]);
    t.function.is_none()
        && fragment
            .is_some_and(|it| it.place.file == file && !matches!(it.kind, FragmentKind::Items))
}

pub(super) fn accept(t: &Translator) -> String {
    match &t.classic.plan.values.result {
        Some(slot) => format!("YYACCEPT({})", t.value_zero(slot.as_deref())),
        None => "YYACCEPT".to_owned(),
    }
}

pub(super) fn call(
    t: &mut Translator,
    e: &Expression,
    word: Classic,
    arguments: &[Expression],
    usage: Usage,
) -> Result<Rust> {
    use Classic::*;
    let home = match word {
        Accept | Abort | Recover | ErrorOk | ClearIn | Recovering => {
            Some((File::Grammar, "grammar"))
        }
        Reject | Terminate => Some((File::Scanner, "scanner")),
        _ => None,
    };
    if let Some((_, name)) = home.filter(|&(file, _)| !is_in_action(t, file)) {
        let reason = format!("only an action of the {name} can do this");
        return Err(Gap::new(
            e.place,
            reason,
            "return a value from here, and let the action act on it",
        ));
    }
    let plain = |text: &str| Rust::atom(text, Ty::Unit);
    let leaves = |text: &str| plain(text).knowing(Known::Diverges);
    let is_bytes = t.classic.plan.is_bytes;
    Ok(match (word, arguments) {
        (Echo, []) => plain("ECHO"),
        (More, []) => plain("yymore()"),
        (PopState, []) => plain("yy_pop_state()"),
        (ErrorOk, []) => plain("yyerrok"),
        (ClearIn, []) => plain("yyclearin"),
        (Reject, []) => leaves("REJECT"),
        (Terminate, []) => leaves("yyterminate()"),
        (Accept, []) => leaves(&accept(t)),
        (Abort, []) => leaves("YYABORT"),
        (Recover, []) => leaves("YYERROR"),
        (Recovering, []) => Rust::atom("YYRECOVERING()", Ty::Bool),
        (TopState, []) => plain("yy_top_state()").cast(Ty::I32),
        (Newlines, []) if is_bytes => {
            Rust::atom("yytext.iter().filter(|&&byte| byte == b'\\n').count()", Ty::USIZE)
        }
        (Newlines, []) => Rust::atom("yytext.matches('\\n').count()", Ty::USIZE),
        (Input, []) if usage == Usage::Effect => plain("input()"),
        (Input, []) if is_bytes => Rust::atom("input().map_or('\\0', char::from)", Ty::Char),
        (Input, []) => Rust::atom("input().unwrap_or('\\0')", Ty::Char),
        (Begin, [to]) => match super::driver::holder(t) {
            Some(holder) => plain(&format!("{holder}.begin({})", condition(t, to, "Condition::")?)),
            None => plain(&format!("BEGIN({})", condition(t, to, "")?)),
        },
        (PushState, [to]) => plain(&format!("yy_push_state({})", condition(t, to, "")?)),
        (Less, [length]) => plain(&format!("yyless({})", t.value_as(length, &Ty::USIZE)?)),
        (Unput, [unit]) => {
            let unit = t.value_as(unit, if is_bytes { &Ty::U8 } else { &Ty::Char })?;
            plain(&format!("unput({})", unit.typed().at(Precedence::Lowest)))
        }
        // That of yacc's library.
        (Error, [message]) if usage == Usage::Effect => match t.text(message)? {
            Rust { known: Known::Text(text), .. } if !text.contains(['{', '}']) => {
                plain(&format!("eprintln!({text:?})"))
            }
            text => plain(&format!("eprintln!(\"{{}}\", {text})")),
        },
        _ => {
            return Err(Gap::new(
                e.place,
                "lex and yacc have no such call",
                "correct the C and run yyport again",
            ));
        }
    })
}
