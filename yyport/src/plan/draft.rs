//! The program while it is being planned, and the ways to add to it.

use rlex::spec::{Action, RuleId};
use yy_common::source::Span;

use super::{Plan, walk};
use crate::c::tree::{
    Code, Expression, FunctionId, Initialiser, Item, ItemKind, Program, Statement, StatementKind,
    Storage, Variable, VariableId,
};
use crate::c::types::Type;
use crate::fragment::{File, Fragment, FragmentId, FragmentKind, Fragments, Place};
use crate::gap::Gap;
use crate::split::Split;

pub(super) struct Draft<'a> {
    pub program: &'a mut Program,
    pub fragments: &'a mut Fragments,
    pub split: &'a Split,
    pub plan: Plan,
}

/// What holds statements.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Body {
    Action(FragmentId),
    Function(FunctionId),
}

impl<'a> Draft<'a> {
    pub fn new(program: &'a mut Program, fragments: &'a mut Fragments, split: &'a Split) -> Self {
        let plan = Plan {
            has_scanner: split.scanner.is_some(),
            has_grammar: split.grammar.is_some(),
            is_bytes: split.scanner.as_ref().is_some_and(|scanner| scanner.spec().options.bytes),
            ..Plan::default()
        };
        Self { program, fragments, split, plan }
    }

    pub fn bodies(&self) -> Vec<Body> {
        let code = self.program.code.iter().enumerate();
        let actions = code.filter(|(_, code)| matches!(code, Code::Statements(_)));
        let functions = (0..self.program.functions.len()).map(FunctionId::new);
        let actions = actions.map(|(index, _)| Body::Action(FragmentId::new(index)));
        actions.chain(functions.map(Body::Function)).collect()
    }

    pub fn statements(&self, body: Body) -> &[Statement] {
        match body {
            Body::Function(id) => &self.program.functions[id.index()].body,
            Body::Action(id) => match &self.program.code[id.index()] {
                Code::Statements(statements) => statements,
                Code::Items(_) => &[],
            },
        }
    }

    fn statements_mut(&mut self, body: Body) -> Option<&mut Vec<Statement>> {
        match body {
            Body::Function(id) => Some(&mut self.program.functions[id.index()].body),
            Body::Action(id) => match &mut self.program.code[id.index()] {
                Code::Statements(statements) => Some(statements),
                Code::Items(_) => None,
            },
        }
    }

    pub fn expressions(&self, body: Body) -> Vec<&Expression> {
        walk::expressions(self.program, self.statements(body))
    }

    /// Every expression that passes the test, with the body that holds it.
    pub fn find(&self, test: impl Fn(&Expression) -> bool) -> Vec<(Body, Place)> {
        let in_body = |body| self.expressions(body).into_iter().map(move |found| (body, found));
        let all = self.bodies().into_iter().flat_map(in_body);
        all.filter(|(_, found)| test(found)).map(|(body, found)| (body, found.place)).collect()
    }

    pub fn is_scanner_action(&self, body: Body) -> bool {
        matches!(body, Body::Action(id) if self.fragments.all[id.index()].place.file == File::Scanner)
    }

    pub fn is_grammar_action(&self, body: Body) -> bool {
        matches!(body, Body::Action(_)) && !self.is_scanner_action(body)
    }

    /// Whether what it returns is a token.
    pub fn returns_tokens(&self, body: Body) -> bool {
        self.is_scanner_action(body) || self.plan.roles.lex.map(Body::Function) == Some(body)
    }

    pub fn change_statements(&mut self, body: Body, mut change: impl FnMut(&mut Statement)) {
        for statement in self.statements_mut(body).into_iter().flatten() {
            walk::change_statements(statement, &mut change);
        }
    }

    pub fn change(&mut self, body: Body, mut change: impl FnMut(&mut Expression)) {
        let mut declared = Vec::new();
        self.change_statements(body, |statement| {
            if let StatementKind::Declaration(ids) = &statement.kind {
                declared.extend_from_slice(ids);
            }
            for expression in walk::parts_mut(statement).0 {
                walk::change_nodes(expression, &mut change);
            }
        });
        declared.into_iter().for_each(|id| self.change_first_value(id, &mut change));
    }

    pub fn change_first_value(&mut self, id: VariableId, change: &mut dyn FnMut(&mut Expression)) {
        let initialiser = self.program.variables[id.index()].initialiser.iter_mut();
        initialiser.flat_map(walk::values_mut).for_each(|value| walk::change_nodes(value, change));
    }

