//! Macros and their expansion.

use std::collections::HashMap;
use std::rc::Rc;

use crate::c::problem::{Outcome, Problem};
use crate::c::token::{Kind, Token, ValueMacroId, closing, invent, join};
use crate::fragment::Place;

const MAX_DEPTH: usize = 64;
const STEPS_FOR_A_USE: usize = 20_000;
pub const STEPS_FOR_A_PROGRAM: usize = 1_000_000;

#[derive(Clone)]
pub struct Macro {
    pub parameters: Option<Vec<Rc<str>>>,
    pub body: Vec<Token>,
    /// Set if its uses stay names.
    pub value: Option<ValueMacroId>,
}

pub type Macros = HashMap<Rc<str>, Rc<Macro>>;

pub struct Expander<'a> {
    macros: &'a Macros,
    keeps_values: bool,
    active: Vec<Rc<str>>,
    depth: usize,
    steps_of_use: usize,
    steps_left: &'a mut usize,
}

impl<'a> Expander<'a> {
    pub fn new(macros: &'a Macros, keeps_values: bool, steps_left: &'a mut usize) -> Self {
        Self { macros, keeps_values, active: Vec::new(), depth: 0, steps_of_use: 0, steps_left }
    }

    /// A use that cannot be expanded becomes one faulty token.
    pub fn expand(&mut self, mut tokens: &[Token]) -> Vec<Token> {
        let mut all = Vec::new();
        while let Some(first) = tokens.first() {
            (self.steps_of_use, self.depth) = (0, 0);
            self.active.clear();
            let (before, start) = (tokens, all.len());
            if let Err(problem) = self.expand_first(&mut tokens, &mut all) {
                all.truncate(start);
                let last = &before[before.len() - tokens.len() - 1];
                all.push(Token::faulty(problem, join(first.place, last.place)));
            }
        }
        all
    }

    fn spend(&mut self, steps: usize) -> Outcome<()> {
        self.steps_of_use += steps;
        *self.steps_left = self.steps_left.saturating_sub(steps);
        if self.steps_of_use > STEPS_FOR_A_USE || *self.steps_left == 0 || self.depth > MAX_DEPTH {
            return Err(Problem::new("a macro expands without measure", "make it a function"));
        }
        Ok(())
    }

    fn expand_nested(&mut self, mut tokens: &[Token], all: &mut Vec<Token>) -> Outcome<()> {
        self.depth += 1;
        self.spend(tokens.len() + 1)?;
        while !tokens.is_empty() {
            self.expand_first(&mut tokens, all)?;
        }
        self.depth -= 1;
        Ok(())
    }

    fn expand_first(&mut self, tokens: &mut &[Token], all: &mut Vec<Token>) -> Outcome<()> {
        let first = &tokens[0];
        *tokens = &tokens[1..];
        let is_called = tokens.first().is_some_and(|next| next.is("("));
        let found = self.macros.get(&first.text).filter(|_| first.kind == Kind::Name);
        let Some(found) = found.filter(|found| found.parameters.is_none() || is_called) else {
            all.push(first.clone());
            return Ok(());
        };
        if self.active.contains(&first.text) {
            all.push(Token { kind: Kind::SpentName, ..first.clone() });
            return Ok(());
        }
        if let Some(id) = found.value.filter(|_| self.keeps_values) {
            all.push(Token { kind: Kind::ValueMacro(id), ..first.clone() });
            return Ok(());
        }
        let (mut place, mut arguments) = (first.place, Vec::new());
        if let Some(parameters) = &found.parameters {
            self.spend(0)?;
            let Some(end) = closing(tokens, "(", ")") else {
                self.spend(tokens.len())?;
                return Err(Problem::invalid(format!("the `(` of `{}` is not closed", first.text)));
            };
            place = join(place, tokens[end].place);
            arguments = split_arguments(&tokens[1..end], parameters);
            *tokens = &tokens[end + 1..];
            if arguments.len() != parameters.len() {
                let reason = format!("`{}` is given the wrong number of arguments", first.text);
                return Err(Problem::invalid(reason));
            }
        }
        let body = self.substitute(found, &arguments, place)?;
        self.active.push(first.text.clone());
        self.expand_nested(&body, all)?;
        self.active.pop();
        Ok(())
    }

    fn substitute(&mut self, of: &Macro, given: &[&[Token]], place: Place) -> Outcome<Vec<Token>> {
        let argument = |token: &Token| {
            Some(given[of.parameters.as_ref()?.iter().position(|name| *name == token.text)?])
        };
        let mut body: Vec<Token> = Vec::new();
        let mut left_is_empty = true;
        for (at, token) in of.body.iter().enumerate().filter(|(_, token)| !token.is_any("# ##")) {
            let follows = |sign| at > 0 && of.body[at - 1].is(sign);
            let is_pasted = follows("##") || of.body.get(at + 1).is_some_and(|next| next.is("##"));
            let mut part = Vec::new();
            match argument(token) {
                Some(argument) if follows("#") => part = invent(&quoted(argument), place),
                Some(argument) if is_pasted => part.extend_from_slice(argument),
                Some(argument) => self.expand_nested(argument, &mut part)?,
                None => part.push(Token { place, starts_line: false, ..token.clone() }),
            }
            self.spend(part.iter().map(|token| 1 + token.text.len() / 16).sum())?;
            let joins_left = follows("##") && !left_is_empty;
            left_is_empty = part.is_empty() && !joins_left;
            if let Some(left) = body.pop_if(|_| joins_left && !part.is_empty()) {
                body.extend(invent(&format!("{}{}", left.text, part.remove(0).text), place));
            }
            body.append(&mut part);
        }
        Ok(body)
    }
}

fn split_arguments<'t>(tokens: &'t [Token], parameters: &[Rc<str>]) -> Vec<&'t [Token]> {
    if tokens.is_empty() && parameters.is_empty() {
        return Vec::new();
    }
    let is_variadic = parameters.last().is_some_and(|name| &**name == "__VA_ARGS__");
    let mut depth = 0;
    let separates = |token: &Token| {
        depth += i32::from(token.is("(")) - i32::from(token.is(")"));
        depth == 0 && token.is(",")
    };
    tokens.splitn(if is_variadic { parameters.len() } else { usize::MAX }, separates).collect()
}

/// What `#parameter` gives.
fn quoted(tokens: &[Token]) -> String {
    let mut text = String::new();
    for (at, token) in tokens.iter().enumerate() {
        if at > 0 && tokens[at - 1].place.span.end < token.place.span.start {
            text.push(' ');
        }
        text += &token.text.replace('\\', "\\\\").replace('"', "\\\"");
    }
    format!("\"{text}\"")
}
