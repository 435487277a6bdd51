//! Generated code without `std`, many modules to a crate, and `Send`.
//!
//! rustc is called directly, since Cargo would turn the runtime's features on for the whole workspace.

use std::process::Command;

use yy_tests::{Finish, Scratch, in_workspace, read_page, workspace};

const SPECS: [&str; 5] = ["words.l", "bytes.l", "sum.y", "descent.y", "beyond.y"];

/// rustc refuses a second panic handler, so this compiles only if nothing links `std`.
const FIRMWARE: &str = "#![no_std]
    #[panic_handler] fn halt(_: &core::panic::PanicInfo) -> ! { loop {} }";

fn rustc(scratch: &Scratch, arguments: &[&str]) -> Command {
    let mut command = scratch.command("rustc");
    command.args(["--edition=2024", "-L.", "--extern=yy_runtime"]).args(arguments);
    command
}

fn with_bare_runtime() -> Scratch {
    let scratch = Scratch::new();
    let mut command = scratch.command("rustc");
    command.args(["--edition=2024", "--crate-type=rlib", "--crate-name=yy_runtime", "-Dwarnings"]);
    command.arg(workspace().join("runtime/src/lib.rs")).finish("").quiet_success();
    scratch
}

/// Generates the file at `spec` into `folder`, and gives the module that includes it.
fn module(scratch: &Scratch, folder: &str, spec: &str, flags: &[&str]) -> String {
    let (name, extension) = spec.rsplit('/').next().unwrap().split_once('.').unwrap();
    let (tool, output) =
        (if extension == "l" { "rlex" } else { "ryacc" }, format!("{folder}/{name}/code.rs"));
    scratch.write(&output, "");
    scratch.tool(tool, flags).args(["-o", &output, spec]).finish("").quiet_success();
    format!("pub mod {name} {{ include!({output:?}); }}\n")
}

/// A module of every spec, and a function `check` that runs them.
fn modules(scratch: &Scratch, folder: &str, flags: &[&str]) -> String {
    let data = workspace().join("tests/data/no_std");
    let each = SPECS.map(|spec| module(scratch, folder, data.join(spec).to_str().unwrap(), flags));
    format!("{} pub fn check() {{ include!({:?}) }}", each.concat(), data.join("checks.rs"))
}

#[test]
fn scanners_and_parsers_need_only_alloc() {
    let scratch = with_bare_runtime();
    let linked = modules(&scratch, "linked", &[]);
    scratch.write("parsers.rs", format!("#![no_std] extern crate alloc; {linked}"));
    rustc(&scratch, &["--crate-type=rlib", "-Dwarnings", "parsers.rs"]).finish("").quiet_success();

    let firmware = |extra: &str| {
        scratch.write("firmware.rs", format!("{FIRMWARE} pub use parsers::check; {extra}"));
        let flags = ["--crate-type=rlib", "--emit=metadata", "--extern=parsers", "firmware.rs"];
        rustc(&scratch, &flags).finish("")
    };
    firmware("").quiet_success();
    firmware("extern crate std;").ends_with(1, &["duplicate lang item `panic_impl`"]);

    // Those parsers run here, beside linked and standalone copies of themselves.
    let alone = modules(&scratch, "alone", &["--standalone"]);
    let main = "fn main() { parsers::check(); linked::check(); alone::check(); }";
    let root = format!(
        "extern crate alloc; pub mod linked {{ {linked} }} pub mod alone {{ {alone} }} {main}"
    );
    scratch.write("all.rs", root);
    rustc(&scratch, &["--extern=parsers", "-Dwarnings", "all.rs"]).finish("").quiet_success();
    scratch.command(scratch.path("all")).finish("").quiet_success();
}

/// The build script needs the runtime with `std`, which must not reach the crate itself.
#[test]
fn the_manifest_in_the_docs_keeps_std_out() {
    let (scratch, page) = (Scratch::new(), read_page("docs/no-std.md"));
    let dependencies = page.split("```").find_map(|block| block.strip_prefix("toml")).unwrap();
    let head = "[package]\nname = 'firmware'\nedition = '2021'\n";
    scratch.write("Cargo.toml", head.to_owned() + &in_workspace(dependencies));
    let grammar = workspace().join("tests/data/no_std/sum.y");
    scratch.write("build.rs", format!("fn main() {{ ryacc::build({grammar:?}); }}"));
    let parser = "extern crate alloc; pub mod sum { yy_runtime::include_generated!(\"sum.y\"); }";
    scratch.write("src/lib.rs", format!("{FIRMWARE} {parser}"));
    scratch.cargo(&["check", "-q"]).finish("").quiet_success();
}

#[test]
fn what_needs_std_says_so() {
    let scratch = with_bare_runtime();
    let wrap = "impl Fields { fn yywrap(&mut self) -> Option<Box<dyn std::io::Read>> { None } }";
    let cases = [
        ("filter.l", "%%\na ;\n", "echoing unmatched input"),
        ("echo.l", "%token-type u8\n%%\na ECHO;\n", "`ECHO`"),
        ("wrap.l", &format!("%token-type u8\n%%\na ;\n%%\n{wrap}\n"), "`yywrap`"),
        ("nest.l", "%token-type u8\n%%\na yypush_input(&b\"b\"[..]);\n", "`yypush_input`"),
        ("debug.l", "%option debug\n%token-type u8\n%%\na ;\n", "`%option debug`"),
        ("trace.y", "%debug\n%%\ns: 'a';\n", "a trace"),
    ];
    let mut root = String::from("#![no_std]\n");
    for (file, spec, _) in cases {
        scratch.write(file, spec);
        root += &module(&scratch, "out", file, &[]);
    }
    scratch.write("root.rs", root);
    let refused = rustc(&scratch, &["--crate-type=rlib", "--emit=metadata", "root.rs"]).finish("");
    for (_, _, what) in cases {
        refused.ends_with(1, &[&format!("panicked: {what} needs the `std` feature of yy-runtime")]);
    }
}
