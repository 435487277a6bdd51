use yy_tests::{Finish, Scratch};

#[test]
fn commands_tell_the_notation_from_the_content() {
    let scratch = Scratch::new();
    scratch.write("g.y", "E -> E + id | id ! | id\n");
    let run = |arguments: &[&str]| scratch.ryacc(arguments).finish("");
    run(&["check", "g.y"]).quiet_success();
    assert_eq!(run(&["parse", "g.y", "--tokens", "id + id"]).quiet_success(), "accepted\n");
    assert_eq!(
        run(&["transform", "g.y"]).quiet_success(),
        "E -> id E''\nE' -> + id E' | ε\nE'' -> ! E' | E'\n"
    );
    assert_eq!(
        run(&["transform", "g.y", "--left-factor"]).quiet_success(),
        "E -> E + id | id E'\nE' -> ! | ε\n"
    );
    run(&["g.y"]).ends_with(1, &["textbook notation"]);
    run(&["run", "g.y"]).ends_with(1, &["textbook notation"]);
}
