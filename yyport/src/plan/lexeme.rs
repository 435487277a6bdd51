//! `yytext` and `yyleng` where rlex has none to give: outside the scanner, or to be changed.

use super::build::{At, text_type};
use super::codes::literal;
use super::draft::{Body, Draft};
use super::streams::print_for_echo;
use super::walk::{self, classic, is_word};
use super::writes::{base, pointer_of, writes_into};
use crate::c::libc::Libc;
use crate::c::tree::{
    Callee, Classic, Expression, ExpressionKind, Statement, StatementKind, Storage, VariableId,
    Word,
};
use crate::c::types::Type;

/// flex's `YYLMAX`.
const LONGEST_LEXEME: usize = 8192;

/// A variable that stands in for one of the two words.
#[derive(Clone)]
struct Copy {
    word: Word,
    id: VariableId,
    ty: Type,
}

pub(super) fn settle(draft: &mut Draft<'_>) {
    if !draft.plan.has_scanner {
        return;
    }
    let outside = draft.outside_scanner();
    for (word, field, local) in
        [(Word::Text, "lexeme", "text"), (Word::Length, "lexeme_length", "length")]
    {
        let is_it = |found: &Expression| is_word(found, &word);
        let is_set = |found: &Expression| walk::target(found).is_some_and(is_it);
        let changes = |body: &Body| {
            draft.expressions(*body).into_iter().any(is_set)
                || word == Word::Text && writes_into(draft, *body, &is_it)
        };
        let writers = Vec::from_iter(draft.bodies().into_iter().filter(changes));
        let readers = draft.reaching(is_it);
        let is_shared = |body: &Body| {
            matches!(body, Body::Function(_))
                || draft.reached_from([*body]).iter().skip(1).any(|it| readers.contains(it))
        };
        if draft.find(is_it).iter().any(|(body, _)| outside.contains(body))
            || writers.iter().any(is_shared)
        {
            for (_, place) in draft.find(|found| word == Word::Text && is_set(found)) {
                draft.refuse(
                    place,
                    "`yytext` itself is moved",
                    "take a slice of it, as in `&yytext[1..]`",
                );
            }
            let copy = Copy::field(draft, word.clone(), field);
            for body in draft.bodies() {
                copy.stand_in(draft, body, !writers.is_empty(), outside.contains(&body));
            }
            copy.keep_up(draft);
        } else {
            for body in writers {
                let copy = Copy::local(draft, word.clone(), local);
                copy.stand_in(draft, body, true, false);
                let declaration =
                    At(draft.nowhere()).statement(StatementKind::Declaration(vec![copy.id]));
                draft.prepend(body, vec![declaration]);
            }
        }
    }
}

impl Copy {
    fn field(draft: &mut Draft<'_>, word: Word, name: &str) -> Self {
        let text = Type::Array { element: Box::new(Type::CHAR), length: Some(LONGEST_LEXEME) };
        let ty = if word == Word::Text { text } else { Type::INT };
        Self { id: draft.add_variable(name, ty.clone(), Storage::Global, None), word, ty }
    }

    fn local(draft: &mut Draft<'_>, word: Word, name: &str) -> Self {
        let (at, ty) =
            (At(draft.nowhere()), if word == Word::Text { text_type() } else { Type::INT });
        let mut value = at.word(word.clone(), ty.clone());
        if word == Word::Text {
            value = at.call(Callee::Library(Libc::strdup), vec![value], text_type());
        }
        Self { id: draft.add_variable(name, ty.clone(), Storage::Local, Some(value)), word, ty }
    }

    fn value(&self, at: At) -> Expression {
        let variable = at.variable(self.id, self.ty.clone());
        if matches!(self.ty, Type::Array { .. }) {
            at.convert(variable, text_type())
        } else {
            variable
        }
    }

    fn set(&self, at: At, value: Expression) -> Expression {
        match self.word {
            Word::Text => {
                at.call(Callee::Library(Libc::strcpy), vec![self.value(at), value], text_type())
            }
            _ => at.assign(self.value(at), value),
        }
    }

