//! The warnings that `-W` can name.

use yy_common::warnings::{self, Catalogue, Shown};

pub type Warnings = warnings::Warnings<Categories>;

#[derive(Clone, Copy, Debug, Default)]
pub struct Categories;

impl Catalogue for Categories {
    const CATEGORIES: &[(&str, Shown)] = &[
        ("conflicts-sr", Shown::ByDefault),
        ("conflicts-rr", Shown::ByDefault),
        ("conflicts-ll", Shown::ByDefault),
        ("deprecated", Shown::ByDefault),
        ("other", Shown::ByDefault),
        ("cyclic", Shown::ByDefault),
        ("never-returned", Shown::ByDefault),
        ("unused-token", Shown::ByDefault),
        ("precedence", Shown::WithAll),
        ("empty-rule", Shown::WithAll),
        ("midrule-values", Shown::WithAll),
        ("counterexamples", Shown::ByName),
        ("dangling-alias", Shown::ByName),
        ("yacc", Shown::ByName),
    ];
    const ALIASES: &[(&str, &str)] = &[("cex", "counterexamples")];
}
