//! The translator's interface. The bodies follow; the signatures stay.
//!
//! The translator calls these, which `library/mod.rs` and `classic/mod.rs` define:
//!
//! ```text
//! // Both are asked about EVERY expression before the core looks at it (classic first), so they can take
//! // whole shapes: `yyin = fopen(..)`, `strcmp(a, b) == 0`, `fp == NULL`. They must take every
//! // `Callee::Library` (but malloc, calloc, realloc and free, which the core takes), `Callee::Classic` and `Word`.
//! // A `Word` that is storage (`$$`, `$1`, `yylval`, `yylval.x`) is given as `Rust::place`, typed by
//! // `value_type`; the core then assigns, indexes and clones it. `Word::Text` is a `Ty::Str`.
//! pub fn expression(t: &mut Translator, e: &Expression, usage: Usage) -> Option<Result<Rust>>;
//! // Whether this one node (not its operands) needs `&mut self`, which makes its function a method.
//! pub fn needs_fields(program: &Program, e: &Expression) -> bool;
//! // classic only: asked about every statement first (`return` in actions and in main).
//! pub fn statement(t: &mut Translator, s: &Statement) -> Option<Result<()>>;
//! // library only: the type of every `FILE *`; a `Ty::Other`, or an `Option` of one. Not `Copy` means cloned.
//! pub fn file_type(program: &Program) -> Ty;
//! ```
//!
//! Before a call is offered, arguments whose order or borrows matter have been put into temporaries, so
//! `value` may be asked for them in any order. Ask once for each: asking emits its side effects.
#![allow(unused_variables)]

use super::{Rust, Ty};
use crate::c::tree::{Expression, FunctionId, Item, Program, Statement, VariableId};
use crate::fragment::{Fragments, Place};
use crate::gap::Gap;

/// An `Err` makes the whole C statement a comment beside a `compile_error!`.
pub type Result<T> = std::result::Result<T, Gap>;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Usage {
    Value,
    /// The value is thrown away. What is returned is emitted as `text;`, unless it is `Rust::unit()`,
    /// a place or a literal. Give it `Known::Diverges` if it never returns.
    Effect,
}

/// An item that is emitted once, if it is asked for. C's names keep clear of every `fn` in
/// `library/` and `classic/` that is listed in `names::RESERVED`.
#[derive(Clone, Copy, Debug)]
pub struct Helper {
    pub name: &'static str,
    pub code: &'static str,
}

/// `%field name: ty = value`
#[derive(Clone, Debug)]
pub struct Field {
    pub name: String,
    pub ty: Ty,
    /// `None` where it is the default.
    pub value: Option<String>,
}

/// Rewrites C that Rust cannot say into C that it can. Run it once, before `Translator::new`.
pub fn prepare(program: &mut Program, fragments: &Fragments) {}

pub struct Translator<'a> {
    pub program: &'a Program,
    pub fragments: &'a Fragments,
    /// What holds the fields: `self`, unless it is set to something like `lexer.fields`.
    pub receiver: String,
    /// The function whose body is being translated; `None` in an action.
    pub function: Option<FunctionId>,
    /// The fragment that is being translated. Set it before `action`; `item` sets it for functions.
    pub fragment: Option<crate::fragment::FragmentId>,
    pub gaps: Vec<Gap>,
    /// `helpers()` must include `library.helpers()`.
    pub library: super::library::State,
    // Add `pub library: library::State` and `pub classic: classic::State` (both `Default`) in your
    // mod.rs: the translator will hold one of each.
}

