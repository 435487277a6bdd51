//! Calls. A function's definition decides, whatever its prototypes say.

use lang_c::ast;

use super::Reader;
use super::literal::{string, zero};
use super::scope::Binding;
use super::specifier::function_pointer;
use crate::c::libc::Libc;
use crate::c::problem::{Outcome, Problem};
use crate::c::prototypes;
use crate::c::signature::Prototype;
use crate::c::syntax::{Rendered, cpp};
use crate::c::tree::{Callee, Classic, Expression, ExpressionKind, FunctionId, Word};
use crate::c::types::Type;
use crate::fragment::{File, Place};

impl Reader<'_> {
    pub(super) fn call(
        &mut self,
        call: &ast::CallExpression,
        text: &Rendered,
        place: Place,
    ) -> Outcome<Expression> {
        let ast::Expression::Identifier(name) = &call.callee.node else {
            let is_method = matches!(call.callee.node, ast::Expression::Member(_));
            return Err(if is_method { cpp() } else { function_pointer() });
        };
        let name = text.tokens(name.span).first().map_or("", |token| &token.text);
        self.callee(name)?;
        let arguments = call.arguments.iter().map(|it| self.expression(it, text));
        let arguments = arguments.collect::<Outcome<_>>()?;
        self.call_named(name, arguments, place)
    }

    fn callee(&self, name: &str) -> Outcome<(Callee, Prototype)> {
        match (self.scopes.find(name), self.scopes.find_own(name)) {
            (Some(Binding::Function(id)), _) => {
                let function = &self.program.functions[id.index()];
                let types = function
                    .parameters
                    .iter()
                    .map(|it| self.program.variables[it.index()].ty.clone());
                let prototype = Prototype {
                    returns: function.returns.clone(),
                    parameters: types.collect(),
                    is_variadic: false,
                };
                return Ok((Callee::Function(*id), prototype));
            }
            (Some(Binding::Broken), _) => return Err(self.unknown(name, "function")),
            (_, Some(_)) => return Err(Problem::invalid(format!("`{name}` is not a function"))),
            _ => {}
        }
        let of_lex = prototypes::of_lex(name).filter(|_| self.has(File::Scanner));
        let classic =
            of_lex.or_else(|| prototypes::of_yacc(name).filter(|_| self.has(File::Grammar)));
        let classic = classic.map(|(it, prototype)| (Callee::Classic(it), prototype));
        let library = || Libc::named(name).map(|it| (Callee::Library(it), it.prototype()));
        classic.or_else(library).ok_or_else(|| self.unknown(name, "function"))
    }

    pub(super) fn call_named(
        &self,
        name: &str,
        mut given: Vec<Expression>,
        place: Place,
    ) -> Outcome<Expression> {
        let (callee, Prototype { returns, parameters, is_variadic }) = self.callee(name)?;
        match (&callee, &mut given[..]) {
            (Callee::Function(id), _) => self.fit_arguments(*id, &mut given, place),
            (Callee::Classic(Classic::Error), []) => given.push(string(Vec::new(), place)),
            (Callee::Classic(Classic::Begin | Classic::PushState), [Expression { kind, .. }]) => {
                if let ExpressionKind::Integer(index) = *kind
                    && index < self.fragments.conditions.len() as u64
                {
                    *kind = ExpressionKind::Word(Word::Condition(index as usize));
                }
            }
            _ => {}
        }
        if given.len() < parameters.len() || given.len() > parameters.len() && !is_variadic {
            let (count, wanted) = (given.len(), parameters.len());
            return Err(Problem::invalid(format!(
                "`{name}` is given {count} arguments, and takes {wanted}"
            )));
        }
        // A format, and the mode of a file, must be seen to be translated.
        let needs_literal =
            is_variadic || matches!(callee, Callee::Library(Libc::fopen | Libc::freopen));
        let literal_at = needs_literal.then(|| if is_variadic { parameters.len() - 1 } else { 1 });
        let pass = |(at, argument): (usize, Expression)| match parameters.get(at) {
            Some(ty) if literal_at == Some(at) => self.spelled_out(argument).assigned_to(ty),
            Some(ty) => argument.assigned_to(ty),
            None if argument.ty == Type::Float => argument.assigned_to(&Type::Double),
            None => {
                let ty = argument.ty.promoted();
                argument.assigned_to(&ty)
            }
        };
        let arguments = given.into_iter().enumerate().map(pass).collect::<Outcome<_>>()?;
        Ok(ExpressionKind::Call { callee, arguments }.typed(returns, place))
    }

    /// Without a prototype C lets a call differ from the definition, which is harmless where the
    /// function does not look.
    fn fit_arguments(&self, id: FunctionId, given: &mut Vec<Expression>, place: Place) {
        let parameters = &self.program.functions[id.index()].parameters;
        while given.len() > parameters.len() && given.pop_if(|it| is_plain(it)).is_some() {}
        for (at, id) in parameters.iter().enumerate() {
            let ty = &self.program.variables[id.index()].ty;
            if !self.idle_parameters.contains(id) || !ty.is_scalar() {
                continue;
            }
            let blank = if *ty == Type::CHAR.pointer() {
                string(Vec::new(), place)
            } else {
                zero(ty, place)
            };
            if at == given.len() {
                given.push(blank);
            } else if let Some(it) = given
                .get_mut(at)
                .filter(|it| is_plain(it) && (*it).clone().assigned_to(ty).is_err())
            {
                *it = blank;
            }
        }
    }
}

/// Whether it can be left out, for it does nothing.
pub fn is_plain(expression: &Expression) -> bool {
    use ExpressionKind::{
        Bool, Character, Constant, Integer, Null, Real, String, Unary, Variable, Word,
    };
    match &expression.kind {
        Unary(_, operand) | ExpressionKind::Convert { value: operand, .. } => is_plain(operand),
        kind => matches!(
            kind,
            Integer(_)
                | Real(_)
                | Character(_)
                | String(_)
                | Bool(_)
                | Null
                | Variable(_)
                | Constant(_)
                | Word(_)
        ),
    }
}
