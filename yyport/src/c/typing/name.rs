//! Names in expressions, those of lex and yacc among them, and `$` references.

use super::Reader;
use super::literal::number;
use super::scope::Binding;
use super::specifier::function_pointer;
use crate::c::libc::Libc;
use crate::c::problem::{Outcome, Problem};
use crate::c::prototypes::BARE_WORDS;
use crate::c::syntax::cpp;
use crate::c::token::{Kind, Token, is_among};
use crate::c::tree::{Expression, ExpressionKind, Word};
use crate::c::types::Type;
use crate::fragment::{File, FragmentKind, Place};

impl Reader<'_> {
    pub(super) fn name(&mut self, token: &Token) -> Outcome<Expression> {
        let (name, place) = (&*token.text, token.place);
        let binding = match token.kind {
            Kind::Reference => return self.reference(token),
            Kind::ValueMacro(id) => Some(
                self.macro_constants.get(&id).map_or(Binding::Broken, |id| Binding::Constant(*id)),
            ),
            _ => None,
        };
        // A start condition is a macro, and so hides everything else.
        let sees_conditions = self.scopes.file == File::Scanner || self.input.is_one_unit;
        let condition = self.fragments.conditions.iter().position(|it| it == name);
        let condition = condition
            .map(|index| ExpressionKind::Word(Word::Condition(index)).typed(Type::INT, place));
        let is_scanner = self.scopes.file == File::Scanner;
        if let Some(condition) = condition.clone().filter(|_| is_scanner && binding.is_none()) {
            return Ok(condition);
        }
        if let Some(binding) = binding.as_ref().or(self.scopes.find_own(name)) {
            return self.bound(name, binding, place);
        }
        if let Some((kind, ty)) = self.word(name)? {
            return Ok(kind.typed(ty, place));
        }
        if is_among(name, BARE_WORDS) {
            return self.call_named(name, Vec::new(), place);
        }
        match (self.scopes.find(name), condition.filter(|_| sees_conditions)) {
            (_, Some(condition)) => Ok(condition),
            (Some(binding), _) => self.bound(name, binding, place),
            _ if Libc::named(name).is_some() => Err(function_pointer()),
            _ => Err(self.unknown(name, "name")),
        }
    }

    fn bound(&self, name: &str, binding: &Binding, place: Place) -> Outcome<Expression> {
        match *binding {
            Binding::Variable(id) => Ok(ExpressionKind::Variable(id)
                .typed(self.program.variables[id.index()].ty.clone(), place)),
            Binding::Constant(id) => Ok(ExpressionKind::Constant(id)
                .typed(self.program.constants[id.index()].value.ty.clone(), place)),
            Binding::Number(value) => Ok(number(value, place)),
            Binding::Function(_) => Err(function_pointer()),
            Binding::Type(_) => Err(Problem::invalid(format!("`{name}` is a type"))),
            Binding::Broken => Err(broken(name)),
        }
    }

    /// Whether lex or yacc defines a variable of this name.
    pub(super) fn is_classic(&self, name: &str) -> bool {
        self.has(File::Scanner) && is_among(name, "yytext yyleng yylineno yyin yyout")
            || self.has(File::Grammar) && is_among(name, "yylval yynerrs yydebug yychar")
    }

    fn word(&self, name: &str) -> Outcome<Option<(ExpressionKind, Type)>> {
        if let Some(index) = self.fragments.tokens.iter().position(|it| it == name) {
            return Ok(Some((ExpressionKind::Word(Word::Token(index)), Type::INT)));
        }
        let stream = Type::File.pointer();
        let (word, ty) = match name {
            "NULL" => return Ok(Some((ExpressionKind::Null, Type::Void.pointer()))),
            "true" | "false" => {
                return Ok(Some((ExpressionKind::Bool(name == "true"), Type::Bool)));
            }
            "YYEOF" | "YY_NULL" => return Ok(Some((ExpressionKind::Integer(0), Type::INT))),
            "EOF" => (Word::EndOfFile, Type::INT),
            "stdin" => (Word::Stdin, stream),
            "stdout" => (Word::Stdout, stream),
            "stderr" => (Word::Stderr, stream),
            "YY_START" | "YYSTATE" if self.has(File::Scanner) => {
                (Word::CurrentCondition, Type::INT)
            }
            _ if !self.is_classic(name) => return Ok(None),
            "yytext" => (Word::Text, Type::CHAR.pointer()),
            "yyleng" => (Word::Length, Type::INT),
            "yylineno" => (Word::LineNumber, Type::INT),
            "yyin" => (Word::In, stream),
            "yyout" => (Word::Out, stream),
            "yynerrs" => (Word::ErrorCount, Type::INT),
            "yylval" => (Word::TokenValue, self.token_value_type()?),
            _ => return Ok(None),
        };
        Ok(Some((ExpressionKind::Word(word), ty)))
    }

    fn value_type(&self) -> Outcome<Type> {
        self.value_type_problem.clone().map_or_else(|| Ok(self.program.value_type.clone()), Err)
    }

    fn token_value_type(&self) -> Outcome<Type> {
        let ty = self.value_type()?;
        if self.scopes.file == File::Scanner
            && self.scanner_value_type.as_ref().is_some_and(|it| *it != ty)
        {
            return Err(Problem::new(
                "`yylval` has one type in the scanner and another in the grammar, so C passes garbage",
                "give both files the same `YYSTYPE`, and remove any `extern int yylval;`",
            ));
        }
        Ok(ty)
    }

    fn reference(&self, token: &Token) -> Outcome<Expression> {
        let written = &token.text;
        let kind = self.fragments.all.get(self.fragment.index()).map(|fragment| &fragment.kind);
        let Some(FragmentKind::GrammarAction { own, symbols }) = kind else {
            return Err(Problem::invalid(format!(
                "`{written}` stands outside an action of the grammar"
            )));
        };
        let (tag, target) = match written.strip_prefix("$<").and_then(|it| it.split_once('>')) {
            Some((tag, target)) => (Some(tag.trim().to_owned()), target),
            None => (None, &written[1..]),
        };
        let number = match (target, target.parse::<i32>()) {
            ("$", _) => None,
            (_, Ok(number)) if i64::from(number) <= symbols.len() as i64 => Some(number),
            _ => self.number_named(target.trim_matches(['[', ']']), written)?,
        };
        let declared = match number {
            None => own.as_ref(),
            Some(number) => usize::try_from(number)
                .ok()
                .and_then(|it| symbols.get(it.checked_sub(1)?)?.as_ref()),
        };
        let word = |tag| match number {
            None => ExpressionKind::Word(Word::RuleValue { tag }),
            Some(number) => ExpressionKind::Word(Word::SymbolValue { number, tag }),
        };
        let whole = word(None).typed(self.value_type()?, token.place);
        match (tag.as_ref().or(declared), &whole.ty) {
            (None, _) => Ok(whole),
            (Some(member), Type::Struct(id)) if self.program.structs[id.index()].is_union => {
                let (_, ty) = self.member_of(&whole.ty, member)?;
                Ok(word(tag).typed(ty, token.place))
            }
            (Some(member), _) => self.member(whole, member, token.place),
        }
    }

    /// `None` is `$$`.
    fn number_named(&self, name: &str, written: &str) -> Outcome<Option<i32>> {
        let action = self.fragments.all[self.fragment.index()].place.span;
        let names = self.fragments.value_names.get(&action).into_iter();
        let names = (0..).zip(names.flat_map(|it| [&it.own].into_iter().chain(&*it.symbols)));
        match names.filter(|(_, it)| it.as_deref() == Some(name)).collect::<Vec<_>>()[..] {
            [(number, _)] => Ok((number > 0).then_some(number)),
            [] => Err(Problem::invalid(format!("the rule has no `{written}`"))),
            _ => Err(Problem::invalid(format!("`{written}` is ambiguous"))),
        }
    }

    /// `what` is "name", "type" or "function".
    pub(super) fn unknown(&self, name: &str, what: &str) -> Problem {
        let hint = match name {
            _ if self.scopes.find(name) == Some(&Binding::Broken) => return broken(name),
            "cout" | "cin" | "cerr" | "endl" | "std" => return cpp(),
            "yydebug" => "remove it; `%debug` gives the parser a trace",
            "yychar" | "yylloc" => {
                "see what ryacc's manual offers for the lookahead and for locations"
            }
            _ if name.starts_with("yy") || name.starts_with("YY") => {
                "if it is of lex or yacc, give yyport both files, or see the manuals for the Rust form"
            }
            _ => {
                "if it is the program's own, put its definition into this file; otherwise write this in Rust"
            }
        };
        Problem::new(format!("yyport does not know the {what} `{name}`"), hint)
    }
}

pub fn broken(name: &str) -> Problem {
    Problem::new(format!("the declaration of `{name}` is not translated"), "mend that first")
}
