//! Random actions, in C and in Rust.
//!
//! Left out, because flex leaves them undefined: `yytext` after `unput` or `input`, and so `yymore`,
//! `yyless` and `REJECT` after them; `yylineno` beside `REJECT`, which counts lines twice, or below
//! 1, after `unput`; and popping an empty stack. A scanner that makes no progress is an error only in rlex, so text is
//! given back only on some turns.

use yy_tests::Random;

use crate::scanner::{Family, condition};

pub struct Action {
    pub c: String,
    pub rust: String,
    pub effect: Effect,
}

/// What the interpreter does in place of the action.
#[derive(Clone, Copy, PartialEq)]
pub enum Effect {
    Skip,
    Echo,
    Show { begin: Option<usize> },
    NeedsCompiling,
}

/// What the actions of one scanner may do. A word changes the code of the whole scanner.
#[derive(Clone, Copy)]
pub struct Repertoire {
    pub family: Family,
    pub returns: bool,
    pub wraps: bool,
    pub counts_lines: bool,
    rejects: bool,
}

impl Action {
    fn alike(code: &str, effect: Effect) -> Self {
        Self { c: code.into(), rust: code.into(), effect }
    }

    pub fn echo() -> Self {
        Self::alike("ECHO;", Effect::Echo)
    }

    pub fn at_end(rule: usize) -> Self {
        Self::from_template(&format!("note({rule}); note(CONDITION); yyterminate();"))
    }

    /// The two drivers define the same functions; only these words differ.
    fn from_template(code: &str) -> Self {
        Self {
            c: code.replace("KEPT.", "").replace("CONDITION", "YY_START").replace(" as usize", ""),
            rust: code.replace("KEPT.", "self.kept.").replace("CONDITION", "YY_START as usize"),
            effect: Effect::NeedsCompiling,
        }
    }
}

impl Repertoire {
    pub fn new(family: Family, random: &mut Random) -> Self {
        let returns = random.below(2) == 0;
        let mut one_in = |count| family == Family::Actions && random.below(count) == 0;
        let (rejects, wraps) = (one_in(4), one_in(3));
        Self { family, returns, wraps, rejects, counts_lines: !rejects && !one_in(4) && one_in(1) }
    }

    pub fn action(&self, rule: usize, set: usize, random: &mut Random) -> Action {
        let target = 2 * set + random.below(2);
        let begin = match random.below(8) {
            0 => return Action::alike("", Effect::Skip),
            1 => return Action::echo(),
            _ if self.family == Family::Actions => return self.with_words(rule, target, random),
            2 | 3 => Some(target),
            _ => None,
        };
        let change = begin.map(|to| format!("BEGIN({}); ", condition(to))).unwrap_or_default();
        let effect = Effect::Show { begin };
        if self.returns {
            return Action::alike(&format!("{change}return {rule};"), effect);
        }
        let mut action = Action::alike(&format!("{change}show({rule}, yytext);"), effect);
        if random.below(2) == 0 {
            action.rust = format!("{change}print!(\"<{rule}:\"); ECHO; print!(\">\");");
        }
        action
    }

    fn with_words(&self, rule: usize, target: usize, random: &mut Random) -> Action {
        let (target, count) = (condition(target), 1 + random.below(3));
        let line = if self.counts_lines { " line(yylineno);" } else { "" };
        let change = match random.below(8) {
            0 => format!("BEGIN({target});"),
            1 => format!("yy_push_state({target}); KEPT.pushed(); note(yy_top_state() as usize);"),
            2 => "if (KEPT.may_pop()) { yy_pop_state(); } note(CONDITION);".into(),
            3 => "ECHO;".into(),
            _ => String::new(),
        };
        let less = format!("yyless(prefix(yytext, {count})); show(0, yytext);");
        let mut unput = || format!("unput(unit(yytext, {}));", random.below(5));
        let unputs = unput() + &unput();
        let read = "took(input());".repeat(count);
        let words = match random.below(12) {
            0 => "yymore();".into(),
            1 => format!("if (KEPT.turn()) {{ {less} }}"),
            2 => format!("if (KEPT.turn()) {{ {less} yymore(); }}"),
            3 => format!("if (KEPT.turn()) {{ yyless(0); BEGIN({target}); }}"),
            4 => format!("if (KEPT.turn()) {{ {unputs} }}"),
            5 => format!("if (KEPT.turn()) {{ {less} {unputs} }}"),
            6 => read,
            7 => format!("if (KEPT.turn()) {{ {unputs} took(input()); }}"),
            8 | 9 if self.rejects => "REJECT;".into(),
            10 if self.rejects => "if (KEPT.turn()) { REJECT; }".into(),
            _ => String::new(),
        };
        let leave = if self.returns && random.below(2) == 0 { " return SILENT;" } else { "" };
        Action::from_template(&format!("show({rule}, yytext);{line} {change} {words}{line}{leave}"))
    }
}
