//! The functions whose shape rlex and ryacc lay down, and those that drive them.

use super::driver;
use crate::c::tree::{Callee, Expression, ExpressionKind, FunctionId, Statement, Storage};
use crate::plan::walk;
use crate::rust::analysis::effects::needs_fields;
use crate::rust::{Rust, Translator, Ty};

/// Any function of the program, without an `impl` around it.
pub fn function(t: &mut Translator, id: FunctionId) -> String {
    let plan = t.classic.plan.clone();
    let roles = &plan.roles;
    let is = |role| Some(id) == role;
    if is(roles.main) {
        return with_receiver(t, &format!("{}.fields", driver::holder_name(t)), |t| main(t, id));
    } else if roles.drivers.contains(&id) {
        return with_receiver(t, "self.fields", |t| t.function(id));
    }
    let (header, last) = match () {
        () if is(roles.wrap) => {
            ("fn yywrap(&mut self) -> Option<Box<dyn std::io::Read>>", Some("None"))
        }
        () if is(roles.lex) => ("fn yylex(&mut self) -> Option<Token>", Some("None")),
        () if is(roles.error) => ("fn yyerror(&mut self, _error: &ParseError)", None),
        () => return t.function(id),
    };
    let statements = &t.program.functions[id.index()].body;
    t.function_with(id, header, |t| {
        t.statements(statements);
        if let Some(last) = last.filter(|_| t.falls_through()) {
            t.emit_return(last);
        }
    })
}

fn with_receiver(
    t: &mut Translator,
    receiver: &str,
    translate: impl FnOnce(&mut Translator) -> String,
) -> String {
    let before = std::mem::replace(&mut t.receiver, receiver.to_owned());
    let text = translate(t);
    t.receiver = before;
    text
}

/// The `Lexer` or `Parser` is made where it is first needed, so that `yyin` may be set before.
fn main(t: &mut Translator, id: FunctionId) -> String {
    let program = t.program;
    let function = &program.functions[id.index()];
    let needs_holder = |statement: &Statement| {
        walk::expressions(program, std::slice::from_ref(statement))
            .into_iter()
            .any(|e| needs_holder(t, e))
    };
    let first = function.body.iter().position(needs_holder).unwrap_or(function.body.len());
    let is_code = |statement: &Statement| {
        !matches!(statement.kind, crate::c::tree::StatementKind::Comment(_))
    };
    let lines_before = |at: usize| {
        t.source(crate::fragment::Place {
            span: yy_common::source::Span::new(0, function.body[at].place.span.start),
            ..function.body[at].place
        })
    };
    let mut first = first;
    while first > 0
        && first < function.body.len()
        && !is_code(&function.body[first - 1])
        && lines_before(first - 1).trim_end_matches([' ', '\t']).ends_with('\n')
    {
        first -= 1;
    }
    let (early, late) = function.body.split_at(first);
    let drives = t.reaches(id, &crate::plan::drives);
    t.function_with(id, "fn main()", |t| {
        let values = [
            Rust::atom("std::env::args().len()", Ty::USIZE),
            Rust::atom("Vec::from_iter(std::env::args())", Ty::Vec(Box::new(Ty::String))),
        ];
        for (&parameter, value) in function.parameters.iter().zip(values) {
            if let Err(gap) = t.bind(parameter, value) {
                t.gaps.push(gap);
            }
        }
        t.statements(early);
        if !late.is_empty() {
            match driver::declaration(t) {
                Ok(declaration) if drives => t.emit(declaration),
                Ok(declaration) => {
                    t.emit(format!("#[allow(unused_mut, unused_variables)]\n{declaration}"))
                }
                Err(gap) => t.gaps.push(gap),
            }
        }
        t.statements(late);
    })
}

fn needs_holder(t: &Translator, e: &Expression) -> bool {
    match &e.kind {
        ExpressionKind::Variable(id) => {
            matches!(
                t.program.variables[id.index()].storage,
                Storage::Global | Storage::StaticLocal
            )
        }
        ExpressionKind::Call { callee: Callee::Function(id), .. } => t.is_method(*id),
        ExpressionKind::Call { callee: Callee::Library(function), .. } => function.allocates(),
        _ => needs_fields(e),
    }
}
