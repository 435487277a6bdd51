//! Gives C's names Rust's case, and keeps them clear of each other and of reserved words.

use std::collections::HashSet;

use yy_common::module::rust_name;

use super::analysis::flows::is_field;
use crate::c::tree::{Program, VariableId};

/// The functions of the generated code and of the helpers, and the words of actions.
const RESERVED: &str = "input unput parse parse_reader parse_tokens lexer parser std default drop \
    yytext yyleng yylineno next_token token_of condition_of char_at skip text_of chars_of buffer_of set_text append_text";

const TYPES: &str = "Box Clone Condition Copy Default Err Error Fields File Lexer None Ok Option ParseError \
    Parser Read Result ScanError ScanErrorKind Self Some Span String Token Vec Write";

pub struct Names {
    /// By `VariableId`. A local's name may still clash with another's in scope.
    pub variables: Vec<String>,
    pub functions: Vec<String>,
    pub constants: Vec<String>,
    pub structs: Vec<String>,
    pub members: Vec<Vec<String>>,
    /// What no local may be called, besides the keywords, which `distinct` avoids.
    pub taken: HashSet<String>,
}

fn words(list: &str) -> HashSet<String> {
    list.split_whitespace().map(str::to_owned).collect()
}

impl Names {
    /// `helpers` are the names of the items that calls of C's library may need.
    pub fn new(program: &Program, words_of_actions: &[String], helpers: &[String]) -> Self {
        let mut taken = words(RESERVED);
        taken.extend(words_of_actions.iter().chain(helpers).cloned());
        let functions =
            program.functions.iter().map(|f| claim(&mut taken, snake(&f.name))).collect();
        let mut fields = HashSet::new();
        let variables = program.variables.iter().enumerate().map(|(index, variable)| {
            let name = snake(&variable.name);
            if is_field(program, VariableId::new(index)) { claim(&mut fields, name) } else { name }
        });
        let mut capitals = words("INITIAL ECHO BEGIN REJECT");
        capitals.extend(words_of_actions.iter().chain(helpers).cloned());
        let constants = program
            .constants
            .iter()
            .map(|c| claim(&mut capitals, snake(&c.name).to_uppercase()))
            .collect();
        capitals.extend(words(TYPES));
        let structs = program.structs.iter().map(|definition| {
            let name = camel(definition.name.as_deref().unwrap_or("record"));
            let name = if capitals.contains(&name) { name + "Data" } else { name };
            claim(&mut capitals, name)
        });
        let members = program.structs.iter().map(|definition| {
            let mut taken = HashSet::new();
            definition.members.iter().map(|member| claim(&mut taken, snake(&member.name))).collect()
        });
        Self {
            variables: variables.collect(),
            functions,
            constants,
            structs: structs.collect(),
            members: members.collect(),
            taken,
        }
    }
}

fn claim(taken: &mut HashSet<String>, name: String) -> String {
    let name = distinct(&name, |name| taken.contains(name));
    taken.insert(name.clone());
    name
}

/// `name`, or one like it that is neither taken nor a keyword of Rust.
pub fn distinct(name: &str, is_taken: impl Fn(&str) -> bool) -> String {
    let numbered = (2..).map(|number| format!("{name}{number}"));
    std::iter::once(rust_name(name))
        .chain(numbered)
        .find(|name| !is_taken(name))
        .unwrap_or_default()
}

fn snake(name: &str) -> String {
    let mut out = String::new();
    let mut previous = '_';
    for c in name.chars() {
        let is_break =
            !c.is_ascii_alphanumeric() || c.is_ascii_uppercase() && previous.is_ascii_lowercase();
        if is_break && !out.is_empty() && !out.ends_with('_') {
            out.push('_');
        }
        out.extend(c.is_ascii_alphanumeric().then(|| c.to_ascii_lowercase()));
        previous = c;
    }
    if out.starts_with(|c: char| c.is_ascii_alphabetic()) { out } else { format!("n{out}") }
}

fn camel(name: &str) -> String {
    let name = snake(name);
    let words = name.split('_').filter(|word| !word.is_empty());
    words.map(|word| word[..1].to_uppercase() + &word[1..]).collect()
}
