//! Lays the parse tables out as the runtime's engine reads them.

mod cells;
mod fold;
mod machine;
mod pack;
mod rust;

use cells::Cells;
use fold::Budget;
use machine::Machine;
use yy_runtime::v1::{Move, ParseTables, Shape, Step};

use crate::grammar::{Grammar, Symbol, Terminal, TerminalId};
use crate::tables::Tables;

/// What the code around the tables allows the parser to skip.
#[derive(Clone, Debug)]
pub struct Plan {
    /// By rule: it has no action, and leaves the value stacks as they are.
    pub silent_rules: Vec<bool>,
    /// For traces and `$0`: no step is fused or folded, and states keep their numbers.
    pub enter_every_state: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Storage {
    /// Dense for a small grammar, packed for a large one.
    BySize,
    Dense,
    Packed,
}

#[derive(Clone, Debug)]
pub struct Encoded {
    pub start: Step,
    /// For each start symbol.
    starts: Vec<Step>,
    cells: Cells,
    rules: Vec<Shape>,
    value_stacks: Vec<u16>,
    names: Vec<String>,
    listed: Vec<u16>,
    fallbacks: Vec<u16>,
    names_end: bool,
}

pub fn encode(grammar: &Grammar, tables: &Tables, plan: &Plan) -> Encoded {
    encode_as(grammar, tables, plan, Storage::BySize)
}

pub fn encode_as(grammar: &Grammar, tables: &Tables, plan: &Plan, storage: Storage) -> Encoded {
    let mut machine = Machine::new(grammar, tables, plan.enter_every_state);
    let is_dense = match storage {
        Storage::BySize => Cells::suits_dense(&machine),
        chosen => chosen == Storage::Dense,
    };
    if !plan.enter_every_state {
        let budget = if is_dense { Budget::dense(&machine) } else { Budget::packed(&machine) };
        fold::fold(&mut machine, grammar, &plan.silent_rules, &budget);
    }
    let cells = if is_dense { Cells::dense(&machine) } else { Cells::packed(&machine) };
    let value_stacks = machine.rows.iter().map(|row| row.value_stack).collect();
    let starts = machine.starts.iter().map(|&start| cells.locate(start)).collect();
    assemble(grammar, starts, cells, value_stacks)
}

/// Recursive descent needs no automaton: one row, which leads from each symbol to its value stack.
pub fn for_descent(grammar: &Grammar) -> Encoded {
    let terminals = grammar.terminal_ids().map(Symbol::Terminal);
    let symbols = terminals.chain(grammar.nonterminal_ids().map(Symbol::Nonterminal));
    let value_stacks: Vec<u16> = symbols.map(|symbol| value_stack(grammar, symbol)).collect();
    let cells = (0..value_stacks.len() as u32).map(|symbol| Step::new(Move::Read(symbol)).0);
    let starts = grammar.starts().map(|_| Step::ERROR).collect();
    assemble(grammar, starts, Cells::Dense { width: 1, cells: cells.collect() }, value_stacks)
}

fn assemble(grammar: &Grammar, starts: Vec<Step>, cells: Cells, value_stacks: Vec<u16>) -> Encoded {
    let shapes =
        grammar.rules.iter().map(|rule| Shape(rule.rhs.len() as u32, rule.lhs.index() as u32));
    Encoded {
        start: starts[grammar.chosen_start().rule.index()],
        starts,
        cells,
        rules: shapes.collect(),
        value_stacks,
        names: grammar.terminals.iter().map(Terminal::display).collect(),
        listed: listed(grammar),
        fallbacks: fallbacks(grammar),
        names_end: (grammar.rules.iter().skip(grammar.starts().count()).flat_map(|rule| &rule.rhs))
            .any(|part| part.symbol == Symbol::Terminal(TerminalId::END)),
    }
}

impl Encoded {
    /// Lends the tables in the form that the engine takes.
    pub fn with_tables<T>(&self, borrower: impl FnOnce(&ParseTables<'_>) -> T) -> T {
        let names: Vec<&str> = self.names.iter().map(String::as_str).collect();
        borrower(&ParseTables {
            layout: self.cells.layout(),
            rules: &self.rules,
            value_stacks: &self.value_stacks,
            names: &names,
            listed: &self.listed,
            fallbacks: &self.fallbacks,
            names_end: self.names_end,
        })
    }
}

/// The stack that holds this symbol's values, counted from 1; or 0 if it has none.
pub fn value_stack(grammar: &Grammar, symbol: Symbol) -> u16 {
    grammar.type_of(symbol).map_or(0, |ty| ty.index() as u16 + 1)
}

fn fallbacks(grammar: &Grammar) -> Vec<u16> {
    let has_any = grammar.fallbacks().next().is_some();
    let counts_as = |id: TerminalId| grammar[id].fallback.map_or(id, |it| it.name).index() as u16;
    grammar.terminal_ids().filter(|_| has_any).map(counts_as).collect()
}

fn listed(grammar: &Grammar) -> Vec<u16> {
    let is_input =
        |&terminal: &TerminalId| terminal == TerminalId::END || grammar.is_users(terminal);
    let mut listed: Vec<TerminalId> = grammar.terminal_ids().filter(is_input).collect();
    listed.sort_by_key(|&terminal| grammar[terminal].rank);
    listed.into_iter().map(|terminal| terminal.index() as u16).collect()
}
