//! A crate outside the workspace, built by Cargo. One test, since all of it shares a slow build.

use yy_tests::{Finish, Scratch, workspace};

fn new_crate() -> Scratch {
    let scratch = Scratch::with_programs();
    let [runtime, rlex, ryacc] = ["runtime", "rlex", "ryacc"].map(|name| workspace().join(name));
    let manifest = format!(
        "[package]\nname = \"outside\"\nedition = \"2021\"\n[workspace]\n\
         [dependencies]\nyy-runtime = {{ path = {runtime:?} }}\n\
         [build-dependencies]\n\
         rlex = {{ path = {rlex:?}, default-features = false }}\n\
         ryacc = {{ path = {ryacc:?}, default-features = false }}\n"
    );
    scratch.write("Cargo.toml", manifest);
    scratch.write("build.rs", "fn main() { ryacc::build(\"calc.y\"); }");
    scratch.write(
        "src/main.rs",
        "#![forbid(unsafe_code)]\nyy_runtime::include_generated!(\"calc.y\");",
    );
    scratch
}

#[test]
fn a_crate_from_its_first_build_through_its_edits() {
    let scratch = new_crate();
    let run = |input: &str| scratch.cargo(&["run"]).finish(input);
    let first = run(&scratch.read("calc.in"));
    assert!(!first.stderr.contains("warning"), "{}", first.stderr);
    assert_eq!(first.success(), scratch.read("calc.out"));
    assert!(!scratch.cargo(&["tree"]).finish("").success().contains("clap"));
    assert!(!run("").stderr.contains("Compiling"));

    // Only the scanner changes from here on, so Cargo must be watching it too.
    let scanner = scratch.read("calc.l");
    scratch.write("calc.l", format!("{scanner}\"#\" return NUM(42.0);\n\"#\" ;\n"));
    let warned = run("#\n");
    warned.ends_with(0, &["warning: outside", "calc.l:10:1: this rule can never match"]);
    assert_eq!(warned.stdout, "42\n");

    scratch.write("calc.l", format!("{scanner}\"#\" nowhere();\n"));
    run("").ends_with(101, &["calc.l.rs:9:", "nowhere"]);

    scratch.write("calc.l", format!("{scanner}{{digt}} ;\n"));
    let failed = run("");
    failed.ends_with(101, &["--> calc.l:9:", "did you mean"]);
    assert!(!failed.stderr.contains("panicked"), "{}", failed.stderr);

    // The name that the first builds used now belongs to another file, and a second goes beside it.
    scratch.write("calc.l", &scanner);
    scratch.write("moved/calc.y", scratch.read("calc.y").replace("fn main", "pub fn main"));
    scratch.write("moved/calc.l", format!("{scanner}\"#\" return NUM(7.0);\n"));
    let script = "fn main() -> Result<(), ryacc::Error> {
        ryacc::build(\"moved/calc.y\");
        ryacc::Builder::new(\"calc.y\").name(\"old.y\").build()?;
        rlex::build(\"words.l\");
        Ok(())
    }";
    scratch.write("build.rs", script);
    let main = "mod new { yy_runtime::include_generated!(\"calc.y\"); }
        mod old { yy_runtime::include_generated!(\"old.y\"); }
        mod words { yy_runtime::include_generated!(\"words.l\"); }
        fn main() { new::main(); print!(\"{}\", old::parse(\"#\\n\").is_ok()); }";
    scratch.write("src/main.rs", main);
    let output = run("#\n").success();
    assert!(output.starts_with("7\n") && output.ends_with("false"), "{output}");
}
