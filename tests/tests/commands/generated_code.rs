//! Generated files under plain rustc and Clippy.

use yy_tests::{Finish, Scratch, skip};

use crate::{PROGRAMS, input_and_output};

#[test]
fn a_standalone_file_needs_only_rustc() {
    let scratch = Scratch::with_programs();
    for (tool, file) in [("ryacc", "calc.y"), ("rlex", "words.l")] {
        scratch.tool(tool, &["--standalone", "-o", "p.rs", file]).finish("").quiet_success();
        assert!(!scratch.path("calc.l.rs").exists());
        scratch.command("rustc").args(["--edition=2024", "p.rs"]).finish("").quiet_success();
        let [input, output] = input_and_output(file).map(|name| scratch.read(name));
        assert_eq!(scratch.command(scratch.path("p")).finish(input).quiet_success(), output);
    }
}

#[test]
fn a_main_is_supplied_on_request_and_yywrap_needs_no_import() {
    let scratch = Scratch::new();
    let yywrap = "impl Fields { fn yywrap(&mut self) -> Option<Box<dyn Read>> { None } }";
    scratch.write("f.l", format!("%%\na print!(\"b\");\n%%\n{yywrap}\n"));
    scratch.write("g.l", format!("%%\na return yytext;\n%%\n{yywrap}\n"));
    scratch.write("g.y", "%scanner \"g.l\"\n%%\ns: 'a' { print!(\"b\"); };\n");
    for (tool, file) in [("rlex", "f.l"), ("ryacc", "g.y")] {
        let flags = ["--standalone", "--main", "-o", "p.rs", file];
        scratch.tool(tool, &flags).finish("").quiet_success();
        scratch.command("rustc").args(["--edition=2024", "p.rs"]).finish("").quiet_success();
        assert_eq!(scratch.command(scratch.path("p")).finish("a").quiet_success(), "b");
    }
}

#[test]
fn there_are_no_warnings_in_either_edition() {
    let scratch = Scratch::with_programs();
    let clippy = scratch.command("clippy-driver").arg("--version").output();
    let compiler = if clippy.is_ok_and(|output| output.status.success()) {
        "clippy-driver"
    } else {
        skip("Clippy is not installed, so only rustc's warnings are checked");
        "rustc"
    };
    let check = |edition, file| {
        let mut command = scratch.command(compiler);
        command.args(["--edition", edition, "--emit=metadata", "--crate-type=lib", "-L.", file]);
        command
    };
    scratch.write("yy_runtime.rs", yy_runtime::bundle::source());
    check("2024", "yy_runtime.rs").arg("--cap-lints=allow").finish("").success();

    let mut root = String::new();
    for (index, (tool, file)) in PROGRAMS.into_iter().enumerate() {
        let (linked, alone) = (format!("linked{index}"), format!("alone{index}"));
        // A private `main` counts as used once something names it.
        let used = if scratch.read(file).contains("fn main") {
            "#[allow(dead_code)] fn names_main() { let _ = main; }"
        } else {
            ""
        };
        scratch.tool(tool, &["-o", &format!("{linked}.rs"), file]).finish("").quiet_success();
        scratch
            .tool(tool, &["--standalone", "-o", &format!("{alone}.rs"), file])
            .finish("")
            .quiet_success();
        root += &format!(
            "#[forbid(unsafe_code)] mod {linked} {{ include!(\"{linked}.rs\"); {used} }}\n"
        );
        root += &format!("mod {alone} {{ include!(\"{alone}.rs\"); {used} }}\n");
    }
    scratch.write("root.rs", root);
    for edition in ["2021", "2024"] {
        check(edition, "root.rs").args(["--extern", "yy_runtime"]).finish("").quiet_success();
    }
}
