//! What a reduction does to the value stacks.

use std::collections::BTreeMap;

use super::action::{Method, variable};
use crate::grammar::{Grammar, Rule, TypeId};

/// The statements of a rule's reduction; none if it leaves the stacks as they are.
pub(super) fn statements(grammar: &Grammar, rule: &Rule, method: Option<&Method>) -> Vec<String> {
    let result = grammar[rule.lhs].ty;
    // Without an action, `$1` stays where it lies.
    let kept = usize::from(method.is_none() && result.is_some());
    let mut statements = Vec::new();
    for (index, part) in rule.rhs.iter().enumerate().skip(kept).rev() {
        if let Some(stack) = grammar.type_of(part.symbol) {
            statements.push(format!(
                "let {} = yy_rt::pop(&mut self.values{stack});",
                variable(index as isize + 1)
            ));
        }
    }
    let Some(method) = method else { return statements };
    statements.extend(borrows(grammar, rule, method));
    let arguments: String =
        method.parameters.keys().map(|&number| format!(", {}", variable(number))).collect();
    let call = format!("self.fields.{}(context{arguments})?", method.name);
    match result {
        Some(stack) => statements
            .extend([format!("let value = {call};"), format!("self.values{stack}.push(value);")]),
        None => statements.push(format!("{call};")),
    }
    statements
}

/// Borrows the values that stay on the stacks: those of a mid-rule action's host, and `$0`.
fn borrows(grammar: &Grammar, rule: &Rule, method: &Method) -> Vec<String> {
    let staying = rule.mid_rule.map_or(&[][..], |mid| &grammar[mid.host].rhs[..mid.position]);
    let mut by_stack: BTreeMap<TypeId, (Vec<String>, Vec<String>)> = BTreeMap::new();
    for (&number, &stack) in
        method.parameters.iter().filter(|&(&number, _)| number <= staying.len() as isize)
    {
        let later = staying.iter().skip(number.max(0) as usize);
        let mut depth =
            later.filter(|part| grammar.type_of(part.symbol) == Some(stack)).count().to_string();
        if number < 1 {
            let own = method.symbols as isize;
            depth +=
                &format!(" + context.inherited({}, {}, {own})?", stack.index() + 1, own - number);
        }
        let (names, depths) = by_stack.entry(stack).or_default();
        names.push(variable(number));
        depths.push(depth);
    }
    let borrow = |(stack, (names, depths)): (TypeId, (Vec<String>, Vec<String>))| {
        format!(
            "let [{}] = yy_rt::borrow(&mut self.values{stack}, [{}]);",
            names.join(", "),
            depths.join(", ")
        )
    };
    by_stack.into_iter().map(borrow).collect()
}
