//! The first section: definitions, conditions, code and `%` directives.

use std::collections::HashMap;

use yy_common::code::tokens::{Kind, block_end};
use yy_common::declarations::{declaration_end, parse_field, parse_generics};
use yy_common::diagnostic::Diagnostic;
use yy_common::source::Span;

use super::extent::{name_length, pattern_length};
use super::indented::Nesting;
use super::reader::{Reader, extend_run};
use super::{Condition, Definition};

pub const DIRECTIVES: [&str; 10] = [
    "%option",
    "%top",
    "%field",
    "%token-type",
    "%before-action",
    "%helper",
    "%generics",
    "%start",
    "%array",
    "%pointer",
];

/// Whether this word, after a `%`, is one of the directives that files commonly have.
pub(super) fn is_directive(word: &str) -> bool {
    let mut known = DIRECTIVES.iter().chain(&["%s", "%x", "%state"]);
    known.any(|directive| directive[1..].eq_ignore_ascii_case(word))
}

impl<'a> Reader<'a> {
    /// Reads up to the first `%%`, and tells whether there is one.
    pub(super) fn declarations(&mut self) -> bool {
        let mut defined = HashMap::new();
        let (missing, mut nesting) = (self.names_without_definition(), Nesting::default());
        while self.skip_space() {
            let rest = self.rest();
            let is_directive = rest.strip_prefix('%').is_some_and(|name| name_length(name) > 0);
            if rest.starts_with("%%") {
                self.spec.rules_marker = self.take(2);
                self.end_marker_line();
                return true;
            } else if rest.starts_with("%{") {
                let code = self.code_block();
                self.spec.prologue.push(code);
                self.eat(";");
            } else if is_directive {
                self.directive();
            } else if self.skip_comment() {
            } else if self.is_indented() && !self.at_indented_definition(&missing, &nesting) {
                let line = self.code_line();
                nesting.follow(self.code_tokens(line));
                extend_run(self.source, &mut self.spec.prologue, line);
            } else if name_length(rest) > 0 {
                self.definition(&mut defined);
            } else {
                self.stray_line();
            }
        }
        let end = Span::at(self.source.text().trim_end().len());
        self.error(end, "the file has no `%%`", "write `%%` on a line of its own before the rules");
        false
    }

    fn end_marker_line(&mut self) {
        self.skip_blanks();
        while self.skip_comment() {
            self.skip_blanks();
        }
        let extra = self.take_line();
        if !extra.is_empty() {
            let warning = Diagnostic::warning(extra, "text after `%%` is ignored");
            self.report(warning.help("move it to a line of its own"));
        }
    }

    fn stray_line(&mut self) {
        let line = self.take_line();
        let text = self.source.slice(line);
        let after_hash =
            text.strip_prefix('#').map(|rest| rest.trim_start_matches("line").trim_start());
        if after_hash.is_some_and(|rest| rest.starts_with(|c: char| c.is_ascii_digit())) {
            return; // A preprocessor's `#line`.
        }
        let help = match text {
            "%}" => "remove it, or open the code with `%{`",
            _ if text.starts_with('#') => "code goes between `%{` and `%}`",
            _ => {
                "rules go after `%%`, code between `%{` and `%}`, and a definition is `name pattern`"
            }
        };
        self.error(line, "this line is neither a definition nor a directive", help);
    }

    fn definition(&mut self, defined: &mut HashMap<&'a str, Span>) {
        let name = self.take(name_length(self.rest()));
        let text = self.source.slice(name);
        self.skip_blanks();
        let line = self.line();
        let length = pattern_length(line);
        let after = line[length..].trim_start();
        // Blanks may stand in a definition that is used only inside `(?x: )`.
        let is_whole = after.is_empty() || after.starts_with("//") || is_final_comment(after);
        let pattern = if is_whole { self.take(length) } else { self.take_line() };
        if pattern.is_empty() {
            let help = format!("write a pattern after the name, as in `{text} [a-z]+`");
            self.error(name, format!("definition `{text}` has no pattern"), help);
        } else if let Some(first) = defined.insert(text, name) {
            let error = Diagnostic::error(name, format!("`{text}` is defined twice"));
            self.report(
                error.also(first, "first defined here").help("rename or remove one of them"),
            );
        } else {
            let definition = Definition { name, pattern };
            if is_whole && name.end == pattern.start {
                self.doubt_sign(definition);
            }
            self.spec.definitions.push(definition);
        }
    }

    /// flex reads `D=[0-9]` as `D =[0-9]`.
    fn doubt_sign(&mut self, definition: Definition) {
        let Some((sign, pattern)) = definition.after_sign(self.source) else { return };
        let [name, written, pattern] =
            [definition.name, sign, pattern].map(|it| self.source.slice(it));
        let message = format!("a definition has no `{written}`, so this one is matched as text");
        let help =
            format!("write `{name} {pattern}`, or `{name} \"{written}\"{pattern}` to match it");
        self.report(Diagnostic::warning(sign, message).help(help).category("regex-habit"));
    }

