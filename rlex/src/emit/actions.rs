//! Lays out the scanning method, whose `match` holds the actions, and the helpers.

use std::collections::BTreeMap;

use yy_common::code::flow::Flow;
use yy_common::code::snippet::Snippet;
use yy_common::code::syntax;
use yy_common::diagnostic::{Diagnostic, Diagnostics};
use yy_common::module::Layout;
use yy_common::source::Span;

use super::arms::{self, Arm};
use super::words::{self, Place, Scope};
use super::{helpers, returns, slips, stand_ins};
use crate::matcher::Roles;
use crate::spec::{Action, RuleId};

/// Gives the rules that direct code can carry out without coming back to the `match`.
pub(super) fn lay_out(
    scope: &Scope<'_>,
    layout: &mut Layout<'_>,
    diagnostics: &mut Diagnostics,
) -> Roles {
    let spec = scope.spec;
    let nothing_at = |offset| Snippet::new(scope.source, Span::at(offset));
    spec.helpers.iter().for_each(|&code| helper(scope, code, layout, diagnostics));
    if let Some(code) = spec.before_action {
        before_action(scope, code, layout, diagnostics);
    }

    let signature = format!(
        "#[inline{}] fn yy_lex(&mut self, {}) -> yy_rt::Scanned<{}> {{",
        if scope.host.scans_twice { "(always)" } else { "" },
        parameter(scope),
        scope.state.token
    );
    layout.method(&signature, &nothing_at(spec.rules_marker.start), "");
    for &code in &spec.head_code {
        let (preparation, code) = action(scope, code, Place::NoMatch, diagnostics);
        let is_open = syntax::statements(&code, &stand_ins(&code))
            .is_ok_and(|parsed| syntax::lacks_semicolon(&parsed.tree));
        layout.method(&preparation, &code, if is_open { ";" } else { "" });
    }
    let head_end = spec.head_code.last().map_or(spec.rules_marker.end, |code| code.end);
    layout.method(&loop_head(scope), &nothing_at(head_end), "");

    let mut sharing: BTreeMap<RuleId, Vec<RuleId>> = BTreeMap::new();
    spec.rules
        .iter()
        .for_each(|rule| sharing.entry(spec.action_owner(rule.id)).or_default().push(rule.id));
    let mut roles = Roles { unmatched_is_error: !scope.usage.echoes_unmatched, ..Roles::default() };
    let mut arms = Vec::new();
    for (owner, rules) in sharing {
        let Some(Action::Code(code)) = spec.rule(owner).map(|rule| rule.action) else {
            roles.skipped.extend(rules);
            continue;
        };
        let is_eof = |rule: &RuleId| spec.rule(*rule).is_some_and(|rule| rule.is_eof);
        let place = if rules.iter().all(is_eof) { Place::NoMatch } else { Place::Rule };
        let (mut preparation, code) = action(scope, code, place, diagnostics);
        if place == Place::NoMatch && always_ends_alike(scope, &code) {
            preparation += "yy_scan.end_action_gave_nothing(); ";
        }
        let mut words = (0..code.tokens.len())
            .map(|index| code.text(index))
            .filter(|word| !"{}();".contains(word));
        match (words.next(), words.next()) {
            (None, _) => roles.skipped.extend(&rules),
            (Some("ECHO"), None) => roles.echoed.extend(&rules),
            _ => {}
        }
        arms.push(Arm { rules, preparation, code });
    }
    let last_end = arms.last().map_or(head_end, |arm| arm.code.span.end);
    arms::lay_out(&arms, layout);
    layout.method(&loop_tail(scope), &nothing_at(last_end), "");

    if scope.usage.echoes_unmatched {
        roles.echoed.insert(RuleId::DEFAULT);
    }
    if spec.before_action.is_some() || spec.options.debug {
        // Something sees every single match.
        roles.skipped.clear();
        roles.echoed.clear();
    }
    roles
}

/// An `<<EOF>>` action runs again after it has returned a token, to close one level of indentation
/// each time. One such as `return Token::End` would do so for ever, and so runs once.
fn always_ends_alike(scope: &Scope<'_>, code: &Snippet<'_>) -> bool {
    let words = || (0..code.tokens.len()).map(|index| code.text(index));
    let decides = |word| matches!(word, "if" | "match" | "while" | "for" | "let" | "?");
    !words().any(decides)
        && !words().skip_while(|&word| word != "return").any(|word| word == "self")
        && !scope.usage.helpers.are_called_in(code)
}

fn parameter(scope: &Scope<'_>) -> String {
    format!("yy_scan: &mut {}", scope.state.ty("impl yy_rt::Refill", "impl yy_rt::Sink"))
}

fn loop_head(scope: &Scope<'_>) -> String {
    let mut head = String::from("'yy_token: loop { ");
    if scope.usage.emits {
        head += "if let yy_rt::Some(yy_last) = yy_scan.emitted.pop_back() { return yy_last; } ";
    }
    head += "let yy_window = yy_scan.cursor.direct_window(yy_scan.buffer.bytes()); \
        #[allow(unused_mut)] let mut yy_rule = match yy_matcher::direct(yy_window, &mut yy_scan.cursor, yy_scan.conditions.current()) { \
        yy_rt::Some(yy_rule) => yy_rule, \
        yy_rt::None => match self.yy_scan_by_tables(yy_scan)? { \
        yy_rt::Some(yy_rule) => yy_rule, yy_rt::None => return yy_rt::Ok(yy_rt::None) } }; \
        'yy_rule: loop { ";
    if scope.spec.options.debug {
        head += "yy_scan.output.release(); yy_trace(yy_rule, yy_scan.conditions.current(), &yy_scan.buffer.bytes()[yy_scan.cursor.lexeme()]); ";
    }
    if let Some(code) = scope.spec.before_action {
        let leave = if scope.usage.helpers.may_leave(&Snippet::new(scope.source, code)) {
            scope.leave_if_asked(Place::Rule)
        } else {
            String::new()
        };
        head +=
            &format!("if !yy_is_end_rule(yy_rule) {{ self.yy_before_action(yy_scan)?; {leave} }} ");
    }
    head + "match yy_rule {"
}

