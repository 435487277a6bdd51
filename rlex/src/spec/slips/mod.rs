//! Mends a scanner that was pasted from a slide or a PDF.

mod pattern;

use std::collections::HashSet;

use yy_common::diagnostic::Diagnostics;
use yy_common::files::Input;
use yy_common::slips::{self, Evidence, InCode, Slip};
use yy_common::source::{Source, Span};

use super::{Overrides, Spec, declarations, parse};
use pattern::{Certainty, Suspect};

const CATEGORY: &str = "regex-habit";

/// Comes before [`parse`]. It adds a remark on what it changes, and on what it doubts and leaves.
pub fn mend(input: &mut Input, overrides: &Overrides) {
    slips::mend_layout(input);
    slips::mend_indentation(input);
    slips::mend(input, parted_directives(&input.source));
    if input.source.text().is_ascii() {
        return;
    }
    slips::mend(input, spaces_as_patterns(&input.source));
    let read = |source: &Source| parse(source, overrides, &mut Diagnostics::new());

    // Patterns come first, since one that is cut short or runs on hides where the code begins.
    let mut spec = read(&input.source);
    let sure = suspects(&input.source, &spec).filter(|it| it.certainty == Certainty::Sure);
    let sure: Vec<_> = sure.map(|suspect| suspect.character).collect();
    let mut evidence = Evidence::default();
    evidence.add(&sure);
    if !sure.is_empty() {
        slips::mend(
            input,
            sure.into_iter().map(|it| Slip::changing_meaning(it, CATEGORY)).collect(),
        );
        spec = read(&input.source);
    }

    let (text, mut in_code) = (input.source.text(), InCode::default());
    between_patterns(text, &spec).for_each(|code| in_code.search(text, code));
    evidence.add(&in_code.invalid);
    let mut found: Vec<_> = in_code.invalid.into_iter().map(Slip::of).collect();
    let mut changed: Vec<_> =
        in_code.quoted.into_iter().filter(|one| evidence.is_against_quoted(one, text)).collect();
    let typed_quotes =
        ["\"", "'"].map(|quote| input.source.as_typed().text().contains(quote).then_some(quote));
    let mut doubted = Vec::new();
    for Suspect { character, certainty } in suspects(&input.source, &spec) {
        let is_doubtful = certainty == Certainty::Doubtful;
        // Whoever types `"` too means `“`.
        let is_like_others = (evidence.has_same(&character) || evidence.is_typeset())
            && !typed_quotes.contains(&Some(&character.plain));
        if certainty == Certainty::Sure || is_like_others && certainty != Certainty::Chosen {
            changed.push(character);
        } else if is_doubtful && spec.options.warn {
            doubted.push(character);
        }
    }
    found.extend(changed.into_iter().map(|one| Slip::changing_meaning(one, CATEGORY)));
    slips::doubt(input, doubted, CATEGORY);
    slips::mend(input, found);
}

/// For `explain --regex`, whose notation is the blackboard's: there a bare `∗` is always the star.
#[cfg(feature = "cli")]
pub(crate) fn mend_lone_pattern(input: &mut Input) {
    let whole = |input: &Input| Span::new(0, input.source.text().len() - 1);
    let bare = pattern::bare_look_alikes(input.source.text(), whole(input));
    slips::mend(input, bare.into_iter().map(Slip::of).collect());
    let found = pattern::suspects(input.source.text(), whole(input), &HashSet::new());
    let sure = found.into_iter().filter(|suspect| suspect.certainty == Certainty::Sure);
    slips::mend(input, sure.map(|it| Slip::changing_meaning(it.character, CATEGORY)).collect());
}

/// `% option`, in the first section and outside its code.
fn parted_directives(source: &Source) -> Vec<Slip> {
    let (mut found, mut in_code) = (Vec::new(), false);
    for span in (1..).map_while(|line| source.line_span(line)).map(|line| source.trim(line)) {
        let line = source.slice(span);
        if line.starts_with("%%") {
            break;
        }
        in_code = (in_code || line.starts_with("%{")) && !line.contains("%}");
        let Some(rest) = line.strip_prefix('%').filter(|_| !in_code) else { continue };
        let blanks = rest.len() - rest.trim_start().len();
        if blanks > 0 && rest.split_whitespace().next().is_some_and(declarations::is_directive) {
            found.push(slips::after_percent(Span::new(span.start + 1, span.start + 1 + blanks)));
        }
    }
    found
}

/// Quotes a space beyond ASCII that is a rule's pattern, which the reader would take for indentation.
fn spaces_as_patterns(source: &Source) -> Vec<Slip> {
    let is_marker = |line: &Span| source.slice(*line).trim_start().starts_with("%%");
    let lines = (1..).map_while(|line| source.line_span(line));
    let rules =
        lines.skip_while(|line| !is_marker(line)).skip(1).take_while(|line| !is_marker(line));
    let quote = |line: Span| {
        let text = source.slice(line);
        let space = text.chars().next().filter(|c| c.is_whitespace() && !c.is_ascii())?;
        let after = &text[space.len_utf8()..];
        let action = after.strip_prefix('+').unwrap_or(after).strip_prefix([' ', '\t'])?.trim();
        // A web page indents with no-break spaces, even a block that stands below its pattern.
        let is_rule = after.starts_with('+')
            || action == ";"
            || space == '\u{3000}' && action.starts_with('{') && action.ends_with('}');
        let span = Span::new(line.start, line.start + space.len_utf8());
        (is_rule && !action.is_empty()).then(|| Slip::unremarked(span, &format!("\"{space}\"")))
    };
    rules.filter_map(quote).collect()
}

/// In file order.
fn patterns(spec: &Spec) -> impl Iterator<Item = Span> {
    let definitions = spec.definitions.iter().map(|definition| definition.pattern);
    definitions.chain(spec.rules.iter().map(|rule| rule.pattern))
}

fn suspects(source: &Source, spec: &Spec) -> impl Iterator<Item = Suspect> {
    let spelt: HashSet<&str> = patterns(spec).map(|pattern| source.slice(pattern)).collect();
    patterns(spec).flat_map(move |pattern| pattern::suspects(source.text(), pattern, &spelt))
}

/// Declarations are searched as code is: neither has a use for a look-alike outside quotes.
fn between_patterns(text: &str, spec: &Spec) -> impl Iterator<Item = Span> {
    let ends = patterns(spec).chain([Span::at(text.len())]);
    ends.scan(0, |start, next| Some(Span::new(std::mem::replace(start, next.end), next.start)))
}
