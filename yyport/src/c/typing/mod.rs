//! Resolves names and types. The items of both files are declared first, and then the bodies of
//! functions and actions are read, so that the order of definitions does not matter.

mod call;
mod compound;
mod convert;
mod declaration;
mod expression;
mod function;
mod idle;
mod initialiser;
mod item;
mod jump;
mod literal;
mod name;
mod operator;
mod scope;
mod specifier;
mod statement;
mod structure;
mod switch;
mod variable;

use std::collections::HashMap;

use self::function::Body;
use self::item::Extern;
use self::scope::{Scope, Scopes};
use super::cursor::Cursor;
use super::preprocess::Preprocessed;
use super::problem::{Outcome, Problem};
use super::token::{Token, ValueMacroId};
use super::tree::{Code, ConstantId, FunctionId, ItemKind, Program, VariableId};
use super::types::{StructId, Type};
use crate::fragment::{File, FragmentId, FragmentKind, Fragments, Place, Texts};

/// The deepest nesting of statements, and of expressions. Every later pass recurses as deep.
const MAX_DEPTH: usize = 150;

struct Reader<'a> {
    texts: Texts<'a>,
    fragments: &'a Fragments,
    input: &'a Preprocessed,
    program: Program,
    scopes: Scopes,
    fragment: FragmentId,
    /// `None` in an action.
    function: Option<FunctionId>,
    bodies: Vec<Body<'a>>,
    /// The parameters that their function never names.
    idle_parameters: Vec<VariableId>,
    externs: Vec<Extern>,
    macro_constants: HashMap<ValueMacroId, ConstantId>,
    /// Of the structs that are complete.
    /// The structs and enums of the item that is being read.
    defined: Vec<ItemKind>,
    declared: Vec<File>,
    untagged: Vec<StructId>,
    /// The type that the scanner takes `yylval` to have.
    scanner_value_type: Option<Type>,
    value_type_problem: Option<Problem>,
    /// Those of `%union` that are gaps.
    broken_members: Vec<String>,
    reads_values: bool,
    depth: usize,
    loops: usize,
    switches: usize,
}

pub fn program(texts: Texts, fragments: &Fragments, input: &Preprocessed) -> Program {
    let mut reader = Reader::new(texts, fragments, input);
    for file in &input.files {
        reader.declare_file(*file);
    }
    reader.settle_value_type();
    reader.check_externs();
    reader.read_actions();
    reader.read_bodies();
    reader.program
}

/// The value of the condition of an `#if`.
pub fn value_of(tokens: &[Token], place: Place) -> Outcome<i128> {
    let (fragments, input) = (Fragments::default(), Preprocessed::default());
    let mut reader = Reader::new(Texts::default(), &fragments, &input);
    let condition = reader.read_expression(tokens, place)?;
    reader.constant_value(&condition)
}

impl<'a> Reader<'a> {
    fn new(texts: Texts<'a>, fragments: &'a Fragments, input: &'a Preprocessed) -> Self {
        let program = Program {
            code: vec![Code::Items(Vec::new()); fragments.all.len()],
            variables: Vec::new(),
            functions: Vec::new(),
            structs: Vec::new(),
            constants: Vec::new(),
            value_type: Type::INT,
        };
        Self {
            texts,
            fragments,
            input,
            program,
            scopes: Scopes::default(),
            fragment: FragmentId::new(0),
            function: None,
            bodies: Vec::new(),
            idle_parameters: Vec::new(),
            externs: Vec::new(),
            macro_constants: HashMap::new(),
            defined: Vec::new(),
            declared: Vec::new(),
            untagged: Vec::new(),
            scanner_value_type: None,
            value_type_problem: None,
            reads_values: input.streams.iter().any(|stream| idle::reads_values(&stream.tokens)),
            broken_members: Vec::new(),
            depth: 0,
            loops: 0,
            switches: 0,
        }
    }

    fn enter(&mut self, fragment: FragmentId) -> Cursor<'a> {
        let place = self.fragments.all[fragment.index()].place;
        self.fragment = fragment;
        self.scopes.file = place.file;
        Cursor::new(&self.input.streams[fragment.index()], place)
    }

    fn has(&self, file: File) -> bool {
        !self.texts.of(file).is_empty()
    }

    fn read_actions(&mut self) {
        let mut entry = Scope::default();
        for (index, fragment) in self.fragments.all.iter().enumerate() {
            if matches!(fragment.kind, FragmentKind::Items | FragmentKind::Union) {
                continue;
            }
            let mut cursor = self.enter(FragmentId::new(index));
            if fragment.place.file == File::Grammar {
                entry = Scope::default();
            }
            self.scopes.locals = vec![entry];
            if !matches!(fragment.kind, FragmentKind::ScannerEntry) {
                self.scopes.locals.push(Scope::default());
            }
            self.program.code[index] = Code::Statements(self.all_statements(&mut cursor));
            entry = self.scopes.locals.drain(..).next().unwrap_or_default();
        }
    }

    fn settle_value_type(&mut self) {
        let mut of = |file| {
            let tokens = self.input.value_types.get(&file)?;
            self.scopes.file = file;
            Some(self.read_type(tokens))
        };
        let (grammar, scanner) = (of(File::Grammar), of(File::Scanner));
        match if self.has(File::Grammar) { grammar } else { scanner.clone() } {
            Some(Ok(ty)) => self.program.value_type = ty,
            Some(Err(problem)) => self.value_type_problem = Some(problem),
            None => {}
        }
        if self.input.is_one_unit {
            self.scanner_value_type = None;
        } else if self.scanner_value_type.is_none() {
            self.scanner_value_type = scanner.and_then(Result::ok);
        }
    }

    fn nested<T>(&mut self, read: impl FnOnce(&mut Self) -> Outcome<T>) -> Outcome<T> {
        if self.depth >= MAX_DEPTH {
            return Err(Problem::too_deep());
        }
        self.depth += 1;
        let outcome = read(self);
        self.depth -= 1;
        outcome
    }
}
