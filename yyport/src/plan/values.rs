//! Which symbols have a value that is used, and of which part of `YYSTYPE`.

use indexmap::{IndexMap, IndexSet};
use ryacc::spec::syntax::Name;
use yy_common::source::Span;

use super::draft::{Body, Draft};
use super::own_value::{self, Setting, is_own_value};
use super::{Slot, walk};
use crate::c::tree::{Expression, ExpressionKind, Unary, Word};
use crate::c::types::Type;
use crate::fragment::{File, Place};
use crate::split::{Grammar, Part, Rule};

/// What lies on the parser's stack.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Carrier {
    Symbol(Name),
    /// By its code.
    MidRule(Span),
}

/// For an action whose `$$` has a type.
#[derive(Clone, Debug)]
pub struct ActionValues {
    pub slot: Slot,
    /// Whether `$1` is of that type.
    pub first_fits: bool,
    /// Whether `$$` must have a value before the action gives it one.
    pub needs_preset: bool,
    /// The same for a `String`, which `sprintf` and `strcpy` replace.
    pub string_needs_preset: bool,
}

/// An action, or the one that an alternative without any is given.
struct Reduction<'a> {
    span: Span,
    body: Option<Body>,
    rule: &'a Rule,
    own: Carrier,
    /// How many parts stand before it.
    length: usize,
    setting: Setting,
    string_setting: Setting,
}

fn carrier(part: &Part) -> Carrier {
    match part {
        Part::Symbol(name) => Carrier::Symbol(name.clone()),
        Part::Action { code, .. } => Carrier::MidRule(*code),
    }
}

pub(super) fn settle(draft: &mut Draft<'_>) {
    let Some(grammar) = &draft.split.grammar else { return };
    super::slots::write_out(draft);
    let reductions = reductions(draft, grammar);
    let mut uses = Uses { draft, grammar, read: IndexSet::new(), presets: IndexSet::new() };
    reductions.iter().for_each(|reduction| uses.in_action(reduction));
    loop {
        let before = uses.presets.len();
        reductions.iter().for_each(|reduction| uses.in_preset(reduction));
        if uses.presets.len() == before {
            break;
        }
    }
    let values = &mut draft.plan.values;
    for Reduction { span, rule, own, setting, string_setting, .. } in &reductions {
        let Some(slot) = values.typed.get(own).cloned() else { continue };
        let first = rule.parts.first().filter(|_| matches!(own, Carrier::Symbol(_)));
        let first_fits =
            first.is_some_and(|first| values.typed.get(&carrier(first)) == Some(&slot));
        let (needs_preset, string_needs_preset) =
            (setting.needs_preset(), string_setting.needs_preset());
        values
            .actions
            .insert(*span, ActionValues { slot, first_fits, needs_preset, string_needs_preset });
    }
    values.result = values.typed.get(&Carrier::Symbol(grammar.start())).cloned();
    values.named_characters = name_characters(grammar, values.typed.keys());
    // Every `Token` has these two names already.
    for name in draft.fragments.tokens.iter().filter(|it| matches!(&***it, "Char" | "literal")) {
        let mut new = name.clone();
        while grammar.names().any(|other| *other == Name::Identifier(new.clone())) {
            new.push('_');
        }
        values.renamed_tokens.insert(name.clone(), new);
    }
}

impl super::Values {
    /// What a token is called in the port, if not as in the C.
    pub fn new_name(&self, name: &Name) -> Option<String> {
        match name {
            Name::Character(character) => self.named_characters.get(character).cloned(),
            Name::Identifier(name) => self.renamed_tokens.get(name).cloned(),
            Name::String(_) => None,
        }
    }
}

fn reductions<'a>(draft: &mut Draft<'_>, grammar: &'a Grammar) -> Vec<Reduction<'a>> {
    let mut all = Vec::new();
    for rule in &grammar.rules {
        let mid_rules = rule.parts.iter().enumerate().filter_map(|(length, part)| match part {
            Part::Action { code, .. } => Some((*code, carrier(part), length)),
            Part::Symbol(_) => None,
        });
        let last = (
            rule.action.unwrap_or(rule.span),
            Carrier::Symbol(rule.head.clone()),
            rule.parts.len(),
        );
        for (span, own, length) in mid_rules.chain([last]) {
            let body =
                draft.split.fragment_at(Place { file: File::Grammar, span }).map(Body::Action);
            if let Some(body) = body.filter(|_| length > 0 && length == rule.parts.len()) {
                read_first_for_own(draft, body);
            }
            let statements = body.map_or(&[][..], |body| draft.statements(body));
            all.push(Reduction {
                span,
                body,
                rule,
                own,
                length,
                setting: own_value::setting(draft.program, statements, false),
                string_setting: own_value::setting(draft.program, statements, true),
            });
        }
    }
    all
}

