//! What is returned, and tokens and start conditions where they serve as numbers.

use indexmap::IndexMap;
use ryacc::spec::syntax::Name;

use super::Plan;
use super::build::At;
use super::draft::{Body, Draft};
use super::walk::{self, classic, without_casts, without_implicit_casts};
use crate::c::tree::{
    Binary, Classic, Constant, ConstantId, Expression, ExpressionKind, ItemKind, Program,
    Statement, StatementKind, Storage, Unary, VariableId, Word,
};
use crate::c::types::Type;
use crate::fragment::Place;
use crate::split::Part;

/// What a scanner hands to the parser.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Returned {
    /// An index into `Fragments::tokens`.
    Token(usize),
    Character(u8),
    End,
    /// Some character or other.
    AnyCharacter,
    AnyCode,
}

pub fn returned(program: &Program, plan: &Plan, value: &Expression) -> Returned {
    if let ExpressionKind::Word(Word::Token(index)) = without_implicit_casts(value).kind {
        return Returned::Token(index);
    }
    let has_low_codes = plan.token_codes.iter().any(|code| (1..256).contains(code));
    let is_character =
        [without_implicit_casts(value), without_casts(value)].iter().any(|it| it.ty == Type::CHAR);
    let Some(code) = literal(program, value) else {
        return if is_character && !has_low_codes {
            Returned::AnyCharacter
        } else {
            Returned::AnyCode
        };
    };
    match plan.token_codes.iter().position(|&known| known == code) {
        _ if code <= 0 => Returned::End,
        Some(index) => Returned::Token(index),
        None => u8::try_from(code).map_or(Returned::AnyCode, Returned::Character),
    }
}

/// The value of a number or a character as it is written, or of a name for one.
pub(super) fn literal(program: &Program, value: &Expression) -> Option<i128> {
    match &without_implicit_casts(value).kind {
        ExpressionKind::Integer(number) => Some((*number).into()),
        ExpressionKind::Character(byte) => Some((*byte as i8).into()),
        ExpressionKind::Bool(truth) => Some((*truth).into()),
        ExpressionKind::Null => Some(0),
        ExpressionKind::Word(Word::EndOfFile) => Some(-1),
        ExpressionKind::Unary(Unary::Negate, inner) => {
            literal(program, inner).map(|number| -number)
        }
        ExpressionKind::Constant(id) => literal(program, &program.constants[id.index()].value),
        _ => None,
    }
}

impl Draft<'_> {
    /// The values of the `return`s in the bodies that pass the test.
    pub fn returns(&self, test: impl Fn(Body) -> bool) -> Vec<&Expression> {
        let bodies = self.bodies().into_iter().filter(|&body| test(body));
        let statements = bodies.flat_map(|body| walk::statements(self.statements(body)));
        statements
            .filter_map(|statement| match &statement.kind {
                StatementKind::Return(value) => value.as_ref(),
                _ => None,
            })
            .collect()
    }

    /// Whether anything looks at what such a call gives.
    fn uses_result(&self, word: Classic) -> bool {
        let statements =
            self.bodies().into_iter().flat_map(|body| walk::statements(self.statements(body)));
        let is_bare_call = |statement: &&Statement| matches!(&statement.kind, StatementKind::Expression(call) if classic(without_casts(call)) == Some(word));
        self.find(|call| classic(call) == Some(word)).len()
            > statements.filter(is_bare_call).count()
    }
}

pub(super) fn settle(draft: &mut Draft<'_>) {
    for body in draft.bodies() {
        if matches!(body, Body::Action(_)) || draft.returns_tokens(body) {
            draft.change_statements(body, split_choice);
        }
    }
    if let Some(grammar) = &draft.split.grammar {
        draft.plan.token_codes = grammar.token_codes(&draft.fragments.tokens);
        let is_error =
            |part: &Part| matches!(part, Part::Symbol(Name::Identifier(name)) if name == "error");
        draft.plan.recovers = grammar.rules.iter().flat_map(|rule| &rule.parts).any(is_error);
        keep_status(draft);
    } else {
        let returns = draft.returns(|body| draft.is_scanner_action(body));
        let has_numbers = returns.iter().any(|value| literal(draft.program, value) != Some(0));
        let is_asked = draft.plan.roles.main.is_none() || draft.uses_result(Classic::Lex);
        draft.plan.returns_numbers = has_numbers && is_asked;
    }
    if let Some(scanner) = &draft.split.scanner {
        let actions = |is_single| {
            let rules = scanner
                .spec()
                .rules
                .iter()
                .filter(move |rule| scanner.takes_one_character(rule.id) == is_single);
            Vec::from_iter(rules.filter_map(|rule| draft.action_of(rule.id)))
        };
        let (mut single, other) = (actions(true), actions(false));
        let changes_text =
            |call: &Expression| matches!(classic(call), Some(Classic::More | Classic::Less));
        // `return yytext` would find a token with a one-letter alias too.
        let has_spellings =
            draft.split.grammar.as_ref().is_some_and(|it| it.has_one_letter_string());
        single.retain(|id| !other.contains(id) && !has_spellings);
        let keeps_text = draft.find(changes_text).is_empty();
        let rules = scanner.spec().rules.iter();
        let rules = rules.filter(|rule| !keeps_text || scanner.can_start_with_nul(rule.id));
        draft.plan.nul_characters = rules.filter_map(|rule| draft.action_of(rule.id)).collect();
        if keeps_text {
            draft.plan.single_characters = single.into_iter().collect();
        }
    }
    name_numbers(draft);
}

