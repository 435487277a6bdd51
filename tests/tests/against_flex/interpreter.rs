//! The interpreter behind `rlex tokens`: nothing is compiled.

use rlex::analysis::Analysis;
use rlex::interpret::Interpreter;
use rlex::spec::ConditionId;

use crate::actions::Effect;
use crate::scanner::Scanner;
use crate::{END, Trace};

pub fn trace(scanner: &Scanner, analysis: &Analysis) -> Trace {
    let mut trace = Vec::new();
    for (set, input) in scanner.inputs.iter().enumerate() {
        let input = scanner.encode(input);
        let mut interpreter = Interpreter::new(analysis, &input[..]);
        interpreter.begin(ConditionId::new(2 * set));
        while let Some(lexeme) = interpreter.next().transpose().unwrap() {
            let index = lexeme.rule.index().checked_sub(1);
            match index.map_or(Effect::Echo, |index| scanner.rules[index].action.effect) {
                Effect::Skip => {}
                Effect::Echo => trace.extend(lexeme.text),
                Effect::Show { begin } => {
                    let label = format!("<{}:", lexeme.rule);
                    trace.extend([label.as_bytes(), &lexeme.text, b">"].concat());
                    if let Some(condition) = begin {
                        interpreter.begin(ConditionId::new(condition));
                    }
                }
                Effect::NeedsCompiling => unreachable!("only the other family has such actions"),
            }
        }
        trace.push(END);
    }
    scanner.narrowed(trace)
}
