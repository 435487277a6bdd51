//! `D = [0-9]`: a definition written as other notations write one.

use yy_common::diagnostic::Diagnostic;
use yy_common::source::Source;

use crate::spec::Spec;

/// Names the cause, if `fault` is about the blank after such a sign. To remove that blank, as for
/// any other, would leave a pattern that silently matches the sign.
pub(super) fn explain(source: &Source, spec: &Spec, fault: &Diagnostic) -> Option<Diagnostic> {
    let blank = fault.primary.span.start;
    let index = spec.definitions.partition_point(|definition| definition.pattern.end <= blank);
    let definition = spec.definitions.get(index)?;
    let (sign, pattern) = definition.after_sign(source)?;
    let has_blank = sign.end == blank && pattern.start > blank;
    let (name, written) = (source.slice(definition.name), source.slice(sign));
    has_blank.then(|| {
        Diagnostic::error(sign, format!("a definition has no `{written}`"))
            .help(format!("write `{name} {}`", source.slice(pattern)))
    })
}
