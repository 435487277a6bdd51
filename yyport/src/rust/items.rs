//! Functions, structs, constants and fields. Text has no final newline, and is indented from column 0.

use super::analysis::flows::{Slot, pointee};
use super::analysis::walk;
use super::body::{Line, falls_through, indented};
use super::statement::comment;
use super::types::{Passing, is_default_zero, scalar, zero};
use super::{Result, Translator, Ty};
use crate::c::tree::{
    Callee, Code, ConstantId, Expression, ExpressionKind as E, FunctionId, Item, ItemKind, Storage,
    VariableId,
};
use crate::c::types::StructId;
use crate::gap::Gap;

/// `%field name: ty = value`
#[derive(Clone, Debug)]
pub struct Field {
    pub name: String,
    pub ty: Ty,
    /// `None` where it is the default.
    pub value: Option<String>,
}

/// For what the C never uses either.
pub fn unless_used(is_used: bool) -> &'static str {
    if is_used { "" } else { "#[allow(dead_code)]\n" }
}

impl Translator<'_> {
    /// A struct, constants, a comment, a gap, or a function. Nothing for variables: see `field`.
    pub fn item(&mut self, item: &Item) -> String {
        let text = match &item.kind {
            ItemKind::Variables(_) | ItemKind::Needless => Ok(String::new()),
            ItemKind::Function(id) => Ok(self.function(*id)),
            ItemKind::Struct(id) => self.structure(*id),
            ItemKind::Constants(ids) => ids
                .iter()
                .map(|id| self.constant_item(*id))
                .collect::<Result<Vec<_>>>()
                .map(|all| all.join("\n")),
            ItemKind::Comment(text) => Ok(comment(text)),
            ItemKind::Gap(gap) => Err(gap.clone()),
        };
        text.unwrap_or_else(|gap| self.refuse(gap, item.place))
    }

    /// `fn name(..) { .. }`, with `&self` or `&mut self` if it is a method, and no `impl` around it.
    pub fn function(&mut self, id: FunctionId) -> String {
        let function = &self.program.functions[id.index()];
        let outer = (self.function.replace(id), self.fragment.replace(function.fragment));
        let text = self.try_function(id);
        (self.function, self.fragment) = outer;
        text.unwrap_or_else(|gap| self.refuse(gap, function.place))
    }

    /// A function whose header is laid down for it, with what `fill` emits.
    pub fn function_with(
        &mut self,
        id: FunctionId,
        header: &str,
        fill: impl FnOnce(&mut Self),
    ) -> String {
        let fragment = self.program.functions[id.index()].fragment;
        let outer = (self.function.replace(id), self.fragment.replace(fragment));
        let mut body = self.body(fill);
        (self.function, self.fragment) = outer;
        body.end_in_value();
        format!("{header} {}", body.block())
    }

    fn try_function(&mut self, id: FunctionId) -> Result<String> {
        let function = &self.program.functions[id.index()];
        let returns = self.return_type(id)?;
        let mut names = Vec::new();
        let mut body = self.body(|this| {
            for id in &function.parameters {
                names.push(this.enter(&this.names.variables[id.index()].clone(), Some(*id)));
            }
            this.statements(&function.body);
            if returns != Ty::Unit && falls_through(&this.frame.lines) {
                this.frame.lines.push(Line::Return(zero(&returns, &function.returns).text));
            }
        });
        body.end_in_value();
        let is_changing = self.summaries.of_function(id).changes_self(self.program);
        let mut parameters = Vec::from_iter(
            self.is_method(id).then(|| if is_changing { "&mut self" } else { "&self" }.to_owned()),
        );
        for (id, name) in function.parameters.iter().zip(&names) {
            let slot = Slot::Variable(*id);
            let ty = match (
                self.slot_type(&slot, self.program.variables[id.index()].place)?,
                self.passing(&slot),
            ) {
                (ty, Passing::Value) => ty.to_string(),
                (ty, Passing::Shared) => format!("&{ty}"),
                (ty, Passing::Mutable) => format!("&mut {ty}"),
            };
            parameters.push(format!(
                "{}: {ty}",
                body.parameter(*id, name, self.passing(&slot) != Passing::Value)
            ));
        }
        let overwrites = if names.iter().any(|name| body.ignores(name)) {
            "#[allow(unused_assignments)]\n"
        } else {
            ""
        };
        let arrow = if returns == Ty::Unit { String::new() } else { format!(" -> {returns}") };
        let (unused, name) = (unless_used(self.is_called(id)), self.function_name(id));
        Ok(format!(
            "{unused}{overwrites}fn {name}({}){arrow} {}",
            parameters.join(", "),
            body.block()
        ))
    }

    /// The expressions that can run: those of actions, of what lex and yacc call, and of what these call.
    pub(super) fn live_nodes(&self) -> Vec<&Expression> {
        let program = self.program;
        let is_entry = |id: FunctionId| {
            let name = &program.functions[id.index()].name;
            name == "main" || name.starts_with("yy")
        };
        let entries = walk::bodies(program).into_iter().filter(|(id, _)| id.is_none_or(is_entry));
        let mut nodes =
            Vec::from_iter(entries.flat_map(|(_, body)| walk::expressions(program, body)));
        let called = self.summaries.of_nodes(program, &self.shapes, &nodes).calls;
        nodes.extend(
            called
                .iter()
                .flat_map(|id| walk::expressions(program, &program.functions[id.index()].body)),
        );
        nodes
    }

    fn is_called(&self, id: FunctionId) -> bool {
        let calls = |e: &&Expression| matches!(e.kind, E::Call { callee: Callee::Function(other), .. } if other == id);
        self.program.functions[id.index()].name.starts_with("yy")
            || self.live_nodes().iter().any(calls)
    }

    pub(super) fn constant_type(&self, id: ConstantId) -> Ty {
        let value = &self.program.constants[id.index()].value;
        match value.kind {
            E::Character(0..128) => Ty::Char,
            _ if pointee(&value.ty).is_some() => Ty::Str,
            _ => scalar(&value.ty).unwrap_or(Ty::I32),
        }
    }

    fn constant_item(&mut self, id: ConstantId) -> Result<String> {
        let (value, ty) = (&self.program.constants[id.index()].value, self.constant_type(id));
        let (lines, found) = self.capture(|this| this.value_as(value, &ty));
        let found = found?.text;
        let text = match self.constant(value) {
            // A `const` can call no `from`.
            Some(known) if found.contains("::") => known.to_string(),
            _ if lines.is_empty() && !found.starts_with('&') => found,
            _ => {
                return Err(Gap::new(
                    value.place,
                    "this is not a constant in Rust",
                    "make it a function",
                ));
            }
        };
        let is_used =
            self.live_nodes().iter().any(|e| matches!(e.kind, E::Constant(other) if other == id));
        Ok(format!(
            "{}const {}: {ty} = {text};",
            unless_used(is_used),
            self.names.constants[id.index()]
        ))
    }

    /// The field of a global. `None` if it needs none.
    pub fn field(&mut self, id: VariableId) -> Option<Field> {
        let variable = &self.program.variables[id.index()];
        let name = self.names.variables[id.index()].clone();
        let nodes = walk::all_expressions(self.program);
        let is_used =
            self.summaries.of_nodes(self.program, &self.shapes, &nodes).mentions.contains(&id)
                || self.shapes.bases.values().any(|base| *base == id);
        if !is_used {
            return None;
        }
        let (lines, value) = self.nested(|this| this.initial_value(id));
        let is_alone =
            |text: &str| lines.is_empty() && !super::body::mentions(text).contains(&"self");
        let value = value.and_then(|value| match is_alone(&value.text) {
            true => Ok(value),
            false => Err(Gap::new(
                variable.place,
                "this starts from another variable",
                "set it at the start of `main`",
            )),
        });
        Some(match value {
            Ok(value) => {
                let is_default = is_default_zero(&value.ty, &variable.ty)
                    && value.text == zero(&value.ty, &variable.ty).text;
                Field { name, ty: value.ty, value: (!is_default).then_some(value.text) }
            }
            Err(gap) => Field {
                name,
                ty: Ty::Unit,
                value: Some(format!("{{\n{}\n}}", indented(&self.refuse(gap, variable.place)))),
            },
        })
    }

    /// The fields that no `Item` declares: static locals, the variables of `ScannerEntry`, the `Vec`s for `malloc`.
    pub fn other_fields(&mut self) -> Vec<Field> {
        let variables = self.program.variables.iter().enumerate();
        let statics = variables.filter(|(_, variable)| variable.storage == Storage::StaticLocal);
        statics.filter_map(|(index, _)| self.field(VariableId::new(index))).collect()
    }

    /// Last of all: the helpers that were asked for, and the structs and constants that no `Item` declares.
    pub fn helpers(&mut self) -> Vec<String> {
        let program = self.program;
        let items = Vec::from_iter(
            program
                .code
                .iter()
                .flat_map(|code| if let Code::Items(items) = code { &items[..] } else { &[] }),
        );
        let mut texts = Vec::new();
        for (index, definition) in program.structs.iter().enumerate() {
            let id = StructId::new(index);
            if !definition.is_union
                && !items
                    .iter()
                    .any(|item| matches!(item.kind, ItemKind::Struct(other) if other == id))
            {
                texts
                    .push(self.item(&Item { kind: ItemKind::Struct(id), place: definition.place }));
            }
        }
        for (index, constant) in program.constants.iter().enumerate() {
            let id = ConstantId::new(index);
            if !items
                .iter()
                .any(|item| matches!(&item.kind, ItemKind::Constants(ids) if ids.contains(&id)))
            {
                texts.push(self.item(&Item {
                    kind: ItemKind::Constants(vec![id]),
                    place: constant.value.place,
                }));
            }
        }
        texts.extend(self.helpers.values().map(|code| (*code).to_owned()));
        texts.push(self.library.helpers());
        texts
    }
}
