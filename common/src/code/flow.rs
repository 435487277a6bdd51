//! How control leaves an action, and with what.

use syn::punctuated::Punctuated;
use syn::visit::{self, Visit};
use syn::{Expr, Stmt};

use super::syntax::{Parsed, Places};
use crate::source::Span;

const MACROS_THAT_DIVERGE: &[&str] = &["panic", "unreachable", "todo", "unimplemented"];
const WORDS_THAT_DIVERGE: &[&str] =
    &["yyterminate", "REJECT", "YYERROR", "YYABORT", "YYACCEPT", "exit"];
/// What is known to give `()`.
pub(super) const WITHOUT_VALUE: &[&str] = &[
    "print",
    "println",
    "eprint",
    "eprintln",
    "assert",
    "assert_eq",
    "yyerror",
    "yyerrok",
    "yyclearin",
    "BEGIN",
];

/// An expression, with its `if`s and `match`es taken apart.
#[derive(Clone, Debug)]
pub struct Value {
    pub span: Span,
    /// The branches that end in a value.
    pub branches: Vec<Branch>,
}

#[derive(Clone, Copy, Debug)]
pub struct Branch {
    pub span: Span,
    /// The name, if the branch is `name` or `name(...)`.
    pub head: Option<Span>,
}

#[derive(Clone, Debug)]
pub struct Return {
    pub keyword: Span,
    pub value: Option<Value>,
}

/// What belongs to the action itself, and not to a closure or a function inside it.
#[derive(Clone, Debug, Default)]
pub struct Flow {
    pub returns: Vec<Return>,
    /// Each `break` and `continue` outside a loop.
    pub jumps: Vec<Span>,
    /// The argument of each `yyemit`, in closures too.
    pub emitted: Vec<Value>,
    /// The names that its patterns bind, in closures too.
    pub bindings: Vec<String>,
    pub closures: Vec<Span>,
    /// Each `operand?`, with the `?`.
    pub tries: Vec<Span>,
    /// Each `name` that stands for `name: name` in a struct expression.
    pub shorthands: Vec<Span>,
    /// The value that the code ends in, if making it is all that the last expression does.
    pub idle_value: Option<Span>,
}

impl Flow {
    pub fn of(code: &Parsed<Vec<Stmt>>) -> Self {
        let mut finder =
            Finder { places: code.places, flow: Self::default(), loops: 0, closures: 0 };
        code.tree.iter().for_each(|statement| finder.visit_stmt(statement));
        finder.flow.idle_value = idle_value(&code.tree).map(|value| code.places.of(value));
        finder.flow
    }

    /// The flow of the body, where the code is one function.
    pub fn of_function(code: &Parsed<Vec<Stmt>>) -> Self {
        let mut finder =
            Finder { places: code.places, flow: Self::default(), loops: 0, closures: 0 };
        if let [Stmt::Item(syn::Item::Fn(function))] = &code.tree[..] {
            finder.visit_item_fn(function);
        }
        finder.flow
    }
}

struct Finder {
    places: Places,
    flow: Flow,
    loops: usize,
    closures: usize,
}

