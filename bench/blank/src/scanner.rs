//! A scanner whose actions do nothing but `REJECT`, which shapes the automaton.

use rlex::spec::{self, Action};
use yy_common::diagnostic::Diagnostics;
use yy_common::source::Source;

pub fn blank(source: &Source, diagnostics: &mut Diagnostics) -> String {
    let spec = spec::parse(source, &Default::default(), diagnostics);
    let mut text = String::from("%option noyywrap\n");
    if spec.options.case_insensitive {
        text += "%option case-insensitive\n";
    }
    for condition in &spec.conditions[1..] {
        text += &format!("%x {}\n", condition.name);
    }
    for definition in &spec.definitions {
        let [name, pattern] = [definition.name, definition.pattern].map(|span| source.slice(span));
        text += &format!("{name} {pattern}\n");
    }
    text += "%%\n";
    for rule in spec.rules.iter().filter(|rule| !rule.is_eof) {
        let names: Vec<&str> =
            rule.conditions.iter().map(|id| &*spec.conditions[id.index()].name).collect();
        let list = if names.len() == spec.conditions.len() { "*".into() } else { names.join(",") };
        let action = match rule.action {
            Action::Code(code) if spec.uses_reject && source.slice(code).contains("REJECT") => {
                "{ REJECT; }"
            }
            _ => "{}",
        };
        text += &format!("<{list}>{} {action}\n", source.slice(rule.pattern));
    }
    text
}