/// `return c ? a : b` becomes an `if` around two `return`s.
fn split_choice(statement: &mut Statement) {
    let StatementKind::Return(Some(value)) = &statement.kind else { return };
    let ExpressionKind::Conditional { condition, then, otherwise } =
        without_implicit_casts(value).kind.clone()
    else {
        return;
    };
    let branch = |value: Box<Expression>| {
        let mut branch = At(value.place).statement(StatementKind::Return(Some(*value)));
        split_choice(&mut branch);
        Box::new(branch)
    };
    if without_implicit_casts(value).ty == value.ty {
        let (then, otherwise) = (branch(then), Some(branch(otherwise)));
        statement.kind = StatementKind::If { condition: *condition, then, otherwise };
    }
}

/// An action that returns 0 accepts, and one that returns 1 aborts. Other numbers need a variable.
fn keep_status(draft: &mut Draft<'_>) {
    let returns = draft.returns(|body| draft.is_grammar_action(body));
    let is_plain = |value: &&Expression| matches!(literal(draft.program, value), Some(0 | 1));
    if !returns.iter().all(is_plain) && draft.uses_result(Classic::Parse) {
        draft.plan.status =
            Some(draft.add_variable("parse_status", Type::INT, Storage::Global, None));
    }
    let Some(status) = draft.plan.status else { return };
    draft.change_all(|call| {
        if classic(call) != Some(Classic::Parse) {
            return;
        }
        let at = At(call.place);
        let variable = at.variable(status, Type::INT);
        let condition = Box::new(at.convert(call.clone(), Type::Bool));
        let (then, otherwise) = (Box::new(at.integer(1)), Box::new(variable.clone()));
        let result = at.node(ExpressionKind::Conditional { condition, then, otherwise }, Type::INT);
        *call = at.comma(at.assign(variable, at.integer(0)), result);
    });
    for body in draft.bodies() {
        if draft.is_grammar_action(body) {
            draft.change_statements(body, |statement| {
                let StatementKind::Return(Some(value)) = &statement.kind else { return };
                let at = At(statement.place);
                let keep = at.effect(at.assign(at.variable(status, Type::INT), value.clone()));
                let accept = at.effect(at.classic(Classic::Accept, Vec::new()));
                statement.kind = StatementKind::Block(vec![keep, accept]);
            });
        }
    }
}

/// Where a bare name is known to rlex.
fn bare_names(draft: &Draft<'_>) -> Vec<(Place, Word)> {
    let mut operands = draft.returns(|body| draft.returns_tokens(body) && draft.plan.has_grammar);
    operands.retain(|value| {
        matches!(without_implicit_casts(value).kind, ExpressionKind::Word(Word::Token(_)))
    });
    for found in draft.bodies().into_iter().flat_map(|body| draft.expressions(body)) {
        let inner = walk::operands(found);
        let is_comparison =
            matches!(found.kind, ExpressionKind::Binary(Binary::Equal | Binary::NotEqual, ..));
        if matches!(classic(found), Some(Classic::Begin | Classic::PushState))
            || is_comparison
                && inner.iter().any(|side| {
                    walk::is_word(without_implicit_casts(side), &Word::CurrentCondition)
                })
        {
            let is_condition = |side: &&Expression| {
                matches!(
                    without_implicit_casts(side).kind,
                    ExpressionKind::Word(Word::Condition(_))
                )
            };
            operands.extend(inner.into_iter().filter(is_condition));
        }
    }
    let name = |value: &Expression| match &without_implicit_casts(value).kind {
        ExpressionKind::Word(word) => Some((without_implicit_casts(value).place, word.clone())),
        _ => None,
    };
    operands.into_iter().filter_map(name).collect()
}

/// Everywhere else, a token or a condition becomes a constant.
fn name_numbers(draft: &mut Draft<'_>) {
    let (known, first) = (bare_names(draft), draft.program.constants.len());
    let (codes, fragments) = (draft.plan.token_codes.clone(), draft.fragments.clone());
    let (mut constants, mut counts_tokens) = (IndexMap::new(), false);
    let mut change = |found: &mut Expression| {
        let (name, number) = match &found.kind {
            ExpressionKind::Word(word) if known.contains(&(found.place, word.clone())) => return,
            ExpressionKind::Word(Word::Condition(index)) => {
                (format!("{}_NUMBER", fragments.conditions[*index]), *index as u64)
            }
            ExpressionKind::Word(Word::Token(index)) => {
                counts_tokens = true;
                (format!("{}_CODE", fragments.tokens[*index]), codes[*index] as u64)
            }
            _ => return,
        };
        let value = At(found.place).integer(number);
        let (index, _) = constants.insert_full((name, number), value);
        found.kind = ExpressionKind::Constant(ConstantId::new(first + index));
    };
    draft.change_all(&mut change);
    for index in 0..draft.program.variables.len() {
        if draft.program.variables[index].storage == Storage::Global {
            draft.change_first_value(VariableId::new(index), &mut change);
        }
    }
    for constant in &mut draft.program.constants {
        walk::change_nodes(&mut constant.value, &mut change);
    }
    let ids = Vec::from_iter((first..first + constants.len()).map(ConstantId::new));
    let constants = constants.into_iter().map(|((name, _), value)| Constant { name, value });
    draft.program.constants.extend(constants);
    if !ids.is_empty() {
        draft.add_item(ItemKind::Constants(ids));
    }
    let is_code = |found: &Expression| {
        literal(draft.program, found).is_some_and(|n| n > 0 && codes.contains(&n))
    };
    let has_low_codes = codes.iter().any(|code| (1..256).contains(code));
    draft.plan.counts_tokens = counts_tokens || has_low_codes || !draft.find(is_code).is_empty();
}
