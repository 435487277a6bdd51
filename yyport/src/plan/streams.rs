//! `yyin` and `yyout`, which are variables if the program sets them and standard streams if not.

use super::bodies::drives;
use super::build::{At, stream_type, text_type};
use super::codes::literal;
use super::draft::{Body, Draft};
use super::walk::{self, callee, classic, is_word, without_casts};
use crate::c::libc::Libc;
use crate::c::tree::{
    Callee, Classic, Expression, ExpressionKind, StatementKind, Storage, VariableId, Word,
};
use crate::c::types::Type;

const ANY_CHARACTER: &str = "<*>.|\\n";

pub(super) fn settle(draft: &mut Draft<'_>) {
    let wrap = draft.plan.roles.wrap.map(Body::Function);
    for body in draft.bodies() {
        draft.change(body, |call| set_input_to_restart(call, Some(body) == wrap));
    }
    let settings = draft.find(|found| walk::target(found).is_some_and(|it| is_word(it, &Word::In)));
    let (driven, wrapping) = (draft.driven(), draft.reached_from(wrap));
    for &(body, place) in &settings {
        if driven.contains(&body) && !wrapping.contains(&body) {
            let hint = "`yypush_input(reader)` in a scanner's action reads another file next";
            draft.refuse(place, "`yyin` is set during a scan", hint);
        }
    }
    let strings = draft.find(|call| classic(call) == Some(Classic::ScanString));
    draft.plan.scans_strings = !strings.is_empty();
    let gives_more = |value: &&Expression| literal(draft.program, value).is_none_or(|it| it == 0);
    let wraps = draft.returns(|body| Some(body) == wrap).iter().any(gives_more);
    let is_set_late =
        !is_set_before_scanning(draft, settings.len()) || wraps && !settings.is_empty();
    draft.plan.renews_input = is_set_late || rereads(draft);
    if let (true, Some(&(_, place))) = (draft.plan.renews_input, strings.first()) {
        let hint = "call `lexer.restart(reader)` for each string and each file";
        draft.refuse(place, "the scanner reads both strings and files", hint);
    }
    let main = draft.plan.roles.main.map(Body::Function);
    let is_field = wraps
        || draft.plan.renews_input
            && draft.find(drives).iter().any(|(body, _)| Some(*body) != main);
    draft.plan.input = replace(draft, Word::In, "yyin", Word::Stdin, is_field);

    let is_output =
        |found: &Expression| walk::target(found).is_some_and(|it| is_word(it, &Word::Out));
    let is_reopened = |call: &Expression| {
        callee(call) == Some(&Callee::Library(Libc::freopen))
            && walk::operands(call)
                .last()
                .is_some_and(|it| is_word(without_casts(it), &Word::Stdout))
    };
    let is_redirected = !draft.find(|found| is_output(found) || is_reopened(found)).is_empty();
    if let Some(scanner) = draft.split.scanner.as_ref().filter(|it| it.has_unmatched_input()) {
        let at = At(draft.nowhere());
        let action = match scanner.spec().options.default_rule {
            Some(false) => vec![
                at.classic(Classic::Error, vec![at.string("flex scanner jammed")]),
                at.call(Callee::Library(Libc::exit), vec![at.integer(2)], Type::Void),
            ],
            _ if is_redirected => vec![at.classic(Classic::Echo, Vec::new())],
            _ => Vec::new(),
        };
        if !action.is_empty() {
            let id = draft.add_action(action.into_iter().map(|call| at.effect(call)).collect());
            draft.plan.added.rules.push((ANY_CHARACTER, id));
        }
    }
    if is_redirected {
        draft.change_all(print_for_echo);
    }
    replace(draft, Word::Out, "yyout", Word::Stdout, false);
}

/// `ECHO` becomes `fprintf(yyout, "%s", yytext)`.
pub(super) fn print_for_echo(call: &mut Expression) {
    if classic(call) == Some(Classic::Echo) {
        let at = At(call.place);
        let arguments = vec![
            at.word(Word::Out, stream_type()),
            at.string("%s"),
            at.word(Word::Text, text_type()),
        ];
        *call = at.call(Callee::Library(Libc::fprintf), arguments, Type::INT);
    }
}

