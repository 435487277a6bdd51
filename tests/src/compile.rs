//! Compiles generated code against the runtime, with plain rustc.

use std::fs;
use std::sync::OnceLock;

use crate::{Finish, Scratch, lasting_folder};

/// The argument of `--extern`.
pub fn runtime() -> &'static str {
    static BUILT: OnceLock<String> = OnceLock::new();
    BUILT.get_or_init(|| {
        let (scratch, folder) = (Scratch::new(), lasting_folder("runtime"));
        fs::create_dir_all(&folder).unwrap();
        // Built aside and renamed, since another test program may be linking it.
        let aside = tempfile::tempdir_in(&folder).unwrap();
        scratch.write("yy_runtime.rs", yy_runtime::bundle::source());
        let mut rustc = scratch.command("rustc");
        rustc.args(["--edition=2024", "--crate-type=lib", "--cap-lints=allow", "yy_runtime.rs"]);
        rustc.arg("--remap-path-prefix").arg(format!("{}=", scratch.path("").display()));
        rustc.arg("--out-dir").arg(aside.path()).finish("").success();
        let library = folder.join("libyy_runtime.rlib");
        fs::rename(aside.path().join("libyy_runtime.rlib"), &library).unwrap();
        format!("yy_runtime={}", library.display())
    })
}

/// A generated file `NAME.rs`, and statements that check it from inside its module.
#[derive(Clone, Copy, Debug)]
pub struct Module<'a> {
    pub name: &'a str,
    pub checks: &'a str,
}

/// Compiles the modules as one program after `support`, with warnings denied, and runs the checks.
pub fn check_modules(scratch: &Scratch, support: &str, modules: &[Module<'_>]) {
    let mut root = support.to_owned();
    for Module { name, checks } in modules {
        root += &format!(
            "mod {name} {{ include!(\"{name}.rs\"); #[test] fn check() {{ {checks} }} }}\n"
        );
    }
    scratch.write("root.rs", root);
    let mut rustc = scratch.command("rustc");
    rustc.args(["--edition=2024", "--test", "-Dwarnings", "root.rs", "--extern", runtime()]);
    rustc.finish("").quiet_success();
    let report = scratch.command(scratch.path("root")).finish("").stdout;
    assert!(report.contains(&format!("ok. {} passed", modules.len())), "{report}");
}