    fn directive(&mut self) {
        let word = self.take(1 + name_length(&self.rest()[1..]));
        let name = self.source.slice(word)[1..].to_lowercase();
        match name.trim_end_matches(|c: char| c.is_ascii_digit()) {
            "option" | "options" => self.option_line(word),
            "top" => {
                let inside = |block: Span| Span::new(block.start + 1, block.end - 1);
                let block = self.braced_block(word);
                self.spec.top.extend(block.map(inside));
            }
            "field" => self.field(),
            "generics" => match parse_generics(self.source, self.declaration()) {
                Ok(lifetimes) => self.spec.generics.extend(lifetimes),
                Err(fault) => self.report(*fault),
            },
            "token-type" => self.token_type(word),
            "before-action" => {
                let block = self.braced_block(word);
                self.spec.before_action = self.only_one(word, self.spec.before_action, block);
            }
            "helper" => self.helper(word),
            // How `yytext` is stored, and the table sizes of old lex.
            "array" | "pointer" | "a" | "c" | "e" | "k" | "n" | "o" | "p" | "r" => {
                self.take_line();
            }
            // As in lex, any word that begins so will do: `%s`, `%start`, `%state`.
            _ if name.starts_with(['s', 'x']) => self.conditions(name.starts_with('x')),
            _ => {
                let text = self.source.slice(word);
                let otherwise = match name.as_str() {
                    "token" | "type" | "union" | "left" | "right" => {
                        "it belongs in the grammar file, which `ryacc` reads"
                    }
                    _ => "remove it; code goes between `%{` and `%}`",
                };
                let error = Diagnostic::error(word, format!("unknown directive `{text}`"));
                self.report(error.suggest(text, DIRECTIVES, otherwise));
                self.declaration();
            }
        }
    }

    fn declaration(&mut self) -> Span {
        self.take(declaration_end(self.source, self.offset) - self.offset)
    }

    fn only_one(&mut self, word: Span, first: Option<Span>, new: Option<Span>) -> Option<Span> {
        if let Some(first) = first {
            let error =
                Diagnostic::error(word, format!("`{}` is given twice", self.source.slice(word)));
            self.report(error.also(first, "first given here").help("keep one of them"));
        }
        first.or(new)
    }

    fn field(&mut self) {
        let field = match parse_field(self.source, self.declaration()) {
            Ok(field) => field,
            Err(fault) => return self.report(*fault),
        };
        let name = self.source.slice(field.name);
        match self.field_names.get(name) {
            Some(&first) => {
                let error =
                    Diagnostic::error(field.name, format!("field `{name}` is declared twice"));
                self.report(
                    error.also(first, "first declared here").help("rename or remove one of them"),
                );
            }
            None => {
                self.field_names.insert(name, field.name);
                self.spec.fields.push(field);
            }
        }
    }

    fn token_type(&mut self, word: Span) {
        let declaration = self.declaration();
        let mut words: Vec<_> = self.code_tokens(declaration).collect();
        words.pop_if(|last| last.kind == Kind::Punct(';'));
        let ty = words.iter().map(|word| word.span).reduce(Span::to);
        if ty.is_none() {
            self.error(
                word,
                "`%token-type` needs a type",
                "write what actions return: `%token-type Token`",
            );
        }
        self.spec.token_type = self.only_one(word, self.spec.token_type, ty);
    }

    fn helper(&mut self, word: Span) {
        self.skip_space();
        let start = self.offset;
        let signature = self.code_tokens(Span::new(start, self.section_end()));
        let mut is_function = false;
        for token in signature.take_while(|token| token.kind != Kind::Punct('%')) {
            is_function |= self.source.slice(token.span) == "fn";
            if token.kind == Kind::Punct('{') && is_function {
                self.offset = token.span.start;
                let body = self.braced_block(word);
                return self.spec.helpers.extend(body.map(|body| Span::new(start, body.end)));
            }
        }
        self.error(
            word,
            "`%helper` needs a function",
            "write `%helper fn name(&mut self) { ... }`",
        );
        self.offset = word.end;
        self.declaration();
    }

    /// The `{ }` that follows the directive `word`.
    fn braced_block(&mut self, word: Span) -> Option<Span> {
        let name = self.source.slice(word);
        if !self.rest().trim_start().starts_with('{') {
            self.error(
                word,
                format!("`{name}` needs a block"),
                format!("write `{name} {{ ... }}`"),
            );
            self.take_line();
            return None;
        }
        self.skip_space();
        let section_end = self.section_end();
        let Some(end) = block_end(&self.source.text()[..section_end], self.offset) else {
            self.error(
                self.ahead(1),
                format!("the block of `{name}` is never closed"),
                "add the missing `}`",
            );
            self.offset = section_end;
            return None;
        };
        let block = self.take(end - self.offset);
        self.eat(";");
        self.skip_blanks();
        Some(block)
    }

    fn conditions(&mut self, exclusive: bool) {
        while self.next_in_list() {
            let length = name_length(self.rest());
            if length == 0 {
                let rest = self.take_line();
                return self.error(
                    rest,
                    "expected the name of a start condition",
                    "write `%x COMMENT STRING`",
                );
            }
            let span = self.take(length);
            let name = self.source.slice(span).to_owned();
            if self.spec.condition_named(&name).is_some() {
                let warning = Diagnostic::warning(
                    span,
                    format!("start condition `{name}` is already declared"),
                );
                self.report(warning.help("remove it here; the first declaration holds"));
            } else {
                let span = Some(span);
                self.spec.add_condition(Condition {
                    name,
                    span,
                    exclusive,
                    is_listed: false,
                    eof_rule: None,
                });
            }
        }
    }
}

fn is_final_comment(text: &str) -> bool {
    let after =
        |inside: &str| inside.split_once("*/").is_none_or(|(_, after)| after.trim().is_empty());
    text.strip_prefix("/*").is_some_and(after)
}