    fn refresh(&self, at: At) -> Expression {
        self.set(at, at.word(self.word.clone(), self.value(at).ty))
    }

    fn stand_in(&self, draft: &mut Draft<'_>, body: Body, is_changed: bool, is_outside: bool) {
        if is_changed && self.word == Word::Text {
            refuse_echo_of_nul(draft, body);
            draft.change(body, print_for_echo);
        }
        draft.change(body, |found| {
            let at = At(found.place);
            if let ExpressionKind::Index { array, .. } = &mut found.kind
                && matches!(walk::without_implicit_casts(array).kind, ExpressionKind::Variable(id) if id == self.id)
            {
                **array = walk::without_implicit_casts(array).clone();
            } else if is_word(found, &self.word) && (is_changed || is_outside) {
                *found = self.value(at);
            } else if is_word(found, &Word::Out) {
                found.kind = ExpressionKind::Word(Word::Stdout);
            } else if classic(found) == Some(Classic::Less) {
                *found = at.comma(found.clone(), self.refresh(at));
            }
        });
    }

    /// After each match, and at the end of the input, where flex has matched one NUL.
    fn keep_up(&self, draft: &mut Draft<'_>) {
        let at = At(draft.nowhere());
        draft.add_before_action(vec![at.effect(self.refresh(at))]);
        let last = if self.word == Word::Text { at.string("") } else { at.integer(1) };
        draft.add_at_end(at.effect(self.set(at, last)));
    }
}

/// `ECHO` writes `yyleng` bytes, whatever they are.
fn refuse_echo_of_nul(draft: &mut Draft<'_>, body: Body) {
    let cuts = |found: &&Expression| match &found.kind {
        ExpressionKind::Assign { target, value, .. } => {
            pointer_of(target).is_some_and(|it| is_word(base(it), &Word::Text))
                && literal(draft.program, value) == Some(0)
        }
        ExpressionKind::Call {
            callee:
                Callee::Library(
                    Libc::strcpy
                    | Libc::strncpy
                    | Libc::strcat
                    | Libc::strncat
                    | Libc::sprintf
                    | Libc::snprintf
                    | Libc::strtok,
                ),
            arguments,
        } => arguments.first().is_some_and(|it| is_word(base(it), &Word::Text)),
        _ => false,
    };
    let nodes = draft.expressions(body);
    let echo = nodes.iter().find(|call| classic(call) == Some(Classic::Echo));
    if let Some(place) = echo.filter(|_| nodes.iter().any(cuts)).map(|call| call.place) {
        let reason =
            "`ECHO` follows a change to the length of `yytext`, and in C writes the old length";
        draft.refuse(place, reason, "print the changed text with `print!`");
    }
}

impl Draft<'_> {
    /// Has the statement run first in every `<<EOF>>` rule, and adds one where a condition has none.
    pub fn add_at_end(&mut self, statement: Statement) {
        const END: &str = "<<EOF>>";
        let Some(spec) = self.split.scanner.as_ref().map(|scanner| scanner.spec()) else { return };
        let lacks_rule = spec.conditions.iter().any(|condition| condition.eof_rule.is_none());
        if lacks_rule && self.plan.added.rules.iter().all(|(pattern, _)| *pattern != END) {
            let at = At(self.nowhere());
            let id = self.add_action(vec![at.effect(at.classic(Classic::Terminate, Vec::new()))]);
            self.plan.added.rules.push((END, id));
        }
        let rules = spec.rules.iter().filter(|rule| rule.is_eof);
        let mut actions = Vec::from_iter(rules.filter_map(|rule| self.ensure_action(rule.id)));
        actions.extend(self.plan.added.rules.iter().filter(|it| it.0 == END).map(|it| it.1));
        actions.dedup();
        actions.into_iter().for_each(|id| self.prepend(Body::Action(id), vec![statement.clone()]));
    }
}