/// A number in `$$` that is only read is `$1`, and the head may need no value.
fn read_first_for_own(draft: &mut Draft<'_>, body: Body) {
    let is_value = |found: &Expression| {
        matches!(
            found.kind,
            ExpressionKind::Word(Word::RuleValue { .. } | Word::SymbolValue { number: 1, .. })
        )
    };
    let may_change = |found: &&Expression| match &found.kind {
        ExpressionKind::Unary(Unary::AddressOf, _) => true,
        _ if is_own_value(found) => {
            !matches!(found.ty, Type::Integer(_) | Type::Float | Type::Double)
        }
        _ => walk::target(found).is_some_and(is_value),
    };
    if !draft.expressions(body).iter().any(may_change) {
        draft.change(body, |found| {
            if let ExpressionKind::Word(Word::RuleValue { tag }) = &mut found.kind {
                found.kind = ExpressionKind::Word(Word::SymbolValue { number: 1, tag: tag.take() });
            }
        });
    }
}

struct Uses<'a, 'b> {
    draft: &'a mut Draft<'b>,
    grammar: &'a Grammar,
    read: IndexSet<Carrier>,
    /// The reductions whose `$$` starts as `$1`, where that shows.
    presets: IndexSet<Span>,
}

impl Uses<'_, '_> {
    fn in_action(&mut self, reduction: &Reduction<'_>) {
        let words = reduction.body.into_iter().flat_map(|body| self.draft.expressions(body));
        let words = Vec::from_iter(words.filter_map(|found| match &found.kind {
            ExpressionKind::Word(word) => Some((word.clone(), found.place)),
            _ => None,
        }));
        for (word, place) in words {
            match word {
                Word::RuleValue { tag } => self.give_type(reduction.own.clone(), tag, place),
                Word::SymbolValue { number, tag } => {
                    for found in self.at(reduction.rule, number, &mut IndexSet::new()) {
                        self.note_read(found, tag.clone(), place);
                    }
                }
                _ => {}
            }
        }
    }

    fn in_preset(&mut self, reduction: &Reduction<'_>) {
        let Reduction { span, rule, own, setting, length, .. } = reduction;
        let first = rule.parts.first().filter(|_| *length == rule.parts.len());
        let Some((first, slot)) = first.zip(self.draft.plan.values.typed.get(own).cloned()) else {
            return;
        };
        // Members that an action leaves alone hold nothing of use, unless `$1` is the same kind of thing.
        let is_alike = matches!(first, Part::Symbol(Name::Identifier(_)))
            && self.grammar.tag_of(first) == self.grammar.tags.get(&rule.head).map(String::as_str);
        let is_passed_on = setting.can_end_unset || setting.sets_part && is_alike;
        if (setting.reads_unset || is_passed_on && self.read.contains(own))
            && self.presets.insert(*span)
        {
            self.note_read(carrier(first), slot, Place { file: File::Grammar, span: rule.span });
        }
    }

    /// All that `$number` can be. Below 1, it lies before the rule's head in some other rule.
    fn at(&self, rule: &Rule, number: i32, seen: &mut IndexSet<(Name, i32)>) -> Vec<Carrier> {
        if let Ok(index) = usize::try_from(number - 1) {
            return Vec::from_iter(rule.parts.get(index).map(carrier));
        }
        let mut found = Vec::new();
        if seen.insert((rule.head.clone(), number)) {
            for other in &self.grammar.rules {
                for (before, part) in other.parts.iter().enumerate() {
                    if matches!(part, Part::Symbol(name) if *name == rule.head) {
                        found.extend(self.at(other, before as i32 + number, seen));
                    }
                }
            }
        }
        found
    }

    fn note_read(&mut self, carrier: Carrier, slot: Slot, place: Place) {
        if carrier == Carrier::Symbol(Name::Identifier("error".into())) {
            let hint = "give the rule a value of its own, as in `{ $$ = 0; }`";
            return self.draft.refuse(place, "the value of `error` is used, and it has none", hint);
        }
        self.read.insert(carrier.clone());
        self.give_type(carrier, slot, place);
    }

    fn give_type(&mut self, carrier: Carrier, slot: Slot, place: Place) {
        let known = self.draft.plan.values.typed.entry(carrier.clone()).or_insert(slot.clone());
        let (Some(known), Some(slot)) = (known.clone(), slot) else { return };
        if known != slot {
            let name = match carrier {
                Carrier::Symbol(name) => format!("`{name}`"),
                Carrier::MidRule(_) => "a mid-rule action".to_owned(),
            };
            let reason =
                format!("the value of {name} is `<{known}>`, and is taken for `<{slot}>` here");
            self.draft.refuse(
                place,
                reason,
                "a symbol has one type: convert the value, as in `{ $$ = ...$1...; }`",
            );
        }
    }
}

/// A character token can carry only itself, so one with another value needs a name.
fn name_characters<'a>(
    grammar: &Grammar,
    typed: impl Iterator<Item = &'a Carrier>,
) -> IndexMap<char, String> {
    let taken =
        |name: &String| grammar.names().any(|other| *other == Name::Identifier(name.clone()));
    let mut names = IndexMap::new();
    for carrier in typed {
        let Carrier::Symbol(Name::Character(character)) = carrier else { continue };
        let mut name = ryacc::emit::spelled(&character.to_string());
        while taken(&name) || name.len() == 1 {
            name.insert_str(0, "CHAR_");
        }
        names.insert(*character, name);
    }
    names
}
