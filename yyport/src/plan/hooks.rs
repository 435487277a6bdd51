//! `main`, `yywrap`, `yyerror` and `yylex`, and those that the libraries of lex and yacc supply.

use super::build::{At, text_type};
use super::codes::literal;
use super::draft::{Body, Draft};
use super::walk::{self, callee, classic, is_word};
use crate::c::tree::{
    Callee, Classic, Code, Expression, ExpressionKind, Function, FunctionId, Initialiser, ItemKind,
    Statement, StatementKind, Storage, Word,
};
use crate::c::types::Type;

const MESSAGE: &str = "syntax error";

pub(super) fn settle(draft: &mut Draft<'_>) {
    draft.plan.roles.main = draft.function_named("main");
    draft.plan.roles.lex = draft.function_named("yylex");
    if let Some(id) = draft.function_named("yywrap") {
        settle_wrap(draft, id);
    }
    if let Some(id) = draft.plan.roles.lex {
        for (body, place) in draft.find(|call| callee(call) == Some(&Callee::Function(id))) {
            if body != Body::Function(id) {
                let hint = "`yylex` now gives an `Option<Token>`: match on that";
                draft.refuse(place, "only the parser can call a grammar's own `yylex`", hint);
            }
        }
    }
    match (draft.function_named("yyerror"), draft.plan.has_grammar) {
        (own, true) => settle_error(draft, own),
        (Some(id), false) => draft.rename(id, "report_error"),
        (None, false) => {}
    }
    if draft.plan.has_grammar && draft.plan.roles.main.is_none() {
        let at = At(draft.nowhere());
        let status = StatementKind::Return(Some(at.classic(Classic::Parse, Vec::new())));
        draft.plan.roles.main =
            Some(draft.add_function("main", Type::INT, vec![at.statement(status)]));
    }
}

/// One that only says that there is no more input can go.
fn settle_wrap(draft: &mut Draft<'_>, id: FunctionId) {
    let is_idle = |statement: &&Statement| match &statement.kind {
        StatementKind::Return(Some(value)) => literal(draft.program, value).is_some_and(|n| n != 0),
        StatementKind::Return(None) | StatementKind::Empty | StatementKind::Comment(_) => true,
        kind => matches!(kind, StatementKind::Block(_)),
    };
    let calls = draft.find(|call| callee(call) == Some(&Callee::Function(id)));
    let is_off =
        draft.split.scanner.as_ref().is_none_or(|it| it.spec().options.yywrap == Some(false));
    if !is_off && !walk::statements(draft.statements(Body::Function(id))).iter().all(is_idle) {
        draft.plan.roles.wrap = Some(id);
        for (_, place) in calls {
            let hint = "move its work into a method of your own, and call that from both places";
            draft.refuse(place, "only the scanner can call `yywrap`", hint);
        }
    } else if calls.is_empty() {
        draft.program.functions[id.index()].body.clear();
        for code in &mut draft.program.code {
            let Code::Items(items) = code else { continue };
            let own = items
                .iter_mut()
                .find(|item| matches!(item.kind, ItemKind::Function(found) if found == id));
            own.into_iter().for_each(|item| item.kind = ItemKind::Needless);
        }
    } else {
        draft.rename(id, "is_last_input");
    }
}

fn settle_error(draft: &mut Draft<'_>, own: Option<FunctionId>) {
    let at = At(draft.nowhere());
    let hook = match own {
        None => {
            let report = at.effect(at.classic(Classic::Error, vec![at.string(MESSAGE)]));
            draft.add_function("yyerror", Type::Void, vec![report])
        }
        Some(id) => {
            let arguments = arguments_from_parser(draft, id);
            if draft.find(|call| callee(call) == Some(&Callee::Function(id))).is_empty() {
                take_no_arguments(draft, id, arguments);
                id
            } else {
                draft.rename(id, "report_error");
                let returns = draft.program.functions[id.index()].returns.clone();
                let report = at.effect(at.call(Callee::Function(id), arguments, returns));
                draft.add_function("yyerror", Type::Void, vec![report])
            }
        }
    };
    draft.plan.roles.error = Some(hook);
    count_errors(draft, hook);
}

