//! Action words, rewritten into calls on the scanner's state, `yy_scan`.

use yy_common::code::snippet::Snippet;
use yy_common::code::tokens::Kind;
use yy_common::diagnostic::{Diagnostic, Diagnostics};
use yy_common::source::Source;

use super::state::State;
use super::usage::Usage;
use super::{ConditionNames, Host, output};
use crate::spec::Spec;

pub(super) const VARIABLES: &[&str] = &["yytext", "yyleng", "yylineno"];
pub(super) const TERMINATE: &str = "yy_scan.terminate()";
const REJECT: &str = "{ yy_rule = yy_scan.reject(yy_matcher::TABLES)?; continue 'yy_rule }";
/// `input()` reads on into what `yywrap` gives.
const WRAPPING_INPUT: &str = "yy_scan.input_or_wrap(|| Self::yywrap(self))";
const LEXEME_BYTES: &str = "&yy_scan.buffer.bytes()[yy_scan.cursor.lexeme()]";

/// All that is known of a scanner while its code is rewritten.
pub(super) struct Scope<'a> {
    pub source: &'a Source,
    pub spec: &'a Spec,
    pub host: &'a Host<'a>,
    pub usage: &'a Usage,
    pub conditions: &'a ConditionNames,
    pub state: &'a State,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Place {
    Rule,
    /// An `<<EOF>>` rule or the head of the rules section, where nothing has been matched.
    NoMatch,
    /// `Default` gives the value that it leaves with, inside `Ok` if it returns a `Result`.
    Helper {
        returns_result: bool,
    },
    BeforeAction,
}

impl Place {
    /// How code that is a method of its own gets out of it early.
    fn early_return(self) -> Option<&'static str> {
        match self {
            Self::Helper { returns_result: false } => {
                Some("return yy_rt::Placeholder::placeholder()")
            }
            Self::Helper { returns_result: true } => {
                Some("return yy_rt::Ok(yy_rt::Placeholder::placeholder())")
            }
            Self::BeforeAction => Some("return yy_rt::Ok(())"),
            Self::Rule | Self::NoMatch => None,
        }
    }
}

/// Rewrites the words in `code`, and gives the statements that must run before it.
pub(super) fn rewrite(
    scope: &Scope<'_>,
    code: &mut Snippet<'_>,
    place: Place,
    diagnostics: &mut Diagnostics,
) -> String {
    let calls_helper = scope.usage.helpers.are_called_in(code);
    let reads_on = (0..code.tokens.len()).any(|index| is_input_call(code, index));
    let prints_past_buffer =
        !scope.buffers_prints() && (code.uses("print") || code.uses("println"));
    let is_quiet = !matches!(place, Place::Helper { .. })
        && !prints_past_buffer
        && output::is_quiet(code, &scope.usage.functions);
    // Reading on may move the buffer, so an action that could hold `yytext` meanwhile has a copy.
    let copies_text = (calls_helper || reads_on) && !scope.host.lends_input;
    let mut rewriter =
        Rewriter { scope, code, place, is_quiet, copies_text, names_text: false, diagnostics };
    for index in 0..rewriter.code.tokens.len() {
        rewriter.token(index);
    }
    let mut preparation = String::new();
    if scope.usage.echoes && !is_quiet {
        preparation += "yy_scan.output.release(); ";
    }
    if copies_text && rewriter.names_text {
        preparation += "let yy_text = yy_scan.text().to_owned(); ";
    }
    preparation
}

pub(super) fn echo(is_quiet: bool) -> String {
    format!("yy_scan.output.{}({LEXEME_BYTES})", if is_quiet { "echo" } else { "echo_now" })
}

fn is_input_call(code: &Snippet<'_>, index: usize) -> bool {
    matches!(code.free_word(index), Some("input" | "yyinput"))
        && code.arguments(index).is_some_and(|arguments| arguments.is_empty())
}

