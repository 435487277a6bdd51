//! Where generated code goes, and what is left alone.

use std::fs::{self, File};
use std::time::SystemTime;

use yy_tests::{Finish, Scratch};

use crate::PROGRAMS;

#[test]
fn output_has_its_usual_name_unless_it_is_given_another() {
    let scratch = Scratch::with_programs();
    scratch.rlex(&["words.l"]).finish("").quiet_success();
    assert!(scratch.rlex(&["-t", "words.l"]).finish("").success() == scratch.read("lex_yy.rs"));
    scratch.write("named.l", "%option outfile=\"named.rs\"\n%%\na ;\n");
    scratch.rlex(&["named.l"]).finish("").quiet_success();
    scratch.ryacc(&["calc.y"]).finish("").quiet_success();
    fs::create_dir(scratch.path("out")).unwrap();
    scratch.ryacc(&["-o", "out/p.rs", "calc.y"]).finish("").quiet_success();
    for name in ["named.rs", "y_tab.rs", "calc.l.rs", "out/p.rs", "out/calc.l.rs"] {
        assert!(scratch.path(name).exists(), "{name}");
    }
}

#[test]
fn output_does_not_depend_on_the_run_or_the_folder() {
    let (here, there) = (Scratch::with_programs(), Scratch::with_programs());
    for (tool, file) in PROGRAMS {
        let absolute = there.path(file);
        let [first, second] = [file, absolute.to_str().unwrap()]
            .map(|path| here.tool(tool, &["-o", "-", path]).finish("").quiet_success());
        assert!(first == second, "{file}");
    }
}

#[test]
fn unchanged_output_is_not_touched() {
    let scratch = Scratch::with_programs();
    let modified_after_generating = |file| {
        scratch.rlex(&[file]).finish("").quiet_success();
        fs::metadata(scratch.path("lex_yy.rs")).unwrap().modified().unwrap()
    };
    modified_after_generating("words.l");
    let output = File::options().write(true).open(scratch.path("lex_yy.rs"));
    output.unwrap().set_modified(SystemTime::UNIX_EPOCH).unwrap();
    assert_eq!(modified_after_generating("words.l"), SystemTime::UNIX_EPOCH);
    assert_ne!(modified_after_generating("shout.l"), SystemTime::UNIX_EPOCH);
}

#[cfg(unix)]
#[test]
fn a_symbolic_link_is_written_through() {
    use std::os::unix::fs::symlink;
    let scratch = Scratch::with_programs();
    symlink("real.rs", scratch.path("link.rs")).unwrap();
    for file in ["words.l", "shout.l"] {
        scratch.rlex(&["-o", "link.rs", file]).finish("").quiet_success();
        assert!(scratch.path("link.rs").is_symlink());
        assert!(scratch.read("real.rs") == scratch.rlex(&["-t", file]).finish("").success());
    }
}

#[cfg(unix)]
#[test]
fn a_descriptor_is_written_to_and_not_replaced() {
    let scratch = Scratch::with_programs();
    let code = scratch.ryacc(&["-o", "/dev/stdout", "calc.y"]).finish("").quiet_success();
    assert!(!code.contains("include!") && code.contains("Lexer"));
    scratch.write("log", "earlier\n");
    let log = File::options().append(true).open(scratch.path("log")).unwrap();
    assert!(
        scratch.ryacc(&["-o", "/dev/stdout", "calc.y"]).stdout(log).status().unwrap().success()
    );
    assert!(scratch.read("log") == format!("earlier\n{code}"));
}
