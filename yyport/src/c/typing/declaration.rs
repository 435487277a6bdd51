//! Declarations, and what else ends in a `;`.

use lang_c::ast::{self, BlockItem};

use super::Reader;
use super::scope::Binding;
use crate::c::cursor::Cursor;
use crate::c::problem::{Outcome, Problem};
use crate::c::syntax::{Parser, QUALIFIERS, Rendered, SyntaxError, TYPE_WORDS, cpp, is_cpp};
use crate::c::token::{Token, invent, place_of};
use crate::c::tree::{Expression, VariableId};
use crate::c::types::Type;
use crate::fragment::Place;

/// A variable whose initialiser has a problem is declared all the same, so that its uses are read.
#[derive(Default)]
pub struct Simple {
    pub variables: Vec<VariableId>,
    pub expression: Option<Expression>,
    pub problem: Option<Problem>,
}

impl Reader<'_> {
    pub(super) fn with_parser<T>(&self, place: Place, parse: impl FnOnce(Parser) -> T) -> T {
        parse(Parser { is_type: &|name| self.scopes.find_type(name).is_some(), place })
    }

    pub(super) fn parse_simple<'t>(
        &self,
        tokens: &'t [Token],
        place: Place,
    ) -> Outcome<(BlockItem, Rendered<'t>)> {
        self.with_parser(place, |parser| parser.simple(tokens))
            .map_err(|error| self.explained(error, tokens))
    }

    /// A type from a header that was not read shows as a syntax error at its name, or just after.
    pub(super) fn explained(&self, error: SyntaxError, tokens: &[Token]) -> Problem {
        let before = tokens[..error.at].iter().rposition(|token| !token.is("*"));
        let is_type = |at: &usize| {
            let follows_opening = *at > 0 && tokens[at - 1].is_any("( { , ; const");
            let is_followed = tokens.get(at + 1).is_some_and(|next| next.is_name() || next.is("*"));
            follows_opening && is_followed && self.is_undeclared(&tokens[*at])
        };
        match [Some(error.at), before].into_iter().flatten().find(is_type) {
            Some(at) if !is_cpp(tokens) => self.unknown(&tokens[at].text, "type"),
            _ => error.problem,
        }
    }

    fn is_undeclared(&self, token: &Token) -> bool {
        let is_known = token.is("sizeof")
            || token.is_any(QUALIFIERS)
            || self.is_type_word(token)
            || self.is_classic(&token.text);
        token.is_name()
            && !is_known
            && matches!(self.scopes.find(&token.text), None | Some(Binding::Broken))
    }

    /// Reads a declaration or an expression with its `;`.
    pub(super) fn read_simple(&mut self, cursor: &mut Cursor) -> Simple {
        let (length, place) = (cursor.simple_length(), cursor.next_place());
        if length == 0 && !cursor.sees(";") {
            let reason = format!("`{}` is out of place", cursor.take(1)[0].text);
            return Simple { problem: Some(Problem::invalid(reason)), ..Simple::default() };
        }
        let tokens = &cursor.rest[..length];
        let mut simple = self.simple(tokens, place);
        let cut = simple.problem.as_ref().and_then(|_| self.forgotten_semicolon(tokens, place));
        if let Some(cut) = cut {
            simple = self.simple(&tokens[..cut], place);
        }
        let taken = cursor.take(cut.unwrap_or(length));
        if simple.problem.is_some() && (self.scopes.is_global() || self.starts_declaration(taken)) {
            self.mark_broken(taken);
        }
        // flex's `REJECT` is a block.
        if !cursor.accept(";") && !matches!(taken, [only] if only.is("REJECT")) {
            simple.expression = None;
            simple.problem.get_or_insert_with(|| Problem::invalid("a `;` is missing"));
        }
        simple
    }

    /// Where a new line goes on after something whole.
    fn forgotten_semicolon(&self, tokens: &[Token], place: Place) -> Option<usize> {
        self.with_parser(place, |parser| {
            let at = parser.simple(tokens).err()?.at;
            (at > 0 && tokens.get(at)?.starts_line && parser.simple(&tokens[..at]).is_ok())
                .then_some(at)
        })
    }

    pub(super) fn simple(&mut self, tokens: &[Token], place: Place) -> Simple {
        let mut simple = Simple::default();
        if let Err(problem) = self.fill_simple(tokens, place, &mut simple)
            && !self.is_idle(tokens)
        {
            simple.problem = Some(problem);
        }
        simple
    }

    fn fill_simple(&mut self, tokens: &[Token], place: Place, simple: &mut Simple) -> Outcome<()> {
        let is_declaration = self.scopes.is_global() || self.starts_declaration(tokens);
        let tokens = if is_declaration { &self.with_implicit_int(tokens)? } else { tokens };
        let (item, text) = self.parse_simple(tokens, place)?;
        match item {
            BlockItem::Declaration(declaration) => {
                let base = self.base(&declaration.node.specifiers, &text)?;
                for one in &declaration.node.declarators {
                    if let Err(problem) =
                        self.declare(&base, &one.node, &text, &mut simple.variables)
                    {
                        simple.problem.get_or_insert(problem);
                    }
                }
            }
            BlockItem::Statement(statement) => match statement.node {
                ast::Statement::Expression(None) => {}
                ast::Statement::Expression(Some(it)) => {
                    let is_local = !self.scopes.is_global();
                    let compound = is_local.then(|| self.compound_assignment(&it, &text));
                    simple.expression = Some(match compound.transpose()?.flatten() {
                        Some((local, assignment)) => {
                            simple.variables.push(local);
                            assignment
                        }
                        None => self.expression(&it, &text)?,
                    });
                }
                _ => return Err(Problem::untranslated("this statement", "write it in Rust")),
            },
            BlockItem::StaticAssert(_) => {
                return Err(Problem::untranslated(
                    "`_Static_assert`",
                    "write `const _: () = assert!(..);`",
                ));
            }
        }
        Ok(())
    }

    fn is_type_word(&self, token: &Token) -> bool {
        token.is_any(TYPE_WORDS) || self.scopes.find_type(&token.text).is_some()
    }

    pub(super) fn starts_declaration(&self, tokens: &[Token]) -> bool {
        match tokens {
            [first, ..] if first.is_any(QUALIFIERS) || self.is_type_word(first) => true,
            [first, second, ..] if self.is_undeclared(first) => second.is_name() || second.is("*"),
            _ => false,
        }
    }

    /// Puts in the `int` that old C leaves out.
    pub(super) fn with_implicit_int(&self, tokens: &[Token]) -> Outcome<Vec<Token>> {
        let at = tokens.iter().take_while(|token| token.is_any(QUALIFIERS)).count();
        match &tokens[at..] {
            [first, ..] if self.is_type_word(first) || first.is("__attribute__") => {
                Ok(tokens.to_vec())
            }
            [first, second, ..] if first.is_name() && (second.is_name() || second.is("*")) => {
                Err(if is_cpp(tokens) { cpp() } else { self.unknown(&first.text, "type") })
            }
            [first, ..] => Ok([&tokens[..at], &invent("int", first.place), &tokens[at..]].concat()),
            [] => Ok(tokens.to_vec()),
        }
    }

    /// Notes the names that a failed declaration seems to declare, so that their uses say why they fail.
    pub(super) fn mark_broken(&mut self, tokens: &[Token]) {
        let (mut depth, mut is_in_value) = (0, false);
        for (at, token) in tokens.iter().enumerate().skip(1) {
            depth += i32::from(token.is_any("( [ {")) - i32::from(token.is_any(") ] }"));
            let before = &tokens[at - 1];
            if depth == 0 && token.is_any("= ,") {
                is_in_value = token.is("=");
            }
            let is_declared = depth == 0
                && !is_in_value
                && (before.is_name() || before.is_any("* , }"))
                && tokens.get(at + 1).is_none_or(|next| next.is_any(", = [ ("));
            if is_declared && token.is_name() && !self.is_classic(&token.text) {
                self.scopes
                    .innermost()
                    .names
                    .entry(token.text.to_string())
                    .or_insert(Binding::Broken);
            }
        }
    }

    pub(super) fn read_type(&mut self, tokens: &[Token]) -> Outcome<Type> {
        let place = place_of(tokens).ok_or_else(|| Problem::invalid("`YYSTYPE` is empty"))?;
        if matches!(tokens, [only] if only.is_any("union variant")) {
            let hint = "write a `%union` with a member for each type and run yyport again";
            return Err(Problem::untranslated("this `api.value.type`", hint));
        }
        let tokens = self.with_implicit_int(&[tokens, &invent("__value", place)].concat())?;
        let (item, text) = self.parse_simple(&tokens, place)?;
        let BlockItem::Declaration(declaration) = item else {
            return Err(Problem::invalid("`YYSTYPE` is not a type"));
        };
        let base = self.base(&declaration.node.specifiers, &text)?;
        let declarator = declaration.node.declarators.first().map(|it| &it.node.declarator);
        let ty = self.declarator(&base, declarator, &text)?.ty;
        self.layout(&ty)?;
        Ok(ty)
    }
}
