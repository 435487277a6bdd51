//! On random LL(1) grammars, every method without conflicts gives LALR's values and errors.

use ryacc::analysis::analyse;
use ryacc::driver::method_named;
use ryacc::spec::Overrides;
use yy_common::diagnostic::Diagnostics;
use yy_common::source::Source;
use yy_tests::{Finish, Random, Scratch};

use crate::harness::run_program;

const GRAMMARS: usize = 12;

/// Each action spells out its rule, its location and its values, so a value is the whole tree.
fn grammar(random: &mut Random) -> String {
    let mut text =
        "%token <crate::Value> A B C\n%define api.value.type {crate::Value}\n%%\n".to_owned();
    text += "s: x y 'd' z { crate::Value::new(format!(\"{:?}\", ($1, $2, $4))) };\n";
    for head in ["x", "y", "z"] {
        for rule in 0..1 + random.below(3) {
            let (mut symbols, mut values) = (String::new(), String::new());
            for position in 1..=random.below(4) {
                let symbol = random.pick(&["A", "B", "C", "'d'", "x", "y", "z", "{}"]);
                symbols += &format!("{symbol} ");
                if symbol.len() == 1 {
                    values += &format!("${position}, @{position}, ");
                }
            }
            let value = format!("format!(\"{head}{rule}{{:?}}\", ({values}@$,))");
            text += &format!("{head}: {symbols}{{ crate::Value::new({value}) }};\n");
        }
    }
    text
}

/// Whether the method has nothing to say about it, and it has enough rules to be of interest.
fn suits(method: &str, grammar: &str) -> bool {
    let overrides = Overrides { method: method_named(method).ok(), ..Overrides::default() };
    let mut found = Diagnostics::new();
    let analysis = analyse(&Source::new("test.y", grammar), &overrides, &mut found);
    found.iter().len() == 0 && analysis.is_some_and(|analysis| analysis.counts().rules > 6)
}

#[test]
fn all_methods_agree() {
    let (scratch, mut random) = (Scratch::new(), Random::new(1));
    let mut root = include_str!("random.rs.in").to_owned();
    let mut main = String::new();
    let candidates = std::iter::repeat_with(|| grammar(&mut random)).take(20_000);
    let chosen = candidates.filter(|text| suits("ll1", text) && suits("lalr", text));
    for (number, text) in chosen.take(GRAMMARS).enumerate() {
        let spec = format!("g{number}.y");
        scratch.write(&spec, &text);
        for method in ["lalr", "ll1", "slr", "lr0"].into_iter().filter(|name| suits(name, &text)) {
            let name = format!("{method}_{number}");
            if number % 2 == 0 {
                let arguments = ["--method", method, "-o", &format!("{name}.rs"), &spec];
                scratch.ryacc(&arguments).finish("").quiet_success();
            } else {
                let builder = ryacc::Builder::new(scratch.path(&spec)).out_dir(scratch.path(""));
                builder.name(&name).method(method).build().unwrap();
            }
            root += &format!("mod {name} {{ include!(\"{name}.rs\"); runner!(); }}\n");
            if method != "lalr" {
                main += &format!("compare({text:?}, lalr_{number}::run, {name}::run); // {name}\n");
            }
        }
    }
    assert_eq!(main.matches("// ll1").count(), GRAMMARS);
    assert!(main.contains("// slr") && main.contains("// lr0"), "{main}");
    run_program(&scratch, &format!("{root}fn main() {{\n{main}}}\n"));
}
