//! Compiles many scanners as the modules of one program, with warnings denied.

use std::sync::OnceLock;

use yy_tests::{Finish, Scratch, lasting_folder};

/// A scanner's name, its text, and statements that check it from inside its module.
pub type Case<'a> = (&'a str, &'a str, &'a str);

pub fn check(cases: &[Case<'_>]) {
    let scratch = Scratch::new();
    let mut root = include_str!("support.rs.in").to_owned();
    for (name, scanner, checks) in cases {
        let (spec, module) = (format!("{name}.l"), format!("{name}.rs"));
        scratch.write(&spec, scanner);
        scratch.rlex(&["-o", &module, &spec]).finish("").success();
        root +=
            &format!("mod {name} {{ include!({module:?}); #[test] fn check() {{ {checks} }} }}\n");
    }
    scratch.write("root.rs", root);
    let mut rustc = scratch.command("rustc");
    rustc.args(["--edition=2024", "--test", "-Dwarnings", "root.rs", "--extern", runtime()]);
    rustc.finish("").quiet_success();
    let report = scratch.command(scratch.path("root")).finish("").stdout;
    assert!(report.contains(&format!("ok. {} passed", cases.len())), "{report}");
}

/// The argument of `--extern`.
pub fn runtime() -> &'static str {
    static BUILT: OnceLock<String> = OnceLock::new();
    BUILT.get_or_init(|| {
        let (scratch, folder) = (Scratch::new(), lasting_folder("scanners"));
        scratch.write("yy_runtime.rs", yy_runtime::bundle::source());
        let mut rustc = scratch.command("rustc");
        rustc.args(["--edition=2024", "--crate-type=lib", "--cap-lints=allow", "yy_runtime.rs"]);
        rustc.arg("--out-dir").arg(&folder).finish("").success();
        format!("yy_runtime={}", folder.join("libyy_runtime.rlib").display())
    })
}
