//! Random grammars, and inputs for them.

use ryacc::grammar::{Grammar, Symbol, TerminalId};
use yy_tests::Random;

const TOKENS: [&str; 6] = ["'a'", "'b'", "'c'", "D", "E", "F"];

/// Its start symbol derives a sentence. Any other part may be useless, ambiguous or cyclic.
pub fn random(random: &mut Random) -> String {
    let mut text = String::from("%token D E F\n");
    if random.below(3) == 0 {
        let policy = random.pick(&["most", "consistent", "accepting"]);
        text += &format!("%define lr.default-reduction {policy}\n");
    }
    if random.below(10) == 0 {
        text += "%define lr.keep-unreachable-state\n";
    }
    text += &precedence_lines(random);
    let tokens = &TOKENS[..2 + random.below(TOKENS.len() - 1)];
    let mut writer = Writer { heads: 1 + random.below(7), tokens, random };
    text += "%%\n";
    for head in 0..writer.heads {
        let mut rules: Vec<_> = (0..=writer.random.below(3)).map(|_| writer.rule(head)).collect();
        if head == 0 || writer.random.below(3) > 0 {
            let plain: Vec<_> = (0..writer.random.below(3)).map(|_| writer.token()).collect();
            rules.insert(writer.random.below(rules.len() + 1), plain.join(" "));
        }
        text += &format!("n{head}: {};\n", rules.join(" | "));
    }
    text
}

/// The same declarations, with only the rules that `useful` has kept.
pub fn without_useless_rules(text: &str, useful: &Grammar) -> String {
    let mut text = text.split_inclusive("%%\n").next().unwrap().to_owned();
    for rule in useful.rules.iter().skip(1).filter(|rule| rule.mid_rule.is_none()) {
        let names = rule.rhs.iter().map(|part| useful.name(part.symbol));
        let mut parts: Vec<_> =
            names.map(|name| if name.contains('@') { "{}".to_owned() } else { name }).collect();
        let precedence = rule.precedence_token.map(|token| &useful[token].name);
        parts.extend(precedence.map(|token| format!("%prec {token}")));
        text += &format!("{}: {};\n", useful[rule.lhs].name, parts.join(" "));
    }
    text
}

fn precedence_lines(random: &mut Random) -> String {
    let mut unranked = TOKENS.to_vec();
    unranked.push("error");
    let mut text = String::new();
    for _ in 0..random.below(5) {
        text += random.pick(&["%left", "%right", "%nonassoc", "%precedence"]);
        for _ in 0..=random.below(2).min(unranked.len() / 4) {
            text += &format!(" {}", unranked.remove(random.below(unranked.len())));
        }
        text += "\n";
    }
    text
}

struct Writer<'a> {
    random: &'a mut Random,
    heads: usize,
    tokens: &'a [&'static str],
}

impl Writer<'_> {
    fn token(&mut self) -> String {
        self.random.pick(self.tokens).to_owned()
    }

    fn nonterminal(&mut self) -> String {
        format!("n{}", self.random.below(self.heads))
    }

    fn symbol(&mut self) -> String {
        match self.random.below(20) {
            0 => "error".to_owned(),
            1 => format!("{{}} {}", self.token()),
            2..=10 => self.nonterminal(),
            _ => self.token(),
        }
    }

    fn rule(&mut self, head: usize) -> String {
        let mut parts = match self.random.below(8) {
            0 => vec![format!("n{head}"), self.token(), format!("n{head}")],
            // One nonterminal in several surroundings is what makes LALR's merging matter.
            1 | 2 => vec![self.token(), self.nonterminal(), self.token()],
            _ => (0..self.random.below(5)).map(|_| self.symbol()).collect(),
        };
        if self.random.below(6) == 0 {
            parts.push(format!("%prec {}", self.token()));
        }
        parts.join(" ")
    }
}

/// A sentence, unless it grows too long; then perhaps with some tokens dropped or added.
pub fn input(random: &mut Random, grammar: &Grammar) -> Vec<TerminalId> {
    let (mut input, mut pending) = (Vec::new(), vec![Symbol::Nonterminal(grammar.start)]);
    for _ in 0..60 {
        match pending.pop() {
            Some(Symbol::Terminal(token)) => input.push(token),
            Some(Symbol::Nonterminal(name)) => {
                let rule = &grammar[random.pick(&grammar[name].rules)];
                pending.extend(rule.rhs.iter().rev().map(|part| part.symbol));
            }
            None => break,
        }
    }
    for _ in 0..random.pick(&[0, 0, 1, 2]) {
        let at = random.below(input.len() + 1);
        if at < input.len() && random.below(2) == 0 {
            input.remove(at);
        } else {
            input.insert(at, TerminalId::new(1 + random.below(grammar.terminals.len() - 1)));
        }
    }
    input
}
