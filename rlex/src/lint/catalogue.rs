//! The warnings that `-W` can name.

use yy_common::warnings::{self, Catalogue, Shown};

pub type Warnings = warnings::Warnings<Categories>;

#[derive(Clone, Copy, Debug, Default)]
pub struct Categories;

impl Catalogue for Categories {
    const CATEGORIES: &[(&str, Shown)] = &[
        ("never-matches", Shown::ByDefault),
        ("empty-match", Shown::ByDefault),
        ("default-rule", Shown::ByDefault),
        ("regex-habit", Shown::ByDefault),
        ("unused-definition", Shown::ByDefault),
        ("unused-condition", Shown::ByDefault),
        ("other", Shown::ByDefault),
    ];
}
