//! Who calls whom, and so which functions are helpers of the scanner and which drive it.

use indexmap::IndexSet;

use super::draft::{Body, Draft};
use super::walk::{self, callee, classic};
use crate::c::tree::{Callee, Classic, Expression, ExpressionKind, FunctionId, Word};

/// The methods of `Lexer`, `Parser` and `Iterator` that a lab's function may be named after.
const TAKEN: &str = "new default from_reader run next spanned text span line column condition begin \
    output restart set_reader parse count filter map find scan sum max min last take skip find_map \
    any all position product inspect collect";

impl Draft<'_> {
    fn callees(&self, body: Body) -> Vec<Body> {
        let called = |call: &Expression| match callee(call)? {
            Callee::Function(id) => Some(Body::Function(*id)),
            _ => None,
        };
        self.expressions(body).into_iter().filter_map(called).collect()
    }

    /// These bodies, and all that they call.
    pub fn reached_from(&self, roots: impl IntoIterator<Item = Body>) -> IndexSet<Body> {
        let mut reached = IndexSet::from_iter(roots);
        let mut next = 0;
        while let Some(&body) = reached.get_index(next) {
            reached.extend(self.callees(body));
            next += 1;
        }
        reached
    }

    /// The bodies that have such an expression, or call one that has.
    pub fn reaching(&self, test: impl Fn(&Expression) -> bool) -> IndexSet<Body> {
        let mut found: IndexSet<Body> = self.find(test).into_iter().map(|(body, _)| body).collect();
        let calls: Vec<_> =
            self.bodies().into_iter().map(|body| (body, self.callees(body))).collect();
        loop {
            let before = found.len();
            for (body, callees) in &calls {
                if callees.iter().any(|callee| found.contains(callee)) {
                    found.insert(*body);
                }
            }
            if found.len() == before {
                return found;
            }
        }
    }

    /// The functions that the generated code calls.
    fn hooks(&self) -> impl Iterator<Item = Body> {
        let roles = &self.plan.roles;
        [roles.wrap, roles.error, roles.lex].into_iter().flatten().map(Body::Function)
    }

    /// What may run where the scanner's words are not known.
    pub fn outside_scanner(&self) -> IndexSet<Body> {
        let actions = self.bodies().into_iter().filter(|&body| self.is_grammar_action(body));
        let main = self.plan.roles.main.map(Body::Function);
        self.reached_from(actions.chain(self.hooks()).chain(main))
    }

    /// What runs in the course of a scan or a parse.
    pub fn driven(&self) -> IndexSet<Body> {
        let actions = self.bodies().into_iter().filter(|body| matches!(body, Body::Action(_)));
        self.reached_from(actions.chain(self.hooks()))
    }
}

pub fn drives(expression: &Expression) -> bool {
    use Classic::{Lex, Parse, Restart, ScanString};
    matches!(classic(expression), Some(Lex | Parse | Restart | ScanString))
}

fn is_scanner_word(expression: &Expression) -> bool {
    use Classic::*;
    matches!(
        expression.kind,
        ExpressionKind::Word(Word::Text | Word::Length | Word::LineNumber | Word::CurrentCondition)
    ) || matches!(
        classic(expression),
        Some(Echo | Begin | Less | More | Unput | Input | PushState | PopState | TopState)
    )
}

pub(super) fn assign_roles(draft: &mut Draft<'_>) {
    let (driven, outside) = (draft.driven(), draft.outside_scanner());
    let main = draft.plan.roles.main.map(Body::Function);
    let is_begin = |found: &Expression| classic(found) == Some(Classic::Begin);
    for (body, place) in draft.find(drives) {
        if driven.contains(&body) {
            let hint = "end this scan or parse, and begin the next from a loop in `main`; \
                        `yypush_input(reader)` in a scanner's action reads another file";
            draft.refuse(
                place,
                "this runs during a scan or a parse, which cannot begin another",
                hint,
            );
        }
    }
    let calls_main = |call: &Expression| matches!(callee(call), Some(Callee::Function(id)) if Some(Body::Function(*id)) == main);
    for (_, place) in draft.find(calls_main) {
        draft.refuse(place, "`main` is called again", "put a `loop` around the body of `main`");
    }
    let begins = draft.find(is_begin);
    for (body, place) in draft.find(is_scanner_word) {
        let steers = draft.is_grammar_action(body) || !driven.contains(&body);
        let is_known = !outside.contains(&body) || steers && begins.contains(&(body, place));
        if !is_known || !draft.plan.has_scanner {
            let hint =
                "do this in an action of the scanner, or in a `%helper` that only those call";
            draft.refuse(
                place,
                "only the scanner can do this, and this code runs outside it",
                hint,
            );
        }
    }

    let functions =
        |bodies: IndexSet<Body>, test: &dyn Fn(&Body) -> bool| -> IndexSet<FunctionId> {
            let function = |body| if let Body::Function(id) = body { Some(id) } else { None };
            bodies.into_iter().filter(test).filter_map(function).collect()
        };
    let mut drivers = functions(draft.reaching(drives), &|body| !driven.contains(body));
    let steering = draft.reaching(is_begin);
    drivers.extend(functions(steering, &|body| outside.contains(body) && !driven.contains(body)));
    drivers.retain(|&id| Some(id) != draft.plan.roles.main);
    let mut helpers = functions(draft.reaching(is_scanner_word), &|body| !outside.contains(body));
    helpers.retain(|id| draft.plan.has_scanner && !drivers.contains(id));
    for id in &drivers {
        let name = &draft.program.functions[id.index()].name;
        if TAKEN.split_whitespace().any(|taken| taken == name) || name.starts_with("parse_") {
            draft.program.functions[id.index()].name = draft.free_name(&format!("do_{name}"));
        }
    }
    let is_one_parse = match draft.find(drives)[..] {
        [(body, place)] if Some(body) == main => {
            let is_here = |found: &&Expression| found.place == place && drives(found);
            let call = draft.expressions(body).into_iter().find(is_here);
            call.and_then(classic) == Some(Classic::Parse)
                && !walk::repeated(draft.program, draft.statements(body)).iter().any(is_here)
                && begins.iter().all(|(body, _)| driven.contains(body))
        }
        _ => false,
    };
    draft.plan.drives_parser = is_one_parse || !draft.plan.has_scanner;
    (draft.plan.roles.drivers, draft.plan.roles.helpers) = (drivers, helpers);
}
