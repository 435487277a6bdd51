//! Each command of the guide to a compiler course works, in the order given.

use yy_tests::{Finish, Scratch, read_page};

#[test]
fn each_topic_has_a_working_command() {
    let (scratch, page) = (Scratch::new(), read_page("docs/course.md"));
    scratch.write("examples/calc/src/calc.l", read_page("examples/calc/src/calc.l"));
    let shell = |line: &str| {
        let script = format!(r#"rlex() {{ "$RLEX" "$@"; }}; ryacc() {{ "$RYACC" "$@"; }}; {line}"#);
        let mut command = scratch.command("/bin/sh");
        command.env("RLEX", scratch.rlex(&[]).get_program());
        command.env("RYACC", scratch.ryacc(&[]).get_program());
        command.args(["-c", &script]).finish("")
    };
    for line in page.lines().filter(|line| line.starts_with("printf ")) {
        shell(line).quiet_success();
    }

    let rows = page.lines().filter_map(|line| line.strip_suffix("` |")?.split_once(" | `"));
    let rows: Vec<_> = rows.collect();
    assert!(rows.len() > 20, "the tables have changed their form");
    for (topic, command) in rows {
        let finished = shell(&command.replace("\\|", "|"));
        let is_rejected = topic.contains("recovery");
        assert_eq!(finished.status, Some(is_rejected.into()), "{command}\n{}", finished.stderr);
        let printed = finished.stdout + &finished.stderr;
        let written = command.split_once("--html ").or(command.split_once("> "));
        let shown = written.map_or(printed, |(_, file)| scratch.read(file));
        assert!(!shown.is_empty(), "{command}");
    }
}