impl Visit<'_> for Finder {
    fn visit_expr(&mut self, expression: &Expr) {
        let is_own = self.closures == 0;
        match expression {
            Expr::Return(found) if is_own => self.flow.returns.push(Return {
                keyword: self.places.of(&found.return_token),
                value: found.expr.as_deref().map(|value| take_apart(value, self.places)),
            }),
            Expr::Break(syn::ExprBreak { label: None, expr: None, .. })
            | Expr::Continue(syn::ExprContinue { label: None, .. })
                if is_own && self.loops == 0 =>
            {
                self.flow.jumps.push(self.places.of(expression));
            }
            Expr::Call(call) if is_named(expression, &["yyemit"]) && call.args.len() == 1 => {
                self.flow.emitted.push(take_apart(&call.args[0], self.places));
            }
            Expr::Try(_) if is_own => self.flow.tries.push(self.places.of(expression)),
            Expr::Struct(found) => {
                let short = found.fields.iter().filter(|field| field.colon_token.is_none());
                self.flow.shorthands.extend(short.map(|field| self.places.of(&field.expr)));
            }
            Expr::Closure(_) => self.flow.closures.push(self.places.of(expression)),
            _ => {}
        }
        let is_loop = matches!(expression, Expr::Loop(_) | Expr::While(_) | Expr::ForLoop(_));
        let is_closure = matches!(expression, Expr::Closure(_) | Expr::Async(_));
        self.loops += usize::from(is_loop);
        self.closures += usize::from(is_closure);
        visit::visit_expr(self, expression);
        self.loops -= usize::from(is_loop);
        self.closures -= usize::from(is_closure);
    }

    fn visit_item(&mut self, item: &syn::Item) {
        self.closures += 1;
        visit::visit_item(self, item);
        self.closures -= 1;
    }

    fn visit_pat_ident(&mut self, pattern: &syn::PatIdent) {
        self.flow.bindings.push(pattern.ident.to_string());
        visit::visit_pat_ident(self, pattern);
    }

    fn visit_macro(&mut self, call: &syn::Macro) {
        let arguments = call.parse_body_with(Punctuated::<Expr, syn::Token![,]>::parse_terminated);
        arguments.iter().flatten().for_each(|argument| self.visit_expr(argument));
    }
}

fn take_apart(value: &Expr, places: Places) -> Value {
    let describe = |branch: &Expr| {
        let head = match branch {
            Expr::Call(call) => &call.func,
            other => other,
        };
        let is_name = matches!(head, Expr::Path(path) if path.path.get_ident().is_some());
        Branch { span: places.of(branch), head: is_name.then(|| places.of(head)) }
    };
    Value { span: places.of(value), branches: branches(value).into_iter().map(describe).collect() }
}

fn idle_value(statements: &[Stmt]) -> Option<&Expr> {
    let is_word = |branch| is_named(branch, &["ECHO", "yymore", "yy_pop_state"]);
    let is_idle = |branch: &Expr| match branch {
        Expr::Path(path) => is_constructor(&path.path) && only_makes_value(branch),
        Expr::Call(_) | Expr::Struct(_) | Expr::Lit(_) => only_makes_value(branch),
        _ => false,
    };
    branches(tail(statements)?).into_iter().find(|&branch| is_idle(branch) && !is_word(branch))
}

fn branches(value: &Expr) -> Vec<&Expr> {
    let (mut found, mut waiting) = (Vec::new(), vec![value]);
    while let Some(expression) = waiting.pop() {
        match expression {
            Expr::If(choice) => {
                waiting.extend(choice.else_branch.iter().map(|(_, otherwise)| &**otherwise));
                waiting.extend(tail(&choice.then_branch.stmts));
            }
            Expr::Match(choice) => waiting.extend(choice.arms.iter().rev().map(|arm| &*arm.body)),
            Expr::Block(inner) if inner.label.is_none() => waiting.extend(tail(&inner.block.stmts)),
            Expr::Paren(inner) => waiting.push(&inner.expr),
            _ if diverges(expression) => {}
            _ => found.push(expression),
        }
    }
    found
}

fn tail(statements: &[Stmt]) -> Option<&Expr> {
    match statements.last()? {
        Stmt::Expr(expression, None) => Some(expression),
        _ => None,
    }
}

/// Whether the expression is one of these names, a call of one, or a macro of that name.
pub(super) fn is_named(expression: &Expr, names: &[&str]) -> bool {
    match expression {
        Expr::Call(call) => is_named(&call.func, names),
        Expr::Path(path) => ends_in(&path.path, names),
        Expr::Macro(call) => ends_in(&call.mac.path, names),
        _ => false,
    }
}

fn ends_in(path: &syn::Path, names: &[&str]) -> bool {
    path.segments.last().is_some_and(|last| names.iter().any(|name| last.ident == name))
}

