//! Each program in `examples/labs` prints its `.out` file, with no warning.

use std::fs;

use yy_tests::{Finish, Scratch, read_page, workspace};

/// The samples of these hold lines that must be rejected.
const REJECTING: [&str; 5] =
    ["anbn.y", "calculator.y", "expression.y", "nested_for.y", "nested_if.y"];

fn check(tool: &str, extension: &str) {
    let (folder, scratch) = (workspace().join("examples/labs"), Scratch::new());
    let readme = read_page("examples/labs/README.md");
    let mut count = 0;
    for entry in fs::read_dir(&folder).unwrap().flatten() {
        let (path, name) = (entry.path(), entry.file_name().into_string().unwrap());
        let serves_a_grammar = name.ends_with(".l") && path.with_extension("y").exists();
        if !name.ends_with(extension) || serves_a_grammar {
            continue;
        }
        assert!(readme.contains(&format!("[{name}]({name})")), "the README lacks {name}");
        let [input, output] = ["in", "out"].map(|sample| {
            read_page(&format!("examples/labs/{}", name.replace(extension, &format!(".{sample}"))))
        });
        let finished = scratch.tool(tool, &["run", &name]).current_dir(&folder).finish(input);
        assert_eq!(finished.stderr, "", "{name}");
        assert_eq!(finished.stdout, output, "{name}");
        assert_eq!(finished.status, Some(REJECTING.contains(&&*name).into()), "{name}");
        count += 1;
    }
    assert_eq!(count, readme.matches(&format!("{extension}) |")).count());
}

#[test]
fn the_scanners_print_their_samples() {
    check("rlex", ".l");
}

#[test]
fn the_grammars_print_their_samples() {
    check("ryacc", ".y");
}
