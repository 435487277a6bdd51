//! `return` where it gives a token, ends a parse, or answers the generated code.

use ryacc::spec::syntax::Name;
use yy_common::module::rust_name;

use super::words::{accept, is_in_action};
use super::{driver, values};
use crate::c::tree::{Callee, Expression, ExpressionKind, Unary, Word};
use crate::fragment::{File, Place};
use crate::gap::Gap;
use crate::plan::walk::{callee, is_word, without_casts};
use crate::plan::{Carrier, Returned, returned};
use crate::rust::names::distinct;
use crate::rust::{Result, Rust, Translator, Ty};

pub(super) fn statement(
    t: &mut Translator,
    value: Option<&Expression>,
    place: Place,
) -> Option<Result<()>> {
    let plan = t.classic.plan.clone();
    let is = |role| t.function.is_some() && t.function == role;
    let gives_token = is(plan.roles.lex) || is_in_action(t, File::Scanner) && plan.has_grammar;
    Some(match value {
        _ if is(plan.roles.main) => from_main(t, value),
        _ if is(plan.roles.wrap) => from_wrap(t, value),
        _ if is_in_action(t, File::Grammar) => from_grammar(t, value),
        _ if t.function.is_some() && !gives_token => return None,
        None if gives_token || plan.returns_numbers => Err(Gap::new(
            place,
            "this `return` gives no token",
            "return one, or 0 to end the input",
        )),
        Some(value) if gives_token => token(t, value, place),
        Some(value) if plan.returns_numbers => number(t, value),
        _ => value.map_or(Ok(()), |value| t.effect(value)).map(|()| t.emit_exit("return;")),
    })
}

fn from_main(t: &mut Translator, value: Option<&Expression>) -> Result<()> {
    match value.filter(|value| t.constant(value) != Some(0)) {
        Some(status) => {
            let status = t.value_as(status, &Ty::I32)?;
            t.emit_exit(format!("std::process::exit({status});"));
        }
        None => t.emit_return(""),
    }
    Ok(())
}

fn from_wrap(t: &mut Translator, value: Option<&Expression>) -> Result<()> {
    let go_on = |t: &mut Translator| {
        let reader = driver::input(t)?;
        t.emit_return(format!("Some(Box::new({reader}))"));
        Ok(())
    };
    match value.map(|value| (value, t.constant(value))) {
        Some((_, Some(0))) => return go_on(t),
        Some((value, None)) => {
            let is_last = t.value_as(value, &Ty::Bool)?;
            t.emit_if(is_last.negated(), go_on)?;
        }
        _ => {}
    }
    t.emit_return("None");
    Ok(())
}

/// Where the number matters and is neither 0 nor 1, the plan has put it in a variable.
fn from_grammar(t: &mut Translator, value: Option<&Expression>) -> Result<()> {
    value.map_or(Ok(()), |value| t.effect(value))?;
    let fails = value.and_then(|value| t.constant(value)).is_some_and(|status| status != 0);
    let word = if fails { "YYABORT".to_owned() } else { accept(t) };
    t.emit_exit(format!("{word};"));
    Ok(())
}

/// From a scanner without a grammar, where 0 is the end.
fn number(t: &mut Translator, value: &Expression) -> Result<()> {
    if t.constant(value) == Some(0) {
        t.emit_exit("yyterminate();");
        return Ok(());
    }
    let number = t.value_as(value, &Ty::I32)?;
    if t.constant(value).is_some() || is_first_character(t, value) && !can_be_nul(t) {
        t.emit_exit(format!("return {number};"));
    } else {
        t.emit_exit(format!("match {number} {{ 0 => yyterminate(), code => return code }}"));
    }
    Ok(())
}

fn can_be_nul(t: &Translator) -> bool {
    t.fragment.is_some_and(|id| t.classic.plan.nul_characters.contains(&id))
}

/// A name for a binding that no token has.
fn binding(t: &Translator, name: &str) -> String {
    distinct(name, |name| t.fragments.tokens.iter().any(|token| token == name))
}

fn is_first_character(t: &Translator, value: &Expression) -> bool {
    match &without_casts(value).kind {
        ExpressionKind::Index { array, index } => {
            is_word(without_casts(array), &Word::Text) && t.constant(index) == Some(0)
        }
        ExpressionKind::Unary(Unary::Dereference, pointer) => {
            is_word(without_casts(pointer), &Word::Text)
        }
        _ => false,
    }
}

