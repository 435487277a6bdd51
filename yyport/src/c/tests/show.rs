//! Writes a tree in a short form that the tests compare.

use yy_common::files::Input;
use yy_common::source::Source;

use crate::c::read;
use crate::c::tree::*;
use crate::c::types::Type;
use crate::fragment::Texts;
use crate::split::split;

pub struct Shown<'a> {
    program: Program,
    texts: Texts<'a>,
}

/// The items and actions of a program, but for those that are needless.
pub fn program(scanner: &str, grammar: &str) -> String {
    let input = |text: &str| {
        let source = Source::new("test", text);
        (!text.is_empty()).then(|| Input {
            path: "test".into(),
            source,
            diagnostics: Default::default(),
        })
    };
    let fragments = split(input(scanner).as_mut(), input(grammar).as_mut()).unwrap().fragments;
    let texts = Texts { scanner, grammar };
    let shown = Shown { program: read(texts, &fragments), texts };
    let code = shown.program.code.iter().map(|code| match code {
        Code::Items(items) => joined(items, |item| shown.item(item)),
        Code::Statements(all) => shown.statements(all),
    });
    joined(code, |text| text)
}

/// Of C that stands in a scanner's third section.
pub fn items(c: &str) -> String {
    program(&format!("%%\n%%\n{c}\n"), "")
}

fn joined<T>(all: impl IntoIterator<Item = T>, show: impl Fn(T) -> String) -> String {
    all.into_iter().map(show).filter(|text| !text.is_empty()).collect::<Vec<_>>().join(" ")
}

fn ty(of: &Type) -> String {
    match of {
        Type::Integer(it) => format!("{}{}", if it.is_signed { 'i' } else { 'u' }, it.bits()),
        Type::Pointer(to) => format!("*{}", ty(to)),
        Type::Array { element, length } => format!("[{}]{}", length.unwrap_or(0), ty(element)),
        Type::Struct(id) => format!("s{id}"),
        other => format!("{other:?}").to_lowercase(),
    }
}

impl Shown<'_> {
    fn item(&self, item: &Item) -> String {
        match &item.kind {
            ItemKind::Variables(ids) => self.variables(ids),
            ItemKind::Function(id) => {
                let Function { name, parameters, returns, body, .. } =
                    &self.program.functions[id.index()];
                format!(
                    "{name}({}):{} {{{}}}",
                    self.variables(parameters),
                    ty(returns),
                    self.statements(body)
                )
            }
            ItemKind::Struct(id) => {
                let members = &self.program.structs[id.index()].members;
                format!("s{id}{{{}}}", joined(members, |it| format!("{}:{}", it.name, ty(&it.ty))))
            }
            ItemKind::Constants(ids) => joined(ids, |id| {
                let Constant { name, value } = &self.program.constants[id.index()];
                format!("{name}:={}", self.expression(value))
            }),
            ItemKind::Needless => String::new(),
            ItemKind::Comment(text) => text.clone(),
            ItemKind::Gap(gap) => format!("GAP<{}>", self.texts.at(gap.place)),
        }
    }

    fn variables(&self, ids: &[VariableId]) -> String {
        joined(ids, |id| {
            let variable = &self.program.variables[id.index()];
            let value = joined(&variable.initialiser, |it| format!("={}", self.initialiser(it)));
            format!("{}:{}{value}", variable.name, ty(&variable.ty))
        })
    }

    fn initialiser(&self, initialiser: &Initialiser) -> String {
        match initialiser {
            Initialiser::Value(value) => self.expression(value),
            Initialiser::List(all) => format!("{{{}}}", joined(all, |it| self.initialiser(it))),
        }
    }

    fn statements(&self, all: &[Statement]) -> String {
        joined(all, |it| self.statement(it))
    }

    fn statement(&self, statement: &Statement) -> String {
        let (e, s) = (|it| self.expression(it), |it| self.statement(it));
        match &statement.kind {
            StatementKind::Expression(it) => e(it) + ";",
            StatementKind::Declaration(ids) => self.variables(ids) + ";",
            StatementKind::Block(all) => format!("{{{}}}", self.statements(all)),
            StatementKind::If { condition, then, otherwise } => {
                format!(
                    "if {} {}{}",
                    e(condition),
                    s(then),
                    joined(otherwise, |it| format!(" else {}", s(it)))
                )
            }
            StatementKind::While { condition, body } => {
                format!("while {} {}", e(condition), s(body))
            }
            StatementKind::DoWhile { body, condition } => {
                format!("do {} {}", s(body), e(condition))
            }
            StatementKind::For { start, condition, step, body } => {
                format!(
                    "for {} {}; {} {}",
                    s(start),
                    joined(condition, e),
                    joined(step, e),
                    s(body)
                )
            }
            StatementKind::Switch { subject, cases } => {
                let case = |it: &Case| {
                    let values = joined(&it.values, |it| self.expression(it));
                    format!(
                        "[{values}{}: {}]",
                        if it.is_default { "_" } else { "" },
                        self.statements(&it.body)
                    )
                };
                format!("switch {} {}", e(subject), joined(cases, case))
            }
            StatementKind::Return(value) => format!("return {};", joined(value, e)),
            StatementKind::Comment(text) => text.clone(),
            StatementKind::Gap(gap) => format!("GAP<{}>", self.texts.at(gap.place)),
            other => format!("{other:?};"),
        }
    }

    fn expression(&self, expression: &Expression) -> String {
        use ExpressionKind as E;
        let e = |it| self.expression(it);
        match &expression.kind {
            E::Integer(value) if expression.ty == Type::INT => value.to_string(),
            E::Integer(value) => format!("{value}{}", ty(&expression.ty)),
            E::Real(text) => format!("{text}{}", ty(&expression.ty)),
            E::Character(byte) => format!("'{}'", byte.escape_ascii()),
            E::String(bytes) => format!("\"{}\"", bytes.escape_ascii()),
            E::Variable(id) => self.program.variables[id.index()].name.clone(),
            E::Constant(id) => self.program.constants[id.index()].name.clone(),
            E::Word(Word::RuleValue { .. }) => format!("$$:{}", ty(&expression.ty)),
            E::Word(Word::SymbolValue { number, .. }) => {
                format!("${number}:{}", ty(&expression.ty))
            }
            E::Word(word) => format!("{word:?}"),
            E::Unary(operator, operand) => format!("{operator:?}({})", e(operand)),
            E::Binary(operator, left, right) => format!("{operator:?}({} {})", e(left), e(right)),
            E::Assign { target, operator, value } => {
                format!("{} {}= {}", e(target), joined(operator, |it| format!("{it:?}")), e(value))
            }
            E::Step { target, .. } => format!("Step({})", e(target)),
            E::Conditional { condition, then, otherwise } => {
                format!("({} ? {} : {})", e(condition), e(then), e(otherwise))
            }
            E::Comma(first, second) => format!("({}, {})", e(first), e(second)),
            E::Convert { value, .. } => format!("{}({})", ty(&expression.ty), e(value)),
            E::Index { array, index } => format!("{}[{}]", e(array), e(index)),
            E::Member { of, index } => format!("{}.{index}", e(of)),
            E::Call { callee, arguments } => {
                let name = match callee {
                    Callee::Function(id) => self.program.functions[id.index()].name.clone(),
                    Callee::Library(function) => function.to_string(),
                    Callee::Classic(classic) => format!("{classic:?}"),
                };
                format!("{name}({})", joined(arguments, e))
            }
            other => format!("{other:?}"),
        }
    }
}
