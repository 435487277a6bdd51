//! The recursive-descent parser of `--method ll1`: one function for each nonterminal.

pub(super) mod names;
mod refusals;

use yy_common::module::{self, Template};

use crate::grammar::graph::components;
use crate::grammar::sets::Sets;
use crate::grammar::{Grammar, NonterminalId, RuleId, Symbol, TerminalId};
use crate::ll1::{Cell, Table};
use names::{Names, in_comment, is_mid_rule};
pub(super) use refusals::{error_rules, refuse};

struct Function {
    name: String,
    /// The rules that the lookahead chooses among.
    choices: Vec<Choice>,
    /// The only rule, or the one that can be empty. Taking that on any other token settles a
    /// dangling `else`, and still finds an error before the token is consumed.
    otherwise: Option<Choice>,
    /// The tokens of all `choices`.
    expected: String,
}

struct Choice {
    comment: String,
    pattern: String,
    /// The last gives the function's result.
    calls: Vec<String>,
}

#[derive(Template)]
#[template(path = "descent.rs.jinja")]
struct DescentTemplate<'a> {
    names: &'a Names,
    starts: Vec<&'a str>,
    /// The terminals that an input can hold.
    tokens: Vec<TerminalId>,
    functions: Vec<Function>,
}

/// The module `yy_descent`, for a grammar that [`refuse`] lets pass.
pub(super) fn functions(grammar: &Grammar) -> String {
    let writer = Writer {
        grammar,
        table: Table::new(grammar),
        sets: Sets::new(grammar),
        names: Names::new(grammar),
        tail_groups: tail_groups(grammar),
    };
    let written = grammar.nonterminal_ids().skip(1).filter(|&id| !is_mid_rule(grammar, id));
    let is_input = |&id: &TerminalId| id == TerminalId::END || grammar.is_users(id);
    module::render(&DescentTemplate {
        names: &writer.names,
        starts: grammar.starts().map(|it| &*writer.names.functions[it.symbol.index()]).collect(),
        tokens: grammar.terminal_ids().filter(is_input).collect(),
        functions: written.map(|id| writer.function(id)).collect(),
    })
}

struct Writer<'a> {
    grammar: &'a Grammar,
    table: Table,
    sets: Sets,
    names: Names,
    tail_groups: Vec<usize>,
}

impl Writer<'_> {
    fn function(&self, nonterminal: NonterminalId) -> Function {
        let rules = &self.grammar[nonterminal].rules;
        let vanishes = |rule: RuleId| {
            self.grammar[rule].rhs.iter().all(|part| self.sets.is_nullable(part.symbol))
        };
        let otherwise = rules.iter().copied().find(|&rule| rules.len() == 1 || vanishes(rule));
        let tokens = |is_wanted: &dyn Fn(RuleId) -> bool| {
            let cells = self.table.row(nonterminal).iter();
            let name = |cell: &Cell| self.token(cell.token);
            cells.filter(|cell| is_wanted(cell.choice())).map(name).collect::<Vec<_>>()
        };
        let choice = |rule: RuleId| Choice {
            comment: format!("Rule {rule}. {}", in_comment(self.grammar, rule)),
            pattern: tokens(&|chosen| chosen == rule).join(" | "),
            calls: self.calls(rule),
        };
        let is_choice = |rule: RuleId| Some(rule) != otherwise;
        Function {
            name: self.names.functions[nonterminal.index()].clone(),
            choices: rules.iter().copied().filter(|&rule| is_choice(rule)).map(choice).collect(),
            otherwise: otherwise.map(choice),
            expected: tokens(&is_choice).join(", "),
        }
    }

    fn calls(&self, id: RuleId) -> Vec<String> {
        let rule = &self.grammar[id];
        let function = |nonterminal: NonterminalId| &self.names.functions[nonterminal.index()];
        let call = |symbol| match symbol {
            Symbol::Terminal(terminal) => format!("parser.expect({})?;", self.token(terminal)),
            Symbol::Nonterminal(action) if is_mid_rule(self.grammar, action) => {
                format!("parser.reduce({})?; // the mid-rule action", self.grammar[action].rules[0])
            }
            Symbol::Nonterminal(callee) => format!("parser.call({})?;", function(callee)),
        };
        let mut calls: Vec<String> = rule.rhs.iter().map(|part| call(part.symbol)).collect();
        match rule.rhs.last().map(|last| last.symbol) {
            Some(Symbol::Nonterminal(last))
                if self.tail_groups[last.index()] == self.tail_groups[rule.lhs.index()] =>
            {
                calls.pop();
                calls.push(format!("parser.tail_call({}, {id})", function(last)));
            }
            _ => calls.push(format!("parser.reduce({id})")),
        }
        calls
    }

    fn token(&self, terminal: TerminalId) -> String {
        format!("token::{}", self.names.tokens[terminal.index()])
    }
}

/// By nonterminal, a number that it shares with those that it ends in and that end in it.
fn tail_groups(grammar: &Grammar) -> Vec<usize> {
    let mut ends_in = vec![Vec::new(); grammar.nonterminals.len()];
    for rule in &grammar.rules {
        if let Some(Symbol::Nonterminal(last)) = rule.rhs.last().map(|last| last.symbol) {
            ends_in[rule.lhs.index()].push(last.index());
        }
    }
    let mut groups = vec![0; ends_in.len()];
    for (group, members) in components(&ends_in).iter().enumerate() {
        members.iter().for_each(|&member| groups[member] = group);
    }
    groups
}
