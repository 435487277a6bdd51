//! From an analysed grammar to Rust.
//!
//! Each action becomes a method of `Fields` on its own line, which takes the values of its symbols
//! and gives the rule's. Glue after the user's code moves those values from and to the stacks.

mod action;
mod check;
mod descent;
mod fallback;
mod glue;
mod inlined;
mod instances;
mod parser;
mod push;
mod references;
mod scope;
mod shared_glue;
mod slips;
mod starts;
mod tokens;
mod types;
mod user_code;
mod words;

pub use descent::names::spelled;
pub use types::is_known_to_copy;
use yy_common::code::foreign::written_in_c;
use yy_common::diagnostic::{Diagnostic, Diagnostics};
use yy_common::generated::{Companion, Generated, Target};
use yy_common::module;
use yy_common::source::Source;

use crate::analysis::Analysis;
use crate::spec::{Method, Spec};
pub use check::check;
use starts::Starts;
pub use user_code::ScannerInput;
use user_code::{UserCode, item_code};

/// The runtime's types that every parser's module exports.
const EXPORTED: &str =
    "ParseError, ParseErrorKind, ParseErrors, Repair, ScanError, ScanErrorKind, Span, TokenItem";

/// Gives nothing if there is an error in either file, from this stage or an earlier one.
pub fn generate(
    source: &Source,
    analysis: &Analysis,
    mut scanner: Option<ScannerInput<'_>>,
    target: Target,
    diagnostics: &mut Diagnostics,
) -> Option<Generated> {
    let Analysis { spec, grammar, .. } = analysis;
    if spec.options.method == Method::Ll1 {
        descent::refuse(grammar, spec.options.expect, diagnostics);
    }
    refuse_c(source, analysis, scanner.as_mut(), diagnostics)?;
    diagnostics.extend(spec.refusals.iter().cloned());

    let UserCode {
        layout,
        fields,
        items,
        types,
        tokens,
        actions,
        fallbacks,
        lends_input,
        scanner_code,
    } = UserCode::lay_out(source, analysis, scanner.as_mut(), diagnostics);
    let wants_main = target.supply_main && !items.has_main;
    let can_supply_main = scanner.is_some() && !fields.has_parameters();
    if wants_main && !can_supply_main {
        diagnostics.push(no_main(spec, scanner.is_some()));
    }
    if diagnostics.has_errors()
        || scanner.as_ref().is_some_and(|scanner| scanner.diagnostics.has_errors())
    {
        return None;
    }

    let starts = Starts::new(grammar.before_inlining(), &types);
    let parts = parser::Parts {
        source,
        analysis,
        fields: &fields,
        items: &items,
        types: &types,
        fallbacks: &fallbacks,
        starts: &starts,
        tokens: &tokens,
        actions: &actions,
        scanner: scanner_code.as_ref().map(|code| &code.state),
        lends_input,
        prints: source.text().contains("print!"),
        supplies_main: wants_main && can_supply_main,
    };
    let mut main = layout.finish("ryacc", &fields.known, &fields.ty()) + &module::render(&fields);
    main += &(module::render(&tokens) + &parser::items(&parts));
    main += &module::render(&starts);
    let mut exported = EXPORTED.to_owned() + items.lacking_exports();
    if scanner.is_some() {
        exported += ", NoReader, StandardOutput";
    }
    if spec.options.push {
        main += &push::items(&parts);
        exported += push::EXPORTED;
    }
    let mut companions = Vec::new();
    match scanner.zip(scanner_code) {
        Some((_, code)) if target.standalone => main += &code.text,
        Some((scanner, code)) => {
            let name = format!("{}.rs", scanner.source.file_name());
            main += &format!("include!({name:?});\n");
            companions.push(Companion { name, text: code.text });
        }
        None => {}
    }
    main += &module::runtime_items(target, items.has_main || wants_main, &exported);
    Some(Generated { main, companions })
}

/// A pair of files in C gets one message.
fn refuse_c(
    source: &Source,
    analysis: &Analysis,
    scanner: Option<&mut ScannerInput<'_>>,
    diagnostics: &mut Diagnostics,
) -> Option<()> {
    let actions = analysis.written.rules.iter().filter_map(|rule| rule.action);
    let beside = scanner.as_ref().map(|scanner| scanner.source);
    if let Some(fault) = written_in_c(source, item_code(&analysis.spec).chain(actions), beside) {
        diagnostics.push(fault);
        return None;
    }
    let Some(scanner) = scanner else { return Some(()) };
    let Some(fault) = rlex::emit::code_in_c(scanner.source, &scanner.analysis.spec, Some(source))
    else {
        return Some(());
    };
    scanner.diagnostics.push(fault);
    None
}

fn no_main(spec: &Spec, has_scanner: bool) -> Diagnostic {
    let (reason, help) = match has_scanner {
        true => ("its `%parse-param`s need values", "write `fn main()` after the second `%%`"),
        false => (
            "it has no scanner to read input with",
            "add `%scanner \"file.l\"`, or write `fn main()` after the second `%%`",
        ),
    };
    Diagnostic::error(spec.separator, format!("this grammar has no `main`, and {reason}"))
        .help(help)
}
