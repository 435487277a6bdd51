//! The runtime's engine on encoded tables, against a plain walk of the tables before encoding.

mod cases;
mod random;
mod recorder;
mod walker;

use ryacc::analysis::{Analysis, analyse};
use ryacc::encode::{Encoded, Plan, Storage, encode_as, value_stack};
use ryacc::grammar::{Grammar, Rule, Symbol, TerminalId};
use ryacc::spec::Overrides;
use yy_common::diagnostic::Diagnostics;
use yy_common::source::Source;

/// What an action or the caller can observe.
#[derive(Clone, Debug, PartialEq, Eq)]
enum Seen {
    Read(u32),
    /// With the serial numbers of the values that it takes, and the tokens that it covers.
    Reduce {
        rule: u32,
        values: Vec<usize>,
        span: (usize, usize),
    },
    /// Recovery drops the value with this serial number.
    Dropped(usize),
    /// `$-1`, as a value of the first type.
    Inherited(usize),
    Discard(u32),
    ShiftError,
    Expected(Vec<String>),
    Accept,
}

/// What a rule's action does. It is written as the bare word, as in `{ yyerrok }`.
#[derive(Clone, Copy, Default)]
struct Effect {
    is_silent: bool,
    errok: bool,
    clearin: bool,
    error: bool,
    inherits: bool,
}

struct Subject {
    analysis: Analysis,
    effects: Vec<Effect>,
}

impl Subject {
    fn new(text: &str) -> Option<Self> {
        let source = Source::new("test.y", text);
        let analysis = analyse(&source, &Overrides::default(), &mut Diagnostics::new())?;
        let grammar = &analysis.grammar;
        let effect = |rule: &Rule| {
            let action = rule.action.map_or("", |span| &text[span.start..span.end]);
            let stack = |symbol| value_stack(grammar, symbol);
            let keeps_value = matches!(&*rule.rhs,
                [only] if stack(only.symbol) == stack(Symbol::Nonterminal(rule.lhs)));
            Effect {
                is_silent: action.is_empty() && keeps_value,
                errok: action.contains("yyerrok"),
                clearin: action.contains("yyclearin"),
                error: action.contains("YYERROR"),
                inherits: action.contains("inherit"),
            }
        };
        Some(Self { effects: grammar.rules.iter().map(effect).collect(), analysis })
    }

    fn grammar(&self) -> &Grammar {
        &self.analysis.grammar
    }

    fn encoded(&self, storage: Storage, enter_every_state: bool) -> Encoded {
        let silent_rules = self.effects.iter().map(|effect| effect.is_silent).collect();
        let plan = Plan { silent_rules, enter_every_state };
        encode_as(self.grammar(), &self.analysis.tables, &plan, storage)
    }

    fn every_encoding(&self) -> [Encoded; 4] {
        let (dense, packed) = (Storage::Dense, Storage::Packed);
        [(dense, true), (packed, true), (dense, false), (packed, false)]
            .map(|(storage, enter_every_state)| self.encoded(storage, enter_every_state))
    }

    /// Each character stands for its literal token.
    fn tokens(&self, input: &str) -> Vec<u32> {
        let terminal = |character| {
            let name = format!("'{character}'");
            let mut terminals = self.grammar().terminals.iter();
            terminals.position(|terminal| terminal.display() == name)
        };
        let undefined = TerminalId::UNDEFINED.index();
        input.chars().map(|character| terminal(character).unwrap_or(undefined) as u32).collect()
    }
}
