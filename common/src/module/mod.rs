//! The parts of a generated module that scanners and parsers have alike.

mod array;
mod fields;
pub mod items;
mod layout;
mod lifetimes;
mod names;

pub use array::static_array;
pub use fields::Fields;
pub(crate) use layout::BareImpl;
pub use layout::Layout;
pub use lifetimes::{Lifetimes, TypeName};
pub use names::rust_name;
pub use yy_template::Template;

use crate::generated::Target;

/// For items that are all ours. Nobody can mend a lint in them. `warnings` covers those of later
/// compilers; the rest are lints that are errors by default, or that a crate may deny by name.
pub const ALLOW_ALL: &str = "#[allow(warnings, unused, nonstandard_style, private_interfaces, private_bounds, \
    bindings_with_variant_name, missing_docs, missing_debug_implementations, missing_copy_implementations, \
    unreachable_pub, unnameable_types, unused_qualifications, unused_results, unused_lifetimes, single_use_lifetimes, variant_size_differences, \
    clippy::all, clippy::pedantic, clippy::nursery, clippy::restriction)]";

/// For functions that hold actions: only the lints that our rewriting can set off.
pub const ALLOW_IN_ACTIONS: &str = "#[allow(unreachable_code, unused_labels, unused_parens, \
    unused_braces, redundant_semicolons, dead_code, unused_qualifications, unused_lifetimes, \
    single_use_lifetimes, clippy::style, clippy::complexity, \
    clippy::pedantic, clippy::nursery, clippy::never_loop, clippy::possible_missing_else, \
    clippy::suspicious_else_formatting, unknown_lints)]";

/// Rust text with gaps. The derive of this name says what a template may hold.
pub trait Template {
    fn render(&self) -> String;
}

pub fn render(template: &impl Template) -> String {
    template.render() + "\n"
}

#[derive(Template)]
#[template(path = "runtime.rs.jinja")]
struct RuntimeTemplate<'a> {
    bundled: Option<String>,
    public_types: &'a str,
}

/// Brings the runtime into scope as `yy_rt`, and exports `public_types` from it.
pub fn runtime_items(target: Target, has_main: bool, public_types: &str) -> String {
    let source = if has_main { runtime_of_program } else { yy_runtime::bundle::source };
    render(&RuntimeTemplate { bundled: target.standalone.then(source), public_types })
}

/// The runtime's source for a whole program, which unlike a library may decide how the process ends.
pub fn runtime_of_program() -> String {
    yy_runtime::bundle::source() + include_str!("failed_printing.rs.in")
}
