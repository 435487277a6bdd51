//! Compiles many scanners as the modules of one program, with warnings denied.

use yy_tests::{Finish, Module, Scratch, check_modules};

/// A scanner's name, its text, and statements that check it from inside its module.
pub type Case<'a> = (&'a str, &'a str, &'a str);

pub fn check(cases: &[Case<'_>]) {
    let scratch = Scratch::new();
    let mut modules = Vec::new();
    for (name, scanner, checks) in cases {
        let (spec, module) = (format!("{name}.l"), format!("{name}.rs"));
        scratch.write(&spec, scanner);
        scratch.rlex(&["-o", &module, &spec]).finish("").success();
        modules.push(Module { name, checks });
    }
    check_modules(&scratch, include_str!("support.rs.in"), &modules);
}