fn token(t: &mut Translator, value: &Expression, place: Place) -> Result<()> {
    let plan = t.classic.plan.clone();
    let is_in_function = t.function.is_some();
    if matches!(callee(without_casts(value)), Some(Callee::Function(id)) if Some(*id) == plan.roles.lex)
    {
        t.emit_return("self.yylex()");
        return Ok(());
    }
    let character = |text: String| if is_in_function { format!("Char({text})") } else { text };
    let token = match returned(t.program, &plan, value) {
        Returned::End if is_in_function => {
            t.emit_return("None");
            return Ok(());
        }
        Returned::End => "0".to_owned(),
        Returned::Token(index) => {
            named(t, Name::Identifier(t.fragments.tokens[index].clone()), Some(place))
        }
        Returned::Character(byte)
            if plan.values.named_characters.contains_key(&char::from(byte)) =>
        {
            named(t, Name::Character(byte.into()), Some(place))
        }
        Returned::Character(byte) => character(Rust::character(byte).text),
        Returned::AnyCharacter
            if plan.values.named_characters.is_empty() && is_first_character(t, value) =>
        {
            match t.fragment.is_some_and(|id| plan.single_characters.contains(&id)) {
                true if can_be_nul(t) => r#"if yytext == "\0" { 0 } else { yytext }"#.to_owned(),
                true => "yytext".to_owned(),
                false if can_be_nul(t) => {
                    let (first, name) = (t.value_as(value, &Ty::Char)?, binding(t, "first"));
                    format!(r"match {first} {{ '\0' => 0, {name} => {name} }}")
                }
                false => character(t.value_as(value, &Ty::Char)?.text),
            }
        }
        Returned::AnyCharacter | Returned::AnyCode => {
            let code = t.value_as(value, &Ty::I32)?;
            let (token, found) = (format!("{}({code})", token_of(t)), binding(t, "found"));
            match is_in_function {
                true => t.emit_return(token),
                false => t.emit_exit(format!(
                    "match {token} {{ Some({found}) => return {found}, None => yyterminate() }}"
                )),
            }
            return Ok(());
        }
    };
    match is_in_function {
        true => t.emit_return(format!("Some(Token::{token})")),
        false => t.emit_exit(format!("return {token};")),
    }
    Ok(())
}

/// A variant of `Token` with its value, as the `return` at `place` gives it.
fn named(t: &mut Translator, name: Name, place: Option<Place>) -> String {
    let plan = t.classic.plan.clone();
    let variant = plan.values.new_name(&name).unwrap_or_else(|| rust_name(&name.to_string()));
    let Some(slot) = plan.values.typed.get(&Carrier::Symbol(name)) else { return variant };
    let source = place.and_then(|place| plan.values.sources.get(&place));
    let kept = values::kept(t, slot);
    match source.map(|source| t.classic.handed.get(source)) {
        Some(Some(value)) => format!("{variant}({value})"),
        // The statement that was to give it is a gap.
        Some(None) => format!("{variant}({})", t.value_zero(slot.as_deref())),
        None if kept.ty.is_copy() => format!("{variant}({kept})"),
        None => format!("{variant}({kept}.clone())"),
    }
}

/// Asks for the function that makes a token of a code, and gives what calls it.
fn token_of(t: &mut Translator) -> &'static str {
    let plan = t.classic.plan.clone();
    let characters =
        plan.values.named_characters.keys().map(|&it| (u32::from(it).into(), Name::Character(it)));
    let names = t.fragments.tokens.iter().map(|name| Name::Identifier(name.clone()));
    let names = plan
        .token_codes
        .iter()
        .copied()
        .zip(names)
        .filter(|&(code, _)| plan.counts_tokens && code > 0);
    let mut arms = vec!["..=0 => return None".to_owned()];
    let mut is_method = false;
    for (code, name) in Vec::<(i128, Name)>::from_iter(characters.chain(names)) {
        let slot = plan.values.typed.get(&Carrier::Symbol(name.clone()));
        if slot.is_none_or(|slot| plan.values.kept.contains(slot)) {
            is_method |= slot.is_some();
            arms.push(format!("{code} => Token::{}", named(t, name, None)));
        }
    }
    arms.push(
        "_ => Token::Char(char::from_u32(code as u32).unwrap_or(char::REPLACEMENT_CHARACTER))"
            .to_owned(),
    );
    let item = format!(
        "/// The token for a character or a code. `None` ends the input.\n\
         fn token_of({}code: i32) -> Option<Token> {{\n    Some(match code {{\n        {},\n    }})\n}}",
        if is_method { "&self, " } else { "" },
        arms.join(",\n        ")
    );
    let item = if is_method {
        format!("impl Fields {{\n{}\n}}", crate::rust::indented(&item))
    } else {
        item
    };
    t.classic.items.insert("token_of", item);
    if is_method { "self.token_of" } else { "token_of" }
}
