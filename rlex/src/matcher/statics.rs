//! Tables as Rust statics.

use indexmap::IndexSet;
use yy_common::module::static_array;
use yy_runtime::v1::Keyword;

use crate::plan::keywords::KeywordTable;
use crate::tables::{Automaton, Tables, Trailing};

pub(super) fn tables(tables: &Tables) -> String {
    let mut text = String::new();
    let main = automaton(&mut text, "MAIN", &tables.automaton);
    let mut trailing = String::new();
    for (rule, context) in &tables.trailing {
        let context = match context {
            Trailing::FixedHead(length) => format!("FixedHead({length})"),
            Trailing::FixedTail(length) => format!("FixedTail({length})"),
            Trailing::Variable { head, reversed_tail } => format!(
                "Variable {{ head: {}, reversed_tail: {} }}",
                automaton(&mut text, &format!("HEAD_{rule}"), head),
                automaton(&mut text, &format!("TAIL_{rule}"), reversed_tail),
            ),
        };
        trailing += &format!("({rule}, yy_rt::Trailing::{context}), ");
    }
    all_accepted(&mut text, &tables.all_accepted);
    text + &format!(
        "pub(super) const TABLES: &yy_rt::ScanTables<'static> = &yy_rt::ScanTables {{
    automaton: {main},
    trailing: &[{}],
    all_accepted: &ALL_ACCEPTED,
    unmatched_is_error: {},
}};
",
        trailing.trim_end(),
        tables.unmatched_is_error
    )
}

/// Each list has a name, since rustc takes quadratic time over an array of `&[…]` expressions.
fn all_accepted(text: &mut String, by_state: &[Vec<u32>]) {
    let mut lists = IndexSet::new();
    let names = by_state.iter().map(|rules| format!("R{}", lists.insert_full(rules).0));
    static_array(text, "ALL_ACCEPTED", "&[u32]", names);
    for (number, rules) in lists.iter().enumerate() {
        *text += &format!("const R{number}: &[u32] = &{rules:?};\n");
    }
}

/// Adds the arrays to `text`, and gives the expression that gathers them.
fn automaton(text: &mut String, name: &str, automaton: &Automaton) -> String {
    let states = automaton.states.iter().map(|state| format!("{state:?}"));
    static_array(text, &format!("{name}_CLASSES"), "u8", automaton.classes.iter());
    static_array(text, &format!("{name}_STATES"), "[u32; 3]", states);
    static_array(text, &format!("{name}_CELLS"), "u32", automaton.cells.iter());
    static_array(text, &format!("{name}_STARTS"), "u32", automaton.starts.iter());
    format!(
        "yy_rt::Automaton {{ classes: &{name}_CLASSES, states: &{name}_STATES, \
         cells: &{name}_CELLS, starts: &{name}_STARTS }}"
    )
}

pub(super) fn keywords(text: &mut String, name: &str, table: &KeywordTable) {
    let slots = table.slots.iter().map(|slot| {
        let Keyword { words, either_case, length, rules } = slot;
        format!("yy_rt::Keyword::new({words:?}, {either_case:?}, {length}, {rules:?})")
    });
    let long = table.long.iter().map(|keyword| {
        format!(
            "yy_rt::LongKeyword {{ text: b\"{}\", ignores_case: {}, rule: {} }}",
            keyword.text.escape_ascii(),
            keyword.ignores_case,
            keyword.rule
        )
    });
    static_array(text, &format!("{name}_DISPLACEMENTS"), "u16", table.displacements.iter());
    static_array(text, &format!("{name}_SLOTS"), "yy_rt::Keyword", slots);
    static_array(text, &format!("{name}_LONG"), "yy_rt::LongKeyword<'static>", long);
    *text += &format!(
        "const {name}: yy_rt::Keywords<'static> = yy_rt::Keywords {{
    hash: yy_rt::KeywordHash {{ multiplier: {:#x}, ignores_case: {} }},
    displacements: &{name}_DISPLACEMENTS,
    slots: &{name}_SLOTS,
    long: &{name}_LONG,
}};
",
        table.hash.multiplier, table.hash.ignores_case
    );
}
