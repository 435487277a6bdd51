//! The runtime's table engine over tables in memory: nothing is compiled.

use rlex::analysis::Analysis;
use rlex::tables::Tables;
use yy_runtime::v1::{self as runtime, NoReader, ScanTables, Text};

use crate::actions::Effect;
use crate::scanner::Scanner;
use crate::{END, Trace, narrow};

pub fn trace(scanner: &Scanner, analysis: &Analysis) -> Trace {
    Tables::new(analysis, false).lend(|tables| {
        let scan = |(set, input): (usize, &String)| {
            if scanner.is_bytes {
                scan(scanner, tables, set, &narrow::text(input)[..], <[u8]>::to_vec)
            } else {
                scan(scanner, tables, set, input.as_str(), narrow::text)
            }
        };
        scanner.inputs.iter().enumerate().flat_map(scan).collect()
    })
}

fn scan<T: Text + ?Sized>(
    scanner: &Scanner,
    tables: &ScanTables<'_>,
    set: usize,
    input: &T,
    narrowed: fn(&T) -> Vec<u8>,
) -> Trace {
    let mut engine = runtime::Scanner::<T, (), _, _>::over(input, NoReader);
    engine.conditions.begin(2 * set);
    let mut trace = Vec::new();
    while let Ok(Some(rule)) = engine.scan(tables) {
        let text = narrowed(engine.text());
        let index = (rule as usize).checked_sub(1);
        match index.map_or(Effect::Echo, |index| scanner.rules[index].action.effect) {
            Effect::Skip => {}
            Effect::Echo => trace.extend(text),
            Effect::Show { begin } => {
                trace.extend([format!("<{rule}:").as_bytes(), &text, b">"].concat());
                begin.into_iter().for_each(|condition| engine.conditions.begin(condition));
            }
            Effect::NeedsCompiling => unreachable!("only the other family has such actions"),
        }
    }
    trace.push(END);
    trace
}
