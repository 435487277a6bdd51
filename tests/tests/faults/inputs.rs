//! Output never takes the place of what a person wrote.

use std::fs;
use std::os::unix::fs::symlink;

use yy_tests::Finish;

use crate::targets::NAMING;
use crate::{is_refused, programs};

const INPUT: &[&str] = &["would overwrite the input"];

#[test]
fn an_input_is_spared_under_each_of_its_names() {
    let scratch = programs();
    for input in ["words.l", "shout.l", "calc.y", "calc.l"] {
        symlink(input, scratch.path(format!("soft-{input}.rs"))).unwrap();
        fs::hard_link(scratch.path(input), scratch.path(format!("hard-{input}.rs"))).unwrap();
    }
    for line in NAMING {
        let named = line.split(' ').find(|word| word.ends_with(".l") || word.ends_with(".y"));
        let scanner = line.starts_with("ryacc").then_some("calc.l");
        for input in named.into_iter().chain(scanner) {
            for name in ["./@", "soft-@.rs", "hard-@.rs"].map(|name| name.replace('@', input)) {
                is_refused(&scratch, &line.replace('@', &name), INPUT);
            }
        }
    }
}

#[test]
fn a_file_cannot_name_itself_as_the_output() {
    let scratch = programs();
    scratch.write("own.l", "%option outfile=\"own.l\"\n%%\na ;\n");
    scratch.write("own.y", "%output \"own.y\"\n%%\ns : 'a' ;\n");
    scratch.write("lex.backup", "%%\na ;\n");
    symlink("calc.l", scratch.path("calc.l.rs")).unwrap();
    for line in ["rlex own.l", "ryacc own.y", "rlex -b lex.backup", "ryacc calc.y"] {
        is_refused(&scratch, line, INPUT);
    }
}

#[test]
fn redirections_count_too() {
    let scratch = programs();
    for line in [
        "rlex -o words.l < words.l",
        "ryacc explain - --html expr.txt < expr.txt",
        "rlex -t words.l >> words.l",
        "rlex check --json words.l >> words.l",
        "rlex tokens words.l words.in >> words.in",
        "rlex tokens words.l < words.in >> words.in",
        "rlex tokens words.l words.in >> words.l",
        "ryacc parse calc.y calc.in >> calc.in",
        "ryacc parse calc.y calc.in >> calc.l",
        "ryacc explain expr.txt >> expr.txt",
        "ryacc transform expr.txt >> expr.txt",
    ] {
        is_refused(&scratch, line, INPUT);
    }
}

#[test]
fn a_slip_does_not_destroy_another_scanner_or_grammar() {
    let scratch = programs();
    scratch.write("begun.Y", "%token NUM\n");
    scratch.write("rules.txt", "%token NUM\r\n%% \r\ns : NUM ;\r\n");
    symlink("begun.Y", scratch.path("link.rs")).unwrap();
    for line in NAMING {
        for target in ["count.l", "link.rs", "rules.txt"] {
            is_refused(&scratch, &line.replace('@', target), &["a scanner or grammar", "remove"]);
        }
    }
    // What we have generated is ours to replace, whatever its name.
    scratch.shell("rlex -o odd.l words.l && rlex -o odd.l shout.l").finish("").quiet_success();
}

#[test]
fn two_outputs_do_not_share_a_file() {
    let scratch = programs();
    symlink("x.rs", scratch.path("link")).unwrap();
    for line in [
        "rlex -b -o ./lex.backup words.l",
        "ryacc -o calc.l.rs calc.y",
        "ryacc -o x.rs --report-file ./x.rs calc.y",
        "ryacc -o x.rs --graph=link calc.y",
    ] {
        is_refused(&scratch, line, &["two outputs"]);
    }
}

#[test]
fn a_port_does_not_replace_its_original() {
    let scratch = programs();
    scratch.write("sum.l", "%%\n[0-9]+  { yylval = atoi(yytext); return NUM; }\n");
    scratch.write("half/sum.y", "%token NUM\n%%\nline : NUM  { printf(\"%d\", $1); } ;\n");
    let links = "mkdir hard soft && ln count.l hard && ln -s ../count.l soft";
    scratch.shell(links).finish("").success();
    for line in ["count.l -o .", "count.l -o hard", "count.l -o soft", "sum.l half/sum.y -o half"] {
        is_refused(&scratch, &format!("yyport {line}"), &[INPUT[0], "another folder"]);
    }
}

#[test]
fn a_port_keeps_a_copy_of_what_it_changes() {
    let scratch = programs();
    let port = || scratch.shell("yyport count.l -o rust").finish("").success();
    assert!(!port().contains("Kept") && !port().contains("Kept"));
    let ported = scratch.read("rust/count.l");
    scratch.write("rust/count.l", "finished by hand");
    assert!(port().contains("Kept the earlier file as `rust/count.l.bak`"));
    assert_eq!(scratch.read("rust/count.l.bak"), "finished by hand");
    assert_eq!(scratch.read("rust/count.l"), ported);
}
