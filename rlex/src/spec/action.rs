//! The code of the second section: actions, and what stands before the first rule.

use yy_common::code::tokens::{Kind, tokens};
use yy_common::diagnostic::Diagnostic;
use yy_common::source::Span;

use super::Action;
use super::extent::definition_use;
use super::indented::Nesting;
use super::reader::{Reader, extend_run};

impl Reader<'_> {
    /// After a pattern.
    pub(super) fn action(&mut self) -> Action {
        self.skip_blanks();
        if self.rest().starts_with("%{") {
            let code = self.code_block();
            return if self.holds_code(code) { Action::Code(code) } else { Action::None };
        }
        if self.rest().starts_with('|') {
            let bar = self.take(1);
            let after = self.code_line();
            if self.code_tokens(after).any(|token| token.kind != Kind::Punct(';')) {
                let help = "put the next rule on a line of its own; alternatives are written without blanks: `a|b`";
                let warning =
                    Diagnostic::warning(bar.to(after), "text after the action `|` is ignored");
                self.report(warning.help(help));
            }
            return Action::SameAsNext;
        }
        let code = self.balanced_lines();
        if self.holds_code(code) {
            return Action::Code(code);
        }
        let next = self.rest().trim_start();
        if next.starts_with('{') && !self.begins_with_definition(next) {
            self.skip_space();
            return Action::Code(self.balanced_lines());
        }
        Action::None
    }

    /// `{name}` begins a pattern unless it is alone on its line and names no definition.
    fn begins_with_definition(&self, text: &str) -> bool {
        definition_use(text).is_some_and(|name| {
            let after = text[name.len() + 2..].trim_start_matches([' ', '\t']);
            !after.starts_with('\n')
                || self.spec.definitions.iter().any(|d| self.source.slice(d.name) == name)
        })
    }

    /// Code up to the first line end outside braces.
    fn balanced_lines(&mut self) -> Span {
        let text = self.source.text();
        let start = self.offset;
        let mut open = Vec::new();
        for token in tokens(text, Span::new(start, text.len())) {
            let on_new_line = text[self.offset..token.span.start].contains('\n');
            if on_new_line && (open.is_empty() || text[token.span.start..].starts_with("%%")) {
                break;
            }
            match token.kind {
                Kind::Punct('{') => open.push(token.span),
                Kind::Punct('}') => drop(open.pop()),
                Kind::Comment if is_unclosed_comment(self.source.slice(token.span)) => {
                    self.offset = token.span.start;
                    self.skip_comment();
                    return Span::new(start, token.span.start);
                }
                _ => {}
            }
            self.offset = token.span.end;
        }
        if let Some(&brace) = open.first() {
            self.error(
                brace,
                "this action's `{` is never closed",
                "add the missing `}`, or look for a missing quote",
            );
        }
        Span::new(start, self.offset)
    }

    /// Indented lines and `%{ %}` before the first rule.
    pub(super) fn head_code(&mut self) {
        let (mut nesting, are_rules_indented) = (Nesting::default(), self.are_rules_indented());
        while self.skip_space() && !self.rest().starts_with("%%") {
            if self.rest().starts_with("%{") {
                let code = self.code_block();
                if self.holds_code(code) {
                    self.spec.head_code.push(code);
                }
            } else if self.skip_comment_among_rules() {
            } else if !self.is_indented() || self.at_indented_rule(&nesting, are_rules_indented) {
                return;
            } else {
                let line = self.code_line();
                nesting.follow(self.code_tokens(line));
                extend_run(self.source, &mut self.spec.head_code, line);
            }
        }
    }
}

fn is_unclosed_comment(comment: &str) -> bool {
    comment.strip_prefix("/*").is_some_and(|inside| !inside.ends_with("*/"))
}
