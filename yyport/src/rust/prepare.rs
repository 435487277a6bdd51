//! Rewrites C that Rust cannot say into C that it can.

use super::analysis::flows::{Slot, flows, is_pointer};
use super::analysis::shapes::{Shapes, pool};
use super::analysis::{constants, walk};
use super::heap::is_allocation;
use crate::c::tree::{
    Callee, Classic, Code, Expression, ExpressionKind as E, Initialiser, Program, Statement, StatementKind as S, Storage, Variable, VariableId, Word,
};
use crate::c::types::{StructId, Type};
use crate::fragment::{FragmentKind, Fragments, Place};

/// Run it once, before `Translator::new`.
pub fn prepare(program: &mut Program, fragments: &Fragments) {
    for (index, fragment) in fragments.all.iter().enumerate() {
        match fragment.kind {
            FragmentKind::ScannerEntry => share_entry_variables(program, index),
            FragmentKind::ScannerAction => copy_changed_lexeme(program, index),
            _ => {}
        }
    }
    add_pools(program);
    pin_walking_parameters(program);
}

fn add(program: &mut Program, name: String, ty: Type, storage: Storage, place: Place) -> VariableId {
    program.variables.push(Variable { name, ty, storage, is_const: false, initialiser: None, length: None, place });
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
        ids.extend(definition.members.iter().any(|member| member.ty == link).then_some(StructId::new(index)));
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
                    && (!matches!(e.kind, E::Assign { operator: None, .. }) || ty == Type::Pointer(Box::new(Type::CHAR)))
            });
            if !walks || !is_pointer(&ty) || function.name == "main" {
                continue;
            }
            let start = add(program, name.clone(), ty, Storage::Parameter, place);
            let initialiser = Some(Initialiser::Value(variable(program, start, place)));
            let walker = &mut program.variables[id.index()];
            (walker.name, walker.storage, walker.initialiser) = (format!("{name}_at"), Storage::Local, initialiser);
            let function = &mut program.functions[index];
            function.parameters[position] = start;
            let place = Place { span: yy_common::source::Span::at(function.body.first().map_or(0, |s| s.place.span.start)), ..place };
            function.body.insert(0, Statement { kind: S::Declaration(vec![id]), place });
        }
    }
}

/// The variables before a scanner's first rule become fields, which are set at each entry.
fn share_entry_variables(program: &mut Program, index: usize) {
    let Code::Statements(mut statements) = std::mem::replace(&mut program.code[index], Code::Items(Vec::new())) else { return };
    for statement in &mut statements {
        let S::Declaration(ids) = statement.kind.clone() else { continue };
        let mut assignments = Vec::new();
        for id in ids {
            let target = variable(program, id, statement.place);
            let declared = &mut program.variables[id.index()];
            if std::mem::replace(&mut declared.storage, Storage::StaticLocal) == Storage::Local
                && !matches!(declared.ty, Type::Array { .. })
                && let Some(Initialiser::Value(value)) = declared.initialiser.take_if(|i| matches!(i, Initialiser::Value(_)))
            {
                let (ty, place) = (target.ty.clone(), statement.place);
                let kind = E::Assign { target: Box::new(target), operator: None, value: Box::new(value) };
                assignments.push(Statement { kind: S::Expression(Expression { kind, ty, place }), place });
            }
        }
        statement.kind = S::Block(assignments);
    }
    program.code[index] = Code::Statements(statements);
}

/// An action that writes into `yytext` works on a copy.
fn copy_changed_lexeme(program: &mut Program, index: usize) {
    let Code::Statements(statements) = &program.code[index] else { return };
    let nodes = walk::expressions(program, statements);
    let Some(lexeme) = nodes.iter().find(|e| matches!(e.kind, E::Word(Word::Text))).map(|e| (*e).clone()) else { return };
    // These would see the change in flex's own buffer.
    let rescans = |e: &&Expression| matches!(e.kind, E::Call { callee: Callee::Classic(Classic::Less | Classic::More | Classic::Reject), .. });
    let reads_elsewhere = |e: &&Expression| match e.kind {
        E::Call { callee: Callee::Function(id), .. } => {
            walk::expressions(program, &program.functions[id.index()].body).iter().any(|e| matches!(e.kind, E::Word(Word::Text)))
        }
        _ => false,
    };
    if nodes.iter().any(|e| rescans(e) || reads_elsewhere(e)) {
        return;
    }
    let mut copy = program.clone();
    let place = Place { span: yy_common::source::Span::at(statements[0].place.span.start), ..lexeme.place };
    let id = add(&mut copy, "lexeme".to_owned(), lexeme.ty.clone(), Storage::Local, place);
    let declared = walk::declared(statements);
    let mut statements = statements.clone();
    let name = variable(&copy, id, place);
    let mut open = Vec::from_iter(&mut statements);
    while let Some(statement) = open.pop() {
        let (expressions, inner) = walk::parts_mut(statement);
        expressions.into_iter().for_each(|e| replace_lexeme(e, &name));
        open.extend(inner);
    }
    for local in declared {
        let initialiser = copy.variables[local.index()].initialiser.iter_mut();
        initialiser.flat_map(walk::values_mut).for_each(|e| replace_lexeme(e, &name));
    }
    let duplicate = E::Call { callee: Callee::Library("strdup"), arguments: vec![lexeme.clone()] };
    copy.variables[id.index()].initialiser = Some(Initialiser::Value(Expression { kind: duplicate, place, ..lexeme }));
    statements.insert(0, Statement { kind: S::Declaration(vec![id]), place });
    copy.code[index] = Code::Statements(statements);
    let shapes = Shapes::new(&copy, &flows(&copy), &walk::all_expressions(&copy));
    if shapes.written.contains(&Slot::Variable(id)) {
        *program = copy;
    }
}

fn replace_lexeme(e: &mut Expression, name: &Expression) {
    match e.kind {
        E::Word(Word::Text) => e.kind = name.kind.clone(),
        E::Call { callee: Callee::Classic(Classic::Echo), .. } => {
            let out = Expression { kind: E::Word(Word::Out), ty: Type::Pointer(Box::new(Type::File)), place: e.place };
            e.kind = E::Call { callee: Callee::Library("fputs"), arguments: vec![name.clone(), out] };
        }
        _ => walk::operands_mut(e).into_iter().for_each(|operand| replace_lexeme(operand, name)),
    }
}