fn diverges(expression: &Expr) -> bool {
    match expression {
        Expr::Return(_) | Expr::Break(_) | Expr::Continue(_) => true,
        Expr::Macro(_) => is_named(expression, MACROS_THAT_DIVERGE),
        Expr::Block(inner) => ending(&inner.block.stmts) == Ending::Diverges,
        Expr::Match(choice) => choice.arms.iter().all(|arm| diverges(&arm.body)),
        Expr::If(syn::ExprIf { then_branch, else_branch: Some((_, otherwise)), .. }) => {
            ending(&then_branch.stmts) == Ending::Diverges && diverges(otherwise)
        }
        Expr::Path(path) if ends_in(&path.path, &["exit"]) => false,
        _ => is_named(expression, WORDS_THAT_DIVERGE),
    }
}

/// What a grammar's action ends in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ending {
    Value,
    /// `YYERROR;`, `panic!()` and the like, which leave no need for a value.
    Diverges,
    /// An expression that does nothing but make a value, and then `;`.
    ThrownAway,
    Statement,
}

pub fn ending(statements: &[Stmt]) -> Ending {
    match statements.last() {
        Some(Stmt::Expr(Expr::Block(inner), None)) if inner.label.is_none() => {
            ending(&inner.block.stmts)
        }
        Some(Stmt::Expr(last, _)) if diverges(last) => Ending::Diverges,
        Some(Stmt::Expr(last, None)) if gives_value(last) => Ending::Value,
        Some(Stmt::Expr(last, Some(_))) if only_makes_value(last) => Ending::ThrownAway,
        Some(Stmt::Macro(last)) if ends_in(&last.mac.path, MACROS_THAT_DIVERGE) => Ending::Diverges,
        Some(Stmt::Macro(last)) if last.semi_token.is_none() => Ending::Value,
        Some(Stmt::Macro(last)) if ends_in(&last.mac.path, &["format", "vec"]) => {
            Ending::ThrownAway
        }
        _ => Ending::Statement,
    }
}

fn gives_value(expression: &Expr) -> bool {
    let mut last_else = expression;
    while let Expr::If(choice) = last_else {
        let Some((_, otherwise)) = &choice.else_branch else { return false };
        last_else = otherwise;
    }
    branches(expression).into_iter().any(|branch| match branch {
        Expr::Loop(_) | Expr::While(_) | Expr::ForLoop(_) | Expr::Assign(_) => false,
        Expr::Binary(binary) => !assigns(&binary.op),
        _ => !is_named(branch, WITHOUT_VALUE),
    })
}

fn only_makes_value(expression: &Expr) -> bool {
    match expression {
        Expr::Binary(binary) => !assigns(&binary.op),
        Expr::Path(_) => !is_named(expression, WITHOUT_VALUE),
        Expr::Call(call) => matches!(&*call.func, Expr::Path(path) if is_constructor(&path.path)),
        Expr::Lit(_) | Expr::Unary(_) | Expr::Cast(_) | Expr::Struct(_) | Expr::Field(_) => true,
        Expr::Tuple(_) | Expr::Array(_) | Expr::Index(_) | Expr::Reference(_) => true,
        Expr::Paren(inner) => only_makes_value(&inner.expr),
        Expr::If(_) | Expr::Match(_) => {
            let is_unit =
                |branch: &Expr| matches!(branch, Expr::Tuple(unit) if unit.elems.is_empty());
            let is_value = |branch| only_makes_value(branch) && !is_unit(branch);
            gives_value(expression) && branches(expression).into_iter().any(is_value)
        }
        _ => false,
    }
}

fn is_constructor(path: &syn::Path) -> bool {
    let name = path.segments.last().map(|last| last.ident.to_string()).unwrap_or_default();
    (name.starts_with(char::is_uppercase) && name != "BEGIN") || name == "new" || name == "from"
}

fn assigns(operator: &syn::BinOp) -> bool {
    use syn::BinOp::*;
    matches!(operator, AddAssign(_) | SubAssign(_) | MulAssign(_) | DivAssign(_) | RemAssign(_))
        || matches!(operator, BitXorAssign(_) | BitAndAssign(_) | BitOrAssign(_))
        || matches!(operator, ShlAssign(_) | ShrAssign(_))
}