impl Scope<'_> {
    /// A scanner that hands over tokens leaves `print!` alone, for test harnesses to capture.
    fn buffers_prints(&self) -> bool {
        self.usage.echoes && self.host.token.is_none()
    }

    /// What follows the call of a helper that may have used `REJECT` or `yyterminate`.
    pub fn leave_if_asked(&self, place: Place) -> String {
        if let Some(early_return) = place.early_return() {
            return format!("if yy_scan.cursor.leaving.is_some() {{ {early_return}; }}");
        }
        let rejects = self.spec.uses_reject && place == Place::Rule;
        let reject = if rejects {
            format!("yy_rt::Some(yy_rt::Leave::Reject) => {REJECT} ")
        } else {
            String::new()
        };
        format!(
            "match yy_scan.cursor.leaving.take() {{ yy_rt::None => {{}} {reject}_ => return {TERMINATE} }}"
        )
    }
}

struct Rewriter<'a, 'source> {
    scope: &'a Scope<'a>,
    code: &'a mut Snippet<'source>,
    place: Place,
    is_quiet: bool,
    copies_text: bool,
    names_text: bool,
    diagnostics: &'a mut Diagnostics,
}

impl Rewriter<'_, '_> {
    fn token(&mut self, index: usize) {
        if let Some(helper) = self.scope.usage.helpers.called_at(self.code, index) {
            return self.helper_call(index, helper.leaves);
        }
        if self.code.text(index) == "!" && self.code.kind(index.wrapping_sub(1)) == Some(Kind::Word)
        {
            return self.captures(index + 1);
        }
        let Some(word) = self.code.free_word(index) else { return };
        let is_token = self.scope.host.grammar.is_some_and(|tokens| tokens.find(word).is_some());
        if is_token && self.code.before(index, 1) == "return" {
            // Pascal has a token `BEGIN`, and the shell one named `ECHO`.
            return;
        }
        let conditions = self.scope.conditions;
        match word {
            "yytext" | "yyleng" | "yylineno" => self.variable(index),
            "ECHO" => self.code.replace_word(index, echo(self.is_quiet)),
            "print" | "println" if self.is_quiet && self.scope.buffers_prints() => {
                output::buffer_print(self.code, index)
            }
            "BEGIN" => conditions.rewrite_call(
                self.code,
                index,
                "yy_scan.conditions.begin",
                self.diagnostics,
            ),
            "yy_push_state" => conditions.rewrite_call(
                self.code,
                index,
                "yy_scan.conditions.push",
                self.diagnostics,
            ),
            "yy_pop_state" => {
                self.code.replace_word(index, "yy_scan.conditions.pop(&mut yy_scan.cursor)")
            }
            "YY_START" | "YYSTATE" => self.condition(index, "current"),
            "yy_top_state" => self.condition(index, "top"),
            "yymore" => self.code.replace_word(index, "yy_scan.cursor.more()"),
            "yyless" => self.call(index, "yy_scan.cursor.less(&yy_scan.buffer, yy_argument)"),
            "unput" | "yyunput" => {
                self.call(
                    index,
                    &format!("yy_scan.cursor.unput::<{}>(yy_argument)", self.scope.state.text),
                );
            }
            "yypush_input" => {
                self.call(index, "yy_scan.inputs.push(yy_argument, &mut yy_scan.cursor)")
            }
            "yyemit" => self.call(index, "yy_scan.emitted.push_back(yy_argument)"),
            "input" | "yyinput" if is_input_call(self.code, index) => {
                let wraps = self.scope.usage.wraps;
                self.code
                    .replace_word(index, if wraps { WRAPPING_INPUT } else { "yy_scan.input()" })
            }
            "yyterminate" | "REJECT" => self.leave(index),
            _ => {}
        }
    }

