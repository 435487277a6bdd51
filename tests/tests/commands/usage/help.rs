//! `--help` and its examples, and the manual pages and docs that must agree with it.

use yy_tests::{Finish, Scratch, read_page};

use super::{TOOLS, output_of};

const SCREEN: (usize, usize) = (80, 25);

/// `rlex`, `rlex run` and so on.
fn commands(tool: &str) -> Vec<String> {
    let help = output_of(&format!("{tool} -h"));
    let names = section(&help, "Commands").filter_map(|line| line.split(' ').next());
    let subcommands = names.filter(|&name| name != "help").map(|name| format!("{tool} {name}"));
    [tool.to_owned()].into_iter().chain(subcommands).collect()
}

fn section<'a>(help: &'a str, heading: &'a str) -> impl Iterator<Item = &'a str> {
    let lines = help.lines().skip_while(move |line| line.strip_suffix(':') != Some(heading));
    lines.skip(1).map(str::trim).take_while(|line| !line.is_empty())
}

#[test]
fn short_help_fits_a_screen() {
    for command in TOOLS.into_iter().flat_map(commands) {
        let help = output_of(&format!("{command} -h"));
        let width = help.lines().map(|line| line.chars().count()).max().unwrap();
        assert!(width <= SCREEN.0 && help.lines().count() <= SCREEN.1, "{help}");
        assert!(help.contains(&format!("Usage: {command}")) && help.contains("Example"), "{help}");
    }
}

#[cfg(unix)]
#[test]
fn every_example_runs() {
    let scratch = Scratch::with_programs();
    scratch.write("input.txt", "1 + 2\n");
    scratch.write("expr.txt", "E -> E + T | T\nT -> T * F | F\nF -> ( E ) | id\n");
    scratch.write("src/lib.rs", "");
    scratch.write("count.l", "%{\nint n;\n%}\n%%\n[a-z]+  n++;\n");
    scratch.write("sum.l", "%%\n[0-9]+  { yylval = atoi(yytext); return NUM; }\n");
    scratch.write("sum.y", "%token NUM\n%%\nline : NUM  { printf(\"%d\", $1); } ;\n");
    scratch.write("desk.y", "%%\nline : 'a' ;\n%%\nint yylex() { return getchar(); }\n");
    for command in TOOLS.into_iter().flat_map(commands) {
        let help = output_of(&format!("{command} --help"));
        assert!(section(&help, "Examples").count() >= 2, "{help}");
        for example in section(&help, "Examples") {
            // Other tests link standalone programs.
            let finished =
                scratch.shell(&example.replace("rustc ", "rustc --emit metadata ")).finish("");
            assert!(finished.status == Some(0), "{example}\n{}", finished.stderr);
        }
    }
}

#[test]
fn every_flag_has_a_line_in_the_help_the_manual_page_and_the_docs() {
    let docs = read_page("docs/commands.md");
    for tool in TOOLS {
        let page = output_of(&format!("{tool} --man-page"));
        assert!(page.starts_with(&format!(".TH {} 1 ", tool.to_uppercase())) && page.is_ascii());
        let escapes = [("\\-", "-"), ("\\*(Aq", "'"), ("\\[u03B5]", "ε"), ("\n", " ")];
        let page = escapes.iter().fold(page, |page, (escape, text)| page.replace(escape, text));
        for command in commands(tool) {
            let help = output_of(&format!("{command} --help"));
            assert!(section(&help, "Examples").all(|line| page.contains(line)));
            for (line, next) in help.lines().zip(help.lines().skip(1)) {
                let is_flag = line.starts_with("  -") || line.starts_with("      --");
                let Some((_, long)) = line.split_once("--").filter(|_| is_flag) else { continue };
                let flag = format!("--{}", long.split([' ', '[']).next().unwrap());
                assert!(!next.trim().is_empty(), "{command} {flag} has no help");
                let is_in_page = page.contains(&flag) && page.contains(next.trim());
                assert!(is_in_page, "{command} {flag} is not in the manual page");
                assert!(docs.contains(&flag), "{command} {flag} is not in the docs");
            }
        }
    }
}

#[test]
fn the_version_is_shown() {
    for tool in TOOLS {
        let version = output_of(&format!("{tool} --version"));
        assert!(version.starts_with(&format!("{tool} 0.")), "{version}");
        assert_eq!(output_of(&format!("{tool} -V")), version);
    }
}
