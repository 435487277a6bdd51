//! A whole program as one typed tree. Every name is resolved, across both files, and every
//! conversion that C makes silently is a node of its own.

use yy_common::define_id;

use super::layout::Layout;
use super::libc::Libc;
use super::types::{StructId, Type};
use crate::fragment::{FragmentId, Place};
use crate::gap::Gap;

define_id! { pub struct VariableId; }
define_id! { pub struct FunctionId; }
define_id! { pub struct ConstantId; }

#[derive(Clone, Debug)]
pub struct Program {
    /// By `FragmentId`.
    pub code: Vec<Code>,
    pub variables: Vec<Variable>,
    pub functions: Vec<Function>,
    pub structs: Vec<Struct>,
    pub constants: Vec<Constant>,
    /// `YYSTYPE`. That of `%union` is a struct with `is_union`.
    pub value_type: Type,
}

#[derive(Clone, Debug)]
pub enum Code {
    Items(Vec<Item>),
    /// An action's own braces make one `Block`.
    Statements(Vec<Statement>),
}

#[derive(Clone, Debug)]
pub struct Item {
    pub kind: ItemKind,
    pub place: Place,
}

#[derive(Clone, Debug)]
pub enum ItemKind {
    /// The declaration that defines these globals.
    Variables(Vec<VariableId>),
    Function(FunctionId),
    Struct(StructId),
    /// A `#define` of a value, or an `enum`.
    Constants(Vec<ConstantId>),
    /// What Rust has no need of: an `#include`, a prototype, an `extern`, a `typedef`, an expanded macro.
    Needless,
    /// With its `/* */` or `//`.
    Comment(String),
    Gap(Gap),
}

