//! What a reduction does to the value stacks.

use std::collections::BTreeMap;

use super::action::Method;
use super::scope::variable;
use crate::grammar::{Grammar, Rule, TypeId};

/// How the glue reaches an action.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Call {
    ByName,
    /// Through a parameter `action`, whose call ends the function. See `shared_glue`.
    ByPointer,
}

/// The statements of a rule's reduction; none if it leaves the stacks as they are.
pub(super) fn statements(
    grammar: &Grammar,
    rule: &Rule,
    method: Option<&Method>,
    call: Call,
) -> Vec<String> {
    let result = grammar[rule.lhs].ty;
    let values: Vec<(isize, TypeId)> = (1..)
        .zip(&rule.rhs)
        .filter_map(|(number, part)| Some((number, grammar.type_of(part.symbol)?)))
        .collect();
    // Valueless symbols are not counted, so that more rules have the same glue.
    let name = |number: isize| {
        let rank = values.binary_search_by_key(&number, |&(number, _)| number);
        rank.map_or_else(|_| variable(number), |rank| format!("yy_value{rank}"))
    };
    // Without an action, `$1` stays where it lies.
    let kept = isize::from(method.is_none() && result.is_some());
    let pop = if call == Call::ByName { "yy_rt::pop" } else { "Self::pop" };
    let mut statements = Vec::new();
    for &(number, stack) in values.iter().rev().filter(|&&(number, _)| number > kept) {
        statements.push(format!("let {} = {pop}(&mut self.values{stack});", name(number)));
    }
    let Some(method) = method else { return statements };
    let staying = rule.mid_rule.map_or(&[][..], |mid| &grammar[mid.host].rhs[..mid.position]);
    let staying = staying.iter().map(|part| Vec::from_iter(grammar.type_of(part.symbol)));
    statements.extend(borrows(method, &Vec::from_iter(staying), method.symbols));
    let arguments: String =
        method.parameters.keys().map(|&number| format!(", {}", name(number))).collect();
    let value = match call {
        Call::ByName => format!("self.fields.{}(context{arguments})?", method.name),
        Call::ByPointer => format!("action(self.fields, context{arguments})"),
    };
    statements.push(match (call, result) {
        (Call::ByName, Some(stack)) => {
            format!("let value = {value}; self.values{stack}.push(value);")
        }
        (Call::ByName, None) => format!("{value};"),
        (Call::ByPointer, Some(stack)) => format!("Self::push({value}, &mut self.values{stack})"),
        (Call::ByPointer, None) => value,
    });
    statements
}

/// Borrows the values that stay on the stacks: those of a mid-rule action's host, and `$0`.
/// `staying` has the values of each such symbol of the host, and `own` symbols lie over `$0`.
pub(super) fn borrows(method: &Method, staying: &[Vec<TypeId>], own: usize) -> Vec<String> {
    let mut by_stack: BTreeMap<TypeId, (Vec<String>, Vec<String>)> = BTreeMap::new();
    for (&number, &stack) in
        method.parameters.iter().filter(|&(&number, _)| number <= staying.len() as isize)
    {
        let later = staying.iter().skip(number.max(0) as usize);
        let mut depth = later.flatten().filter(|&&ty| ty == stack).count().to_string();
        if number < 1 {
            let own = own as isize;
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
