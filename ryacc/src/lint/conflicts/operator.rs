//! Operators that a nonterminal hides from precedence, as in `expr: expr op expr`.

use crate::grammar::{Grammar, NonterminalId, RuleId, Symbol, TerminalId};

/// How far `op: add_op | mul_op` is followed.
const MOST_SYMBOLS: usize = 16;

/// The cure, if the rule ends in an operand and has no token, but a symbol that stands for some.
pub fn cure(grammar: &Grammar, rule: RuleId) -> Option<String> {
    let rule = &grammar[rule];
    let [.., operator, operand] = &*rule.rhs else { return None };
    let Symbol::Nonterminal(operator) = operator.symbol else { return None };
    if rule.precedence_token.is_some() || operand.symbol != Symbol::Nonterminal(rule.lhs) {
        return None;
    }
    let (symbols, tokens) = spellings(grammar, operator)?;
    let names: Vec<&str> = symbols.iter().map(|&symbol| &*grammar[symbol].name).collect();
    let mut cure = format!(
        "`{}` hides its tokens from precedence: declare `%inline {}`",
        names[0],
        names.join(" ")
    );
    if let Some(&token) = tokens.iter().find(|&&token| grammar[token].precedence.is_none()) {
        cure += &format!(",\nand give each a precedence, as in `%left {}`", grammar[token].name);
    }
    Some(cure)
}

/// The symbols to inline, and the last token of each operator.
fn spellings(
    grammar: &Grammar,
    operator: NonterminalId,
) -> Option<(Vec<NonterminalId>, Vec<TerminalId>)> {
    let (mut symbols, mut tokens, mut done) = (vec![operator], Vec::new(), 0);
    while let Some(&symbol) = symbols.get(done) {
        done += 1;
        for &rule in &grammar[symbol].rules {
            let rhs = &grammar[rule].rhs;
            let is_token = |symbol| matches!(symbol, Symbol::Terminal(_));
            match rhs.last()?.symbol {
                Symbol::Terminal(last) if rhs.iter().all(|part| is_token(part.symbol)) => {
                    tokens.push(last);
                }
                Symbol::Nonterminal(next)
                    if rhs.len() == 1
                        && !symbols.contains(&next)
                        && symbols.len() < MOST_SYMBOLS =>
                {
                    symbols.push(next);
                }
                _ => return None,
            }
        }
    }
    Some((symbols, tokens))
}