    fn value_of(&mut self, word: &str) -> &'static str {
        self.names_text |= word == "yytext";
        match word {
            "yyleng" => "yy_scan.cursor.length()",
            "YY_START" => "YyCondition::YY_ALL[yy_scan.conditions.current()]",
            "yylineno" => "yy_scan.cursor.line(&yy_scan.buffer)",
            _ if self.scope.host.lends_input => {
                "yy_scan.buffer.lasting_text(yy_scan.cursor.lexeme())"
            }
            _ if self.copies_text => "yy_scan.cursor.clip(&*yy_text)",
            _ => "yy_scan.buffer.text(yy_scan.cursor.lexeme())",
        }
    }

    fn variable(&mut self, index: usize) {
        let word = self.code.text(index);
        if self.code.is_assigned(index) {
            let help = match word {
                "yylineno" => "remove this: the scanner counts lines itself",
                _ => {
                    "use `yyless(n)` to shorten the lexeme, or copy it into a variable of your own"
                }
            };
            self.refuse(index, format!("`{word}` cannot be assigned"), help);
        }
        let value = self.value_of(word);
        self.code.replace_token(index, value);
    }

    /// `println!("{yytext}")` names a variable that does not exist, so it gets a named argument.
    fn captures(&mut self, open: usize) {
        let Some(arguments) = self.code.brackets(open) else { return };
        let (mut index, mut format) = (open + 1, None);
        while index < arguments.close && format.is_none() {
            let is_argument = matches!(self.code.before(index, 1), "," | "(" | "[" | "{");
            let is_string = self.code.kind(index) == Some(Kind::String) && is_argument;
            format = Some(self.code.text(index).replace("{{", ""))
                .filter(|text| is_string && text.to_lowercase().contains("yy"));
            index = self.code.brackets(index).map_or(index, |inner| inner.close) + 1;
        }
        let Some(format) = format else { return };
        let mut named = Vec::new();
        for word in ["yytext", "yyleng", "yylineno", "YY_START"] {
            if [format!("{{{word}}}"), format!("{{{word}:"), format!("{word}$")]
                .iter()
                .any(|use_| format.contains(use_))
            {
                named.push(format!("{word} = {}", self.value_of(word)));
            }
        }
        if !named.is_empty() {
            self.code.append_argument(arguments, &named.join(", "));
        }
    }

    fn condition(&mut self, index: usize, method: &str) {
        let empty = self.code.arguments(index).filter(|arguments| arguments.is_empty());
        let last = empty.map_or(index, |arguments| arguments.close);
        self.code
            .replace_word(index, format!("YyCondition::YY_ALL[yy_scan.conditions.{method}()]"));
        self.scope.conditions.rewrite_compared(self.code, index, last, self.diagnostics);
    }

    /// The argument is worked out first, as it may itself use the scanner.
    fn call(&mut self, index: usize, call: &str) {
        let word = self.code.text(index);
        match self.code.arguments(index).filter(|arguments| !arguments.is_empty()) {
            Some(arguments) => self.code.replace_call(
                index,
                arguments,
                "{ let yy_argument = ",
                &format!("; {call} }}"),
            ),
            None => self.refuse(
                index,
                format!("`{word}` needs an argument"),
                &format!("write `{word}(...)`"),
            ),
        }
    }

    fn leave(&mut self, index: usize) {
        let is_reject = self.code.text(index) == "REJECT";
        let text = match self.place.early_return() {
            Some(early_return) => format!(
                "{{ yy_scan.cursor.leaving = yy_rt::Some(yy_rt::Leave::{}); {early_return} }}",
                if is_reject { "Reject" } else { "Terminate" }
            ),
            None if !is_reject => format!("return {TERMINATE}"),
            None if self.place == Place::Rule => REJECT.to_owned(),
            None => {
                return self.refuse(
                    index,
                    "there is no match to `REJECT` here".into(),
                    "remove it",
                );
            }
        };
        self.code.replace_word(index, text);
    }

    fn helper_call(&mut self, index: usize, leaves: bool) {
        let open = (index + 1..self.code.tokens.len()).find(|&next| self.code.text(next) == "(");
        let Some(arguments) = open.and_then(|open| self.code.brackets(open)) else { return };
        self.code.append_argument(arguments, "yy_scan");
        if leaves {
            let after = format!("; {} yy_result }})", self.scope.leave_if_asked(self.place));
            self.code.wrap(
                self.code.span_of(index - 2, arguments.close),
                "({ let yy_result = ",
                after,
            );
        }
    }

    fn refuse(&mut self, index: usize, message: String, help: &str) {
        self.diagnostics.push(Diagnostic::error(self.code.tokens[index].span, message).help(help));
    }
}