fn loop_tail(scope: &Scope<'_>) -> String {
    let unmatched = match scope.usage.echoes_unmatched {
        true => words::echo(true),
        false => "return yy_rt::Err(yy_rt::Fault::unmatched())".to_owned(),
    };
    let has_end_rules = scope.spec.rules.iter().any(|rule| rule.is_eof);
    let end = if has_end_rules {
        "if yy_is_end_rule(yy_rule) { yy_scan.end_action_gave_nothing(); }"
    } else {
        ""
    };
    format!("0 => {unmatched}, _ => {{}} }} break; }} {end} }} }}")
}

fn read<'a>(scope: &Scope<'a>, span: Span, diagnostics: &mut Diagnostics) -> (Snippet<'a>, Flow) {
    let mut code = Snippet::new(scope.source, span);
    let parsed = syntax::statements(&code, &stand_ins(&code));
    let flow = parsed.map(|parsed| Flow::of(&parsed)).map_err(|fault| diagnostics.push(*fault));
    let flow = flow.unwrap_or_default();
    slips::in_closures(scope, &code, &flow, diagnostics);
    slips::in_bindings(&code, &flow, diagnostics);
    for &field in &flow.shorthands {
        let name = scope.source.slice(field);
        if words::VARIABLES.contains(&name) {
            code.wrap(field, format!("{name}: "), "");
        }
    }
    (code, flow)
}

fn action<'a>(
    scope: &Scope<'a>,
    span: Span,
    place: Place,
    diagnostics: &mut Diagnostics,
) -> (String, Snippet<'a>) {
    let (mut code, flow) = read(scope, span, diagnostics);
    slips::in_action(scope, &flow, diagnostics);
    returns::rewrite_returns(scope, &mut code, &flow, diagnostics);
    returns::rewrite_emitted(scope, &mut code, &flow, diagnostics);
    // As in C, both end the action.
    flow.jumps.iter().for_each(|&jump| code.replace(jump, "break 'yy_rule"));
    (words::rewrite(scope, &mut code, place, diagnostics), code)
}

fn helper(scope: &Scope<'_>, span: Span, layout: &mut Layout<'_>, diagnostics: &mut Diagnostics) {
    let (mut code, flow) = read(scope, span, diagnostics);
    let find =
        |from: usize, text| (from..code.tokens.len()).find(|&index| code.text(index) == text);
    let receiver = find(0, "self");
    let open = receiver.and_then(|receiver| (0..receiver).rfind(|&index| code.text(index) == "("));
    let parameters = open.and_then(|open| code.brackets(open));
    let body = parameters.and_then(|parameters| find(parameters.close, "{"));
    let (Some(parameters), Some(body)) = (parameters, body.filter(|_| find(0, "{") > receiver))
    else {
        let fault = Diagnostic::error(
            Span::at(code.span.start),
            "a `%helper` is a method, and takes `self`",
        );
        return diagnostics.push(fault.help("write `%helper fn name(&mut self) { ... }`"));
    };
    returns::rewrite_emitted(scope, &mut code, &flow, diagnostics);
    for failure in helpers::failures(&code) {
        code.wrap(failure, "(match (", ") { yy_rt::Ok(yy_value) => yy_value, yy_rt::Err(yy_error) => return yy_scan.cursor.leave_with(yy_error) })");
        code.replace(Span::new(failure.end - 1, failure.end), "");
    }
    let outer_type = (parameters.close..body).take_while(|&index| code.text(index) != "<").last();
    let returns_result = outer_type.is_some_and(|name| code.text(name).ends_with("Result"));
    let preparation =
        words::rewrite(scope, &mut code, Place::Helper { returns_result }, diagnostics);
    code.append_argument(parameters, &format!("#[allow(unused_variables)] {}", parameter(scope)));
    code.replace_token(body, format!("{{ {preparation}"));
    layout.method("", &code, "");
}

fn before_action(
    scope: &Scope<'_>,
    span: Span,
    layout: &mut Layout<'_>,
    diagnostics: &mut Diagnostics,
) {
    let (mut code, flow) = read(scope, span, diagnostics);
    for found in &flow.returns {
        let fault = Diagnostic::error(found.keyword, "`%before-action` cannot `return`");
        diagnostics
            .push(fault.help("use `yyemit(token)` to hand over a token before the action's own"));
    }
    for &jump in &flow.jumps {
        let fault = Diagnostic::error(jump, "`%before-action` cannot skip the action");
        diagnostics.push(fault.help("put the rest of this code in an `else`, or use `REJECT`"));
    }
    returns::rewrite_emitted(scope, &mut code, &flow, diagnostics);
    let preparation = words::rewrite(scope, &mut code, Place::BeforeAction, diagnostics);
    let head = format!(
        "#[inline] fn yy_before_action(&mut self, #[allow(unused_variables)] {}) -> yy_rt::Result<(), yy_rt::Fault> {{ {preparation}",
        parameter(scope)
    );
    layout.method(&head, &code, "; yy_rt::Ok(()) }");
}