/// For `library` and `classic`.
impl<'a> Translator<'a> {
    /// In its natural type, which holds C's value but may be narrower than C's type: a promoted `char`
    /// is still a `Ty::Char`, and a comparison a `Ty::Bool`.
    pub fn value(&mut self, e: &Expression) -> Result<Rust> {
        todo!()
    }
    /// Converted as C converts, and owned unless `ty` is `Ty::Str`. `Ty::Bool` gives truthiness.
    pub fn value_as(&mut self, e: &Expression, ty: &Ty) -> Result<Rust> {
        todo!()
    }
    pub fn coerce(&mut self, value: Rust, ty: &Ty, place: Place) -> Result<Rust> {
        todo!()
    }
    /// Any C string as a `Ty::Str` or a `Ty::String`, not borrowed or cloned: for `{}`, `==` and methods.
    pub fn text(&mut self, e: &Expression) -> Result<Rust> {
        todo!()
    }
    /// An lvalue that is about to be changed.
    pub fn place(&mut self, e: &Expression) -> Result<Rust> {
        todo!()
    }
    /// What a pointer points at, to be changed: `x` for `&x`, and the whole array or `String` for an array.
    pub fn pointee(&mut self, pointer: &Expression) -> Result<Rust> {
        todo!()
    }
    /// Emits `target = value`, converted.
    pub fn assign(&mut self, target: &Expression, value: Rust) -> Result<()> {
        todo!()
    }
    /// Emits `strcpy(target, text)`, however the target is held.
    pub fn set_text(&mut self, target: &Expression, text: Rust) -> Result<()> {
        todo!()
    }
    /// Emits `strcat(target, text)`. `text` may also be a `Ty::Char`.
    pub fn append_text(&mut self, target: &Expression, text: Rust) -> Result<()> {
        todo!()
    }
    /// Emits the side effects of `e`.
    pub fn effect(&mut self, e: &Expression) -> Result<()> {
        todo!()
    }
    /// The value of an integer constant expression.
    pub fn constant(&self, e: &Expression) -> Option<i128> {
        todo!()
    }
    /// Emits a whole statement, with its `;`, before the one that is being translated. It may have several lines.
    pub fn emit(&mut self, statement: impl Into<String>) {
        todo!()
    }
    /// The same for one that control never passes: `return 1;`, `yyterminate();`, `YYABORT;`.
    pub fn emit_exit(&mut self, statement: impl Into<String>) {
        todo!()
    }
    /// Emits `if condition { what `then` emits }`. The condition may be `let Some(x) = ..`.
    pub fn emit_if(
        &mut self,
        condition: Rust,
        then: impl FnOnce(&mut Self) -> Result<()>,
    ) -> Result<()> {
        todo!()
    }
    /// Emits `let name = value;` with a fresh name like `hint`, and gives that name.
    pub fn temporary(&mut self, hint: &str, value: Rust) -> Rust {
        todo!()
    }
    /// A name like `hint` that nothing else in this body has.
    pub fn fresh(&mut self, hint: &str) -> String {
        todo!()
    }
    /// Asks for a helper, and gives its name.
    pub fn helper(&mut self, helper: Helper) -> &'static str {
        todo!()
    }
    /// The C at a place.
    pub fn source(&self, place: Place) -> &'a str {
        todo!()
    }
    /// The type of `YYSTYPE`, or of its member `tag`. Every one is `Clone`.
    pub fn value_type(&self, tag: Option<&str>) -> Ty {
        todo!()
    }
    /// What a zeroed `YYSTYPE` or member is.
    pub fn value_zero(&self, tag: Option<&str>) -> String {
        todo!()
    }
    /// A variable as a place: `self.count`, `i`. `argv` is an ordinary `Vec<String>`.
    pub fn variable(&mut self, id: VariableId) -> Result<Rust> {
        todo!()
    }
    pub fn function_name(&self, id: FunctionId) -> &str {
        todo!()
    }
    /// It, or something that it calls, touches a field or a node for which `needs_fields` holds.
    pub fn is_method(&self, id: FunctionId) -> bool {
        todo!()
    }
    /// Whether a node of the function, or of one that it calls, passes the test.
    pub fn reaches(&self, id: FunctionId, test: &dyn Fn(&Expression) -> bool) -> bool {
        todo!()
    }
    /// Emits `let name = value;` for a parameter, such as `argc`. It is dropped if nothing reads it.
    pub fn bind(&mut self, id: VariableId, value: Rust) -> Result<()> {
        todo!()
    }
    /// Emits statements. A gap in one is recorded, and the rest go on.
    pub fn statements(&mut self, statements: &[Statement]) {
        todo!()
    }
}

/// For `assemble`. Text has no final newline, and its lines are indented from column 0.
impl<'a> Translator<'a> {
    /// `sources` are the texts of the scanner and the grammar.
    pub fn new(program: &'a Program, fragments: &'a Fragments, sources: [&'a str; 2]) -> Self {
        todo!()
    }
    /// A body, of whatever `fill` emits, with its locals tidied. `Body::lines()` gives it without braces,
    /// `Body::braced()` as `{ a; b; }` or on several lines, `Body::action(was_one_line)` as an action
    /// (in braces if C had them or it needs them). Also `is_empty()`, and `falls_through()`.
    pub fn body(&mut self, fill: impl FnOnce(&mut Self)) -> Body {
        todo!()
    }
    /// `body` of `statements`.
    pub fn action(&mut self, statements: &[Statement]) -> Body {
        todo!()
    }
    /// `fn name(..) { .. }`, with `&self` or `&mut self` if `is_method`, and no `impl` around it.
    pub fn function(&mut self, id: FunctionId) -> String {
        todo!()
    }
    /// A struct, constants, a comment, a gap, or `function`. Nothing for variables: see `field`.
    pub fn item(&mut self, item: &Item) -> String {
        todo!()
    }
    /// The field of a global. `None` if it needs none.
    pub fn field(&mut self, id: VariableId) -> Option<Field> {
        todo!()
    }
    /// The fields that no `Item` declares: static locals, the variables of `ScannerEntry`, the `Vec`s for `malloc`.
    pub fn other_fields(&mut self) -> Vec<Field> {
        todo!()
    }
    /// Last of all: the helpers that were asked for, and structs that no `Item` declares.
    pub fn helpers(&mut self) -> Vec<String> {
        todo!()
    }
    /// Records a gap, and gives its C as a comment and a `compile_error!`.
    pub fn refuse(&mut self, gap: Gap, c: Place) -> String {
        todo!()
    }
}

pub struct Body;

impl Body {
    pub fn lines(&self) -> String {
        todo!()
    }
    pub fn braced(&self) -> String {
        todo!()
    }
    pub fn action(&self, was_one_line: bool) -> String {
        todo!()
    }
    pub fn is_empty(&self) -> bool {
        todo!()
    }
    pub fn falls_through(&self) -> bool {
        todo!()
    }
}