/// The message, and zero for what Bison does not pass.
fn arguments_from_parser(draft: &mut Draft<'_>, id: FunctionId) -> Vec<Expression> {
    let at = At(draft.nowhere());
    let is_verbose = draft.split.grammar.as_ref().is_some_and(|grammar| grammar.has_verbose_errors);
    let mut arguments = Vec::new();
    for (index, parameter) in
        draft.program.functions[id.index()].parameters.clone().into_iter().enumerate()
    {
        let ty = draft.program.variables[parameter.index()].ty.clone();
        let is_message = index == 0 && ty == text_type();
        let uses = draft.find(
            |found| matches!(found.kind, ExpressionKind::Variable(used) if used == parameter),
        );
        match uses.first() {
            Some(&(_, place)) if !is_message => {
                let hint = "let `yyerror` take one `char *`, and run yyport again";
                draft.refuse(place, "the parser passes `yyerror` nothing but its message", hint);
            }
            Some(&(_, place)) if is_verbose => {
                let reason = "ryacc words a verbose syntax error otherwise than Bison";
                draft.refuse(place, reason, "print `error.message()` in the `yyerror` hook");
            }
            _ => {}
        }
        arguments.push(match ty {
            _ if is_message => at.string(MESSAGE),
            Type::Pointer(_) => at.node(ExpressionKind::Null, ty),
            _ => at.convert(at.integer(0), ty),
        });
    }
    arguments
}

/// Puts each argument where its parameter stood, or in a variable if it is more than passed on.
fn take_no_arguments(draft: &mut Draft<'_>, id: FunctionId, arguments: Vec<Expression>) {
    let function = &mut draft.program.functions[id.index()];
    function.returns = Type::Void;
    let at = At(function.place);
    for (parameter, argument) in std::mem::take(&mut function.parameters).into_iter().zip(arguments)
    {
        let is_it = |found: &Expression| matches!(found.kind, ExpressionKind::Variable(used) if used == parameter);
        let calls =
            draft.expressions(Body::Function(id)).into_iter().filter(|it| callee(it).is_some());
        let shown = calls
            .flat_map(walk::operands)
            .filter(|it| is_it(walk::without_implicit_casts(it)))
            .count();
        if shown == draft.find(is_it).len() {
            draft.change(Body::Function(id), |found| {
                if is_it(found) {
                    *found = argument.clone();
                }
            });
        }
        let variable = &mut draft.program.variables[parameter.index()];
        variable.storage = Storage::Local;
        variable.initialiser = Some(Initialiser::Value(argument));
        if !draft.find(is_it).is_empty() {
            let declaration = at.statement(StatementKind::Declaration(vec![parameter]));
            draft.prepend(Body::Function(id), vec![declaration]);
        }
    }
    draft.change_statements(Body::Function(id), |statement| {
        let StatementKind::Return(value) = &mut statement.kind else { return };
        let Some(value) =
            value.take().filter(|value| walk::nodes(value).into_iter().any(walk::acts))
        else {
            return;
        };
        statement.kind =
            StatementKind::Block(vec![At(value.place).effect(value), statement.clone()]);
    });
}

/// `yynerrs`, which Bison never sets back.
fn count_errors(draft: &mut Draft<'_>, hook: FunctionId) {
    if draft.find(|found| is_word(found, &Word::ErrorCount)).is_empty() {
        return;
    }
    let count = draft.add_variable("syntax_errors", Type::INT, Storage::Global, None);
    draft.change_all(|found| {
        let at = At(found.place);
        let variable = at.variable(count, Type::INT);
        *found = match classic(found) {
            Some(Classic::Recover) => at.comma(at.increment(count), found.clone()),
            _ if is_word(found, &Word::ErrorCount) => variable,
            _ => return,
        };
    });
    let at = At(draft.nowhere());
    draft.prepend(Body::Function(hook), vec![at.effect(at.increment(count))]);
}

impl Draft<'_> {
    fn function_named(&self, name: &str) -> Option<FunctionId> {
        self.program
            .functions
            .iter()
            .position(|function| function.name == name)
            .map(FunctionId::new)
    }

    fn rename(&mut self, id: FunctionId, name: &str) {
        self.program.functions[id.index()].name = self.free_name(name);
    }

    fn add_function(&mut self, name: &str, returns: Type, body: Vec<Statement>) -> FunctionId {
        let id = FunctionId::new(self.program.functions.len());
        let (fragment, place) = (self.add_item(ItemKind::Function(id)), self.nowhere());
        let (name, parameters) = (name.to_owned(), Vec::new());
        self.program.functions.push(Function { name, parameters, returns, body, fragment, place });
        id
    }
}
