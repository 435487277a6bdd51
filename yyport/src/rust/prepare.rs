//! Rewrites C that Rust cannot say into C that it can.

use super::analysis::flows::is_pointer;
use super::analysis::pools::{is_allocation, pool};
use super::analysis::{constants, walk};
use crate::c::tree::{
    Code, Expression, ExpressionKind as E, Initialiser, Program, Statement, StatementKind as S,
    Storage, Variable, VariableId,
};
use crate::c::types::{StructId, Type};
use crate::fragment::{FragmentKind, Fragments, Place};

/// Run it once, before `Translator::new`.
pub fn prepare(program: &mut Program, fragments: &Fragments) {
    for (index, fragment) in fragments.all.iter().enumerate() {
        if matches!(fragment.kind, FragmentKind::ScannerEntry) {
            share_entry_variables(program, index);
        }
    }
    add_pools(program);
    pin_walking_parameters(program);
}

fn add(
    program: &mut Program,
    name: String,
    ty: Type,
    storage: Storage,
    place: Place,
) -> VariableId {
    program.variables.push(Variable { name, ty, storage, initialiser: None, length: None, place });
    VariableId::new(program.variables.len() - 1)
}

fn variable(program: &Program, id: VariableId, place: Place) -> Expression {
    Expression { kind: E::Variable(id), ty: program.variables[id.index()].ty.clone(), place }
}

/// Each struct that is `malloc`ed one at a time gets a `Vec`.
fn add_pools(program: &mut Program) {
    let mut ids: Vec<StructId> = Vec::new();
    for e in walk::all_expressions(program) {
        if let (E::Convert { value, .. }, Type::Pointer(inner)) = (&e.kind, &e.ty)
            && let Type::Struct(id) = **inner
            && is_allocation(value)
            && walk::operands(value).iter().all(|size| constants::evaluate(program, size).is_some())
        {
            ids.push(id);
        }
    }
    for (index, definition) in program.structs.iter().enumerate() {
        let link = Type::Pointer(Box::new(Type::Struct(StructId::new(index))));
        ids.extend(
            definition
                .members
                .iter()
                .any(|member| member.ty == link)
                .then_some(StructId::new(index)),
        );
    }
    for id in ids {
        let definition = &program.structs[id.index()];
        if pool(program, id).is_none() {
            let name = format!("{}s", definition.name.as_deref().unwrap_or("record"));
            let ty = Type::Array { element: Box::new(Type::Struct(id)), length: None };
            add(program, name, ty, Storage::StaticLocal, definition.place);
        }
    }
}

/// A pointer parameter that walks becomes one that stays, and a local that walks along it.
fn pin_walking_parameters(program: &mut Program) {
    for index in 0..program.functions.len() {
        for (position, id) in program.functions[index].parameters.clone().into_iter().enumerate() {
            let function = &program.functions[index];
            let Variable { name, ty, place, .. } = program.variables[id.index()].clone();
            let walks = walk::expressions(program, &function.body).iter().any(|e| {
                walk::changed(e).and_then(walk::as_variable) == Some(id)
                    && (!matches!(e.kind, E::Assign { operator: None, .. })
                        || ty == Type::Pointer(Box::new(Type::CHAR)))
            });
            if !walks || !is_pointer(&ty) || function.name == "main" {
                continue;
            }
            let start = add(program, name.clone(), ty, Storage::Parameter, place);
            let initialiser = Some(Initialiser::Value(variable(program, start, place)));
            let walker = &mut program.variables[id.index()];
            (walker.name, walker.storage, walker.initialiser) =
                (format!("{name}_at"), Storage::Local, initialiser);
            let function = &mut program.functions[index];
            function.parameters[position] = start;
            let place = Place {
                span: yy_common::source::Span::at(
                    function.body.first().map_or(0, |s| s.place.span.start),
                ),
                ..place
            };
            function.body.insert(0, Statement { kind: S::Declaration(vec![id]), place });
        }
    }
}

/// The variables before a scanner's first rule become fields, which are set at each entry.
fn share_entry_variables(program: &mut Program, index: usize) {
    let Code::Statements(mut statements) =
        std::mem::replace(&mut program.code[index], Code::Items(Vec::new()))
    else {
        return;
    };
    for statement in &mut statements {
        let S::Declaration(ids) = statement.kind.clone() else { continue };
        let mut assignments = Vec::new();
        for id in ids {
            let target = variable(program, id, statement.place);
            let declared = &mut program.variables[id.index()];
            if std::mem::replace(&mut declared.storage, Storage::StaticLocal) == Storage::Local
                && !matches!(declared.ty, Type::Array { .. })
                && let Some(Initialiser::Value(value)) =
                    declared.initialiser.take_if(|i| matches!(i, Initialiser::Value(_)))
            {
                let (ty, place) = (target.ty.clone(), statement.place);
                let kind =
                    E::Assign { target: Box::new(target), operator: None, value: Box::new(value) };
                assignments
                    .push(Statement { kind: S::Expression(Expression { kind, ty, place }), place });
            }
        }
        statement.kind = S::Block(assignments);
    }
    program.code[index] = Code::Statements(statements);
}