#[derive(Clone, Debug)]
pub struct Variable {
    pub name: String,
    pub ty: Type,
    pub storage: Storage,
    pub initialiser: Option<Initialiser>,
    /// The length of an array, where it is written as more than a number.
    pub length: Option<Expression>,
    pub place: Place,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Storage {
    Global,
    /// A `static` inside a function or an action.
    StaticLocal,
    Local,
    Parameter,
}

#[derive(Clone, Debug)]
pub enum Initialiser {
    /// Converted to the type, except that a string for an array of `char` stays an array.
    Value(Expression),
    /// Elements or members in order, with braces that C lets one leave out put in. The rest is zero.
    List(Vec<Initialiser>),
}

#[derive(Clone, Debug)]
pub struct Constant {
    pub name: String,
    pub value: Expression,
}

/// One that the program defines, `main`, `yywrap`, `yyerror` and a `yylex` of its own among them.
#[derive(Clone, Debug)]
pub struct Function {
    pub name: String,
    /// An array parameter is a pointer.
    pub parameters: Vec<VariableId>,
    pub returns: Type,
    pub body: Vec<Statement>,
    pub fragment: FragmentId,
    pub place: Place,
}

#[derive(Clone, Debug)]
pub struct Struct {
    /// Its tag, or else its typedef's name.
    pub name: Option<String>,
    pub is_union: bool,
    pub members: Vec<Member>,
    /// `None` until it is defined.
    pub layout: Option<Layout>,
    pub place: Place,
}

#[derive(Clone, Debug)]
pub struct Member {
    pub name: String,
    pub ty: Type,
    pub place: Place,
}

#[derive(Clone, Debug)]
pub struct Statement {
    pub kind: StatementKind,
    pub place: Place,
}

#[derive(Clone, Debug)]
pub enum StatementKind {
    Empty,
    Expression(Expression),
    Declaration(Vec<VariableId>),
    Block(Vec<Statement>),
    If {
        condition: Expression,
        then: Box<Statement>,
        otherwise: Option<Box<Statement>>,
    },
    While {
        condition: Expression,
        body: Box<Statement>,
    },
    DoWhile {
        body: Box<Statement>,
        condition: Expression,
    },
    For {
        start: Box<Statement>,
        condition: Option<Expression>,
        step: Option<Expression>,
        body: Box<Statement>,
    },
    Switch {
        subject: Expression,
        cases: Vec<Case>,
    },
    Break,
    Continue,
    /// In an action, the value is an `int`.
    Return(Option<Expression>),
    /// With its `/* */` or `//`.
    Comment(String),
    Gap(Gap),
}

/// Labels that stand together, and the statements up to the next label.
#[derive(Clone, Debug)]
pub struct Case {
    pub values: Vec<Expression>,
    pub is_default: bool,
    pub body: Vec<Statement>,
}

#[derive(Clone, Debug)]
pub struct Expression {
    pub kind: ExpressionKind,
    pub ty: Type,
    pub place: Place,
}

/// A condition, and an operand of `!`, `&&` or `||`, is converted to `Type::Bool`. These operators and
/// the comparisons are of that type too, and are converted where they serve as numbers.
#[derive(Clone, Debug)]
pub enum ExpressionKind {
    Integer(u64),
    /// As written, without its suffix.
    Real(String),
    /// An `int`, as in C.
    Character(u8),
    /// An array of `char`. The bytes are without the closing NUL.
    String(Vec<u8>),
    Bool(bool),
    /// `NULL`, or `0` where it stands for a pointer.
    Null,
    Variable(VariableId),
    Constant(ConstantId),
    Word(Word),
    Unary(Unary, Box<Expression>),
    /// Numbers have been converted to one type, except for a shift.
    Binary(Binary, Box<Expression>, Box<Expression>),
    /// The value has been converted to the type in which `operator` works, or else to the target's.
    Assign {
        target: Box<Expression>,
        operator: Option<Binary>,
        value: Box<Expression>,
    },
    Step {
        target: Box<Expression>,
        is_up: bool,
        gives_old: bool,
    },
    Conditional {
        condition: Box<Expression>,
        then: Box<Expression>,
        otherwise: Box<Expression>,
    },
    Comma(Box<Expression>, Box<Expression>),
    /// To `ty`. An array that is indexed, or under `&` or `sizeof`, is not converted; any other is.
    Convert {
        value: Box<Expression>,
        is_written: bool,
    },
    Index {
        array: Box<Expression>,
        index: Box<Expression>,
    },
    /// `p->x` is a member of `*p`.
    Member {
        of: Box<Expression>,
        index: usize,
    },
    /// Arguments are converted to the parameters' types; further ones are promoted.
    Call {
        callee: Callee,
        arguments: Vec<Expression>,
    },
    SizeOf(Type),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unary {
    Negate,
    Not,
    Complement,
    AddressOf,
    Dereference,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Binary {
    Add,
    Subtract,
    Multiply,
    Divide,
    Remainder,
    ShiftLeft,
    ShiftRight,
    BitAnd,
    BitOr,
    BitXor,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
    Equal,
    NotEqual,
    And,
    Or,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Callee {
    Function(FunctionId),
    Library(Libc),
    Classic(Classic),
}

/// A name that lex, yacc or C's library declares.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Word {
    Text,
    Length,
    LineNumber,
    In,
    Out,
    /// `YY_START`
    CurrentCondition,
    /// An index into `Fragments::conditions`.
    Condition(usize),
    /// An index into `Fragments::tokens`.
    Token(usize),
    /// `yylval`
    TokenValue,
    /// `yynerrs`
    ErrorCount,
    /// `$$`. Under `%union` it has the type of its tag, which is kept if it is written.
    RuleValue {
        tag: Option<String>,
    },
    /// `$n`, likewise.
    SymbolValue {
        number: i32,
        tag: Option<String>,
    },
    Stdin,
    Stdout,
    Stderr,
    /// `EOF`
    EndOfFile,
}

/// A function or macro of lex or yacc that the program does not define. Bare words are calls too.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Classic {
    Lex,
    Parse,
    Error,
    Restart,
    ScanString,
    Echo,
    Begin,
    Reject,
    Less,
    More,
    Unput,
    Input,
    Terminate,
    PushState,
    PopState,
    TopState,
    Accept,
    Abort,
    /// `YYERROR`
    Recover,
    ErrorOk,
    ClearIn,
    Recovering,
    /// How many `yytext` has. No C says so: flex counts them for `yylineno`.
    Newlines,
}
