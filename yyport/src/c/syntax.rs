//! Hands tokens to the parser of the `lang-c` crate, and leads from its tree back to them.
//!
//! That parser stops at the first error, so it is given one declaration or expression at a time.

use std::collections::BTreeSet;

use lang_c::ast::{BlockItem, ExternalDeclaration, FunctionDefinition, Statement};
use lang_c::driver::{Config, Flavor, parse_preprocessed};
use lang_c::span::Span;

use super::problem::{Outcome, Problem};
use super::token::{Kind, Token, join};
use crate::fragment::Place;

pub const TYPE_WORDS: &str =
    "void char short int long float double signed unsigned _Bool struct union enum";
pub const QUALIFIERS: &str = "typedef extern static auto register const volatile inline _Noreturn";

const MAX_TOKENS: usize = 20_000;
const MAX_BRACKETS: usize = 40;
/// The parser backtracks at each bracket that holds a type or a declarator, so its time is
/// exponential in their depth.
const MAX_TYPE_BRACKETS: usize = 5;

/// Tokens, and where each stands in the text that was parsed.
pub struct Rendered<'t> {
    tokens: &'t [Token],
    offsets: Vec<usize>,
    place: Place,
}

pub struct SyntaxError {
    pub problem: Problem,
    /// The index of the token that does not fit.
    pub at: usize,
}

impl<'t> Rendered<'t> {
    pub fn tokens(&self, span: Span) -> &'t [Token] {
        let index = |offset| self.offsets.partition_point(|start| *start < offset);
        self.tokens.get(index(span.start)..index(span.end)).unwrap_or_default()
    }

    pub fn place(&self, span: Span) -> Place {
        let tokens = self.tokens(span);
        tokens.first().zip(tokens.last()).map_or(self.place, |(a, z)| join(a.place, z.place))
    }
}

pub struct Parser<'a> {
    pub is_type: &'a dyn Fn(&str) -> bool,
    pub place: Place,
}

impl Parser<'_> {
    /// A declaration or an expression, without its `;`.
    pub fn simple<'t>(
        &self,
        tokens: &'t [Token],
    ) -> Result<(BlockItem, Rendered<'t>), SyntaxError> {
        let (function, rendered) = self.parse("void __f(void) { ", tokens, "; }")?;
        match function.statement.node {
            Statement::Compound(mut items) if items.len() == 1 => {
                Ok((items.remove(0).node, rendered))
            }
            _ => Err(unexpected(tokens, 0)),
        }
    }

    /// A function without its body.
    pub fn header<'t>(
        &self,
        tokens: &'t [Token],
    ) -> Result<(FunctionDefinition, Rendered<'t>), SyntaxError> {
        self.parse("", tokens, "{ }")
    }

    fn parse<'t>(
        &self,
        before: &str,
        tokens: &'t [Token],
        after: &str,
    ) -> Result<(FunctionDefinition, Rendered<'t>), SyntaxError> {
        self.check(tokens).map_err(|problem| SyntaxError { problem, at: 0 })?;
        let names = tokens.iter().filter(|token| token.is_name()).map(|token| &*token.text);
        let mut text = String::new();
        for name in names.collect::<BTreeSet<_>>().into_iter().filter(|name| (self.is_type)(name)) {
            text.extend(["typedef int ", name, "; "]);
        }
        text += before;
        let mut offsets = Vec::new();
        let mut is_in_struct = Vec::new();
        for (at, token) in tokens.iter().enumerate() {
            // gcc lets a struct have a `;` too many, or none after its last member.
            let follows_member = at > 0 && !tokens[at - 1].is_any("; {");
            if token.is("{") {
                is_in_struct
                    .push(tokens[..at].iter().rev().take(2).any(|it| it.is_any("struct union")));
            } else if token.is("}") && is_in_struct.pop() == Some(true) && follows_member {
                text += "; ";
            }
            offsets.push(text.len());
            text += match token.kind {
                Kind::Reference | Kind::ValueMacro(_) => "__word",
                Kind::String => "\"\"",
                Kind::Character => "'c'",
                _ if token.is(";") && !follows_member && !is_in_struct.is_empty() => "",
                _ => &token.text,
            };
            text.push(' ');
        }
        let end = text.len();
        let config =
            Config { cpp_command: String::new(), cpp_options: Vec::new(), flavor: Flavor::GnuC11 };
        match parse_preprocessed(&config, text + after).map(|mut parsed| parsed.unit.0.pop()) {
            Ok(Some(lang_c::span::Node {
                node: ExternalDeclaration::FunctionDefinition(it),
                ..
            })) => Ok((it.node, Rendered { tokens, offsets, place: self.place })),
            Ok(_) => Err(unexpected(tokens, 0)),
            Err(error) if error.offset >= end => Err(unexpected(tokens, tokens.len())),
            Err(error) => {
                let after = offsets.partition_point(|start| *start <= error.offset);
                Err(unexpected(tokens, after.saturating_sub(1)))
            }
        }
    }

    /// Refuses what the parser would misread, or take too much time or stack for.
    fn check(&self, tokens: &[Token]) -> Outcome<()> {
        let is_typed =
            |it: &Token| it.is_any(TYPE_WORDS) || it.is_any(QUALIFIERS) || (self.is_type)(&it.text);
        if tokens.len() > MAX_TOKENS {
            return Err(Problem::too_deep());
        }
        // For each open bracket, whether a type has been seen in it and no `=` since.
        let mut levels = vec![false];
        for (at, token) in tokens.iter().enumerate() {
            let innermost = levels.len() - 1;
            if let Kind::Faulty(problem) = &token.kind {
                return Err(Problem::clone(problem));
            } else if token.is_any("__attribute__ __attribute")
                && !tokens.get(at + 3).is_some_and(|it| it.is_any("unused noreturn format"))
            {
                return Err(Problem::untranslated("`__attribute__`", "remove it"));
            } else if token.is_any("( [ {") {
                levels.push(levels[innermost] && !token.is("["));
            } else if token.is_any(") ] }") {
                levels.truncate(innermost.max(1));
            } else if token.is("=") || is_typed(token) {
                levels[innermost] = !token.is("=");
            }
            if levels.len() > MAX_BRACKETS
                || levels.iter().filter(|it| **it).count() > MAX_TYPE_BRACKETS
            {
                return Err(Problem::too_deep());
            }
        }
        Ok(())
    }
}

pub fn cpp() -> Problem {
    Problem::new(
        "this is C++, and yyport translates C",
        "write it in Rust, or in C and run yyport again",
    )
}

pub fn is_cpp(tokens: &[Token]) -> bool {
    tokens.windows(2).any(|pair| {
        let (first, second) = (&pair[0], &pair[1]);
        first.is_any("using namespace class new delete string") && second.is_name()
            || first.is_any("template vector map set stack queue") && second.is("<")
            || first.is(":") && second.is(":")
            || first.is("extern") && second.kind == Kind::String
    })
}

fn unexpected(tokens: &[Token], at: usize) -> SyntaxError {
    let problem = match tokens.get(at) {
        _ if is_cpp(tokens) => cpp(),
        Some(token) => Problem::invalid(format!("the C has a syntax error at `{}`", token.text)),
        None => Problem::invalid("the C has a syntax error: it ends too early"),
    };
    SyntaxError { problem, at }
}