    pub fn change_all(&mut self, mut change: impl FnMut(&mut Expression)) {
        self.bodies().into_iter().for_each(|body| self.change(body, &mut change));
    }

    /// Puts statements at the start of a body, inside an action's braces.
    pub fn prepend(&mut self, body: Body, mut first: Vec<Statement>) {
        let Some(statements) = self.statements_mut(body) else { return };
        let statements = match &mut statements[..] {
            [Statement { kind: StatementKind::Block(inner), .. }] => inner,
            _ => statements,
        };
        if let Some(next) = statements.first() {
            let place = Place { span: Span::at(next.place.span.start), ..next.place };
            first.iter_mut().for_each(|statement| statement.place = place);
        }
        statements.splice(0..0, first);
    }

    /// For a place that is in no file.
    pub fn nowhere(&self) -> Place {
        let file = if self.plan.has_grammar { File::Grammar } else { File::Scanner };
        Place { file, span: Span::at(0) }
    }

    pub fn refuse(&mut self, place: Place, reason: impl Into<String>, hint: impl Into<String>) {
        if self.plan.refusals.iter().all(|gap| gap.place != place) {
            self.plan.refusals.push(Gap::new(place, reason, hint));
        }
    }

    /// `name`, or one like it that the program lacks.
    pub fn free_name(&self, name: &str) -> String {
        let mut name = name.to_owned();
        while self.program.variables.iter().any(|other| other.name == name)
            || self.program.functions.iter().any(|other| other.name == name)
        {
            name.insert_str(0, "own_");
        }
        name
    }

    pub fn add_variable(
        &mut self,
        name: &str,
        ty: Type,
        storage: Storage,
        first_value: Option<Expression>,
    ) -> VariableId {
        let id = VariableId::new(self.program.variables.len());
        let name = if storage == Storage::Local { name.to_owned() } else { self.free_name(name) };
        let place = self.nowhere();
        let initialiser = first_value.map(Initialiser::Value);
        let variable = Variable { name, ty, storage, initialiser, length: None, place };
        self.program.variables.push(variable);
        if storage == Storage::Global {
            self.add_item(ItemKind::Variables(vec![id]));
        }
        id
    }

    /// Gives the fragment that it stands in.
    pub fn add_item(&mut self, kind: ItemKind) -> FragmentId {
        let place = self.nowhere();
        let id = match self.plan.added.items {
            Some(id) => id,
            None => self.add_fragment(place, FragmentKind::Items, Code::Items(Vec::new())),
        };
        if let Code::Items(items) = &mut self.program.code[id.index()] {
            items.push(Item { kind, place });
        }
        *self.plan.added.items.insert(id)
    }

    fn add_fragment(&mut self, place: Place, kind: FragmentKind, code: Code) -> FragmentId {
        self.fragments.all.push(Fragment { place, kind });
        self.program.code.push(code);
        FragmentId::new(self.program.code.len() - 1)
    }

    pub fn add_action(&mut self, statements: Vec<Statement>) -> FragmentId {
        let place = Place { file: File::Scanner, span: Span::at(0) };
        self.add_fragment(place, FragmentKind::ScannerAction, Code::Statements(statements))
    }

    pub fn add_before_action(&mut self, statements: Vec<Statement>) {
        match self.plan.added.before_action {
            Some(id) => self.prepend(Body::Action(id), statements),
            None => self.plan.added.before_action = Some(self.add_action(statements)),
        }
    }

    /// The action that runs for a rule of the scanner, if it has code.
    pub fn action_of(&self, rule: RuleId) -> Option<FragmentId> {
        let spec = self.split.scanner.as_ref()?.spec();
        let owner = spec.rule(spec.action_owner(rule))?;
        match owner.action {
            Action::Code(span) => self.split.fragment_at(Place { file: File::Scanner, span }),
            _ => self.plan.added.actions.get(&owner.pattern).copied(),
        }
    }

    /// The same, made empty if there is none.
    pub fn ensure_action(&mut self, rule: RuleId) -> Option<FragmentId> {
        let spec = self.split.scanner.as_ref()?.spec();
        let pattern = spec.rule(spec.action_owner(rule))?.pattern;
        self.action_of(rule).or_else(|| {
            let id = self.add_action(Vec::new());
            self.plan.added.actions.insert(pattern, id);
            Some(id)
        })
    }
}