/// `yyrestart(file)` sets `yyin`, which in `yywrap` is all that it does.
fn set_input_to_restart(call: &mut Expression, is_in_wrap: bool) {
    let at = At(call.place);
    let ExpressionKind::Call { callee: Callee::Classic(Classic::Restart), arguments } =
        &mut call.kind
    else {
        return;
    };
    let Some(file) = arguments.first_mut() else { return };
    let input = at.word(Word::In, stream_type());
    let file = std::mem::replace(file, input.clone());
    *call = match (is_word(without_casts(&file), &Word::In), is_in_wrap) {
        (true, true) => at.integer(0),
        (true, false) => return,
        (false, true) => at.assign(input, file),
        (false, false) => at.comma(at.assign(input, file), call.clone()),
    };
}

/// Whether `main` has set `yyin` for the last time before it comes to need the scanner.
fn is_set_before_scanning(draft: &Draft<'_>, settings: usize) -> bool {
    let Some(main) = draft.plan.roles.main else { return settings == 0 };
    let is_field = |id: VariableId| {
        matches!(
            draft.program.variables[id.index()].storage,
            Storage::Global | Storage::StaticLocal
        )
    };
    let needs_scanner = |found: &Expression| match &found.kind {
        ExpressionKind::Variable(id) => is_field(*id),
        ExpressionKind::Word(word) => {
            !matches!(word, Word::In | Word::Stdin | Word::Stdout | Word::Stderr)
        }
        ExpressionKind::Call { callee: Callee::Library(function), .. } => function.allocates(),
        _ => callee(found).is_some(),
    };
    let statements = draft.statements(Body::Function(main)).iter();
    let early = statements
        .map(|statement| walk::expressions(draft.program, std::slice::from_ref(statement)))
        .take_while(|nodes| !nodes.iter().any(|found| needs_scanner(found)));
    let is_setting =
        |found: &&Expression| walk::target(found).is_some_and(|it| is_word(it, &Word::In));
    let is_elsewhere = |(body, _): &(Body, _)| *body != Body::Function(main);
    settings == 0
        || early.flatten().filter(is_setting).count() == settings
            && !draft.find(|found| is_word(found, &Word::In)).iter().any(is_elsewhere)
}

/// Whether a further scan may find something to do at what was the end of the input.
fn rereads(draft: &Draft<'_>) -> bool {
    let moves = |call: &Expression| {
        matches!(callee(call), Some(Callee::Library(Libc::rewind | Libc::fseek | Libc::freopen)))
    };
    let has_end_rule =
        draft.split.scanner.iter().flat_map(|it| &it.spec().rules).any(|rule| rule.is_eof);
    let is_repeated =
        |body| walk::repeated(draft.program, draft.statements(body)).into_iter().any(drives);
    let scans_again = match draft.find(drives)[..] {
        [(body, _)] => draft.plan.roles.main.map(Body::Function) != Some(body) || is_repeated(body),
        _ => true,
    };
    let ends_again = has_end_rule && !draft.plan.returns_numbers && !draft.plan.scans_strings;
    scans_again && (ends_again || !draft.find(moves).is_empty())
}

/// Gives the variable, if the program sets the stream. It is `main`'s own where nothing else names it.
fn replace(
    draft: &mut Draft<'_>,
    word: Word,
    name: &str,
    standard: Word,
    is_field: bool,
) -> Option<VariableId> {
    let is_set =
        !draft.find(|found| walk::target(found).is_some_and(|it| is_word(it, &word))).is_empty();
    let users = draft.find(|found| is_word(found, &word));
    let main = draft.plan.roles.main.map(Body::Function);
    let owner = main.filter(|&main| !is_field && users.iter().all(|(body, _)| *body == main));
    let storage = if owner.is_some() { Storage::Local } else { Storage::Global };
    let variable = is_set.then(|| draft.add_variable(name, stream_type(), storage, None));
    if let Some((main, id)) = owner.zip(variable) {
        draft.prepend(
            main,
            vec![At(draft.nowhere()).statement(StatementKind::Declaration(vec![id]))],
        );
    }
    draft.change_all(|found| {
        if is_word(found, &word) {
            found.kind =
                variable.map_or(ExpressionKind::Word(standard.clone()), ExpressionKind::Variable);
        }
    });
    variable
}
