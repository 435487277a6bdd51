//! Programs that go through the corners of C's library. Their `.out` is what the C build does.

use yy_tests::has_tools;

use crate::lab::{Lab, stems};

fn labs() -> Vec<Lab> {
    let names = stems("library", "out");
    assert!(!names.is_empty());
    names.iter().map(|name| Lab::new(&format!("library/{name}"))).collect()
}

#[test]
fn the_ports_behave_as_recorded() {
    for lab in labs() {
        lab.port().success();
        lab.check_run(lab.rust_command());
    }
}

#[test]
fn the_c_builds_behave_as_recorded() {
    if has_tools(&["flex", "bison", "gcc"]) {
        for lab in labs() {
            lab.check_run(lab.c_command());
        }
    }
}
