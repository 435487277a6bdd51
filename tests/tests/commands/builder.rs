//! `Builder`, called directly.

use yy_tests::Scratch;

#[test]
fn options_take_effect_and_warnings_come_back() {
    let scratch = Scratch::new();
    scratch.write("w.l", "%%\n.|\\n ;\nab ;\nb ;\n");
    let builder = rlex::Builder::new(scratch.path("w.l")).out_dir(scratch.path("out"));
    let built = builder.build().unwrap();
    assert_eq!(built.path(), scratch.path("out/w.l.rs"));
    assert!(built.warnings()[0].contains("w.l:4:1: this rule can never match"));
    for (faulty, phrase) in [
        (builder.clone().warnings("error"), "never match"),
        (builder.clone().warnings("eror"), "no warning category"),
        (builder.clone().option("dfa-limit=1"), "too large"),
        (builder.clone().option("caseles"), "did you mean `caseless`"),
        (builder.clone().size_limit(3), "larger than 3 bytes"),
        (builder.clone().name("../up"), "without folders"),
        (builder.clone().standalone(true), "with different options"),
    ] {
        let error = faulty.build().unwrap_err().to_string();
        assert!(error.contains(phrase), "{error}");
    }
}

#[test]
fn two_files_of_one_name_clash_unless_one_is_renamed() {
    let scratch = Scratch::with_programs();
    for name in ["calc.y", "calc.l"] {
        scratch.write(format!("other/{name}"), scratch.read(name));
    }
    scratch.write("third/calc.l", scratch.read("words.l"));
    let grammar = |path| ryacc::Builder::new(scratch.path(path)).out_dir(scratch.path("out"));
    let scanner = rlex::Builder::new(scratch.path("third/calc.l")).out_dir(scratch.path("out"));

    grammar("calc.y").build().unwrap();
    grammar("other/../calc.y").build().unwrap();
    let clash = grammar("other/calc.y").build().unwrap_err().to_string();
    assert!(clash.contains("would both write `calc.y.rs`"), "{clash}");
    let clash = scanner.build().unwrap_err().to_string();
    assert!(clash.contains("would both write `calc.l.rs`"), "{clash}");
    grammar("other/calc.y").name("other.y").build().unwrap();
    scanner.name("third.l").build().unwrap();
}
