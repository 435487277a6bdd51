//! The C in a `.l` file.

use rlex::spec::{self, Action, Overrides, Spec};
use yy_common::files::Input;

use super::add_in_file_order;
use crate::fragment::{File, FragmentKind, Fragments};

#[derive(Clone, Debug)]
pub struct Scanner {
    pub spec: Spec,
}

impl Scanner {
    pub(super) fn read(input: &mut Input, fragments: &mut Fragments) -> Self {
        let spec = spec::parse(&input.source, &Overrides::default(), &mut input.diagnostics);
        let items = spec.top.iter().chain(&spec.prologue).chain(&spec.epilogue);
        let mut found: Vec<_> = items.map(|&span| (span, FragmentKind::Items)).collect();
        found.extend(spec.head_code.iter().map(|&span| (span, FragmentKind::ScannerEntry)));
        found.extend(spec.rules.iter().filter_map(|rule| match rule.action {
            Action::Code(span) => Some((span, FragmentKind::ScannerAction)),
            Action::None | Action::SameAsNext => None,
        }));
        add_in_file_order(fragments, File::Scanner, found);
        fragments.conditions = spec.conditions.iter().map(|found| found.name.clone()).collect();
        Self { spec }
    }
}
