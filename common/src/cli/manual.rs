//! `--man-page`: one page for a command and its subcommands, made from their help.

use std::io::{self, Write};

use clap::Command;
use clap_mangen::Man;
use clap_mangen::roff::{Roff, roman};

/// Of this version. A page needs a date, and the clock would make each one differ.
const RELEASED: &str = "2026-12-23";
const COMMANDS: [&str; 3] = ["rlex", "ryacc", "yyport"];
/// In bytes. `mandoc -T lint` objects to longer lines of text.
const WIDEST: usize = 78;

pub(super) fn page(command: Command) -> String {
    let mut command = command.disable_help_subcommand(true);
    command.build();
    let name = command.get_name();
    let man = Man::new(command.clone()).title(name.to_uppercase()).date(RELEASED);
    let man = man.manual("User Commands");
    let preamble = Roff::new().render();

    let mut page = rendered(|to| man.render_title(to)) + &preamble;
    page += &rendered(|to| man.render_name_section(to));
    page += ".SH SYNOPSIS\n";
    for form in std::iter::once(&command).chain(command.get_subcommands()) {
        page += &synopsis(form);
    }
    page += &rendered(|to| man.render_description_section(to));
    page += &rendered(|to| man.render_options_section(to));
    for subcommand in command.get_subcommands() {
        let man = Man::new(subcommand.clone());
        let title = format!("{name} {}", subcommand.get_name()).to_uppercase();
        page += &rendered(|to| man.render_description_section(to)).replace("DESCRIPTION", &title);
        page += &rendered(|to| man.render_options_section(to)).replace(".SH ", ".SS ");
        page += &closing_sections(subcommand, "SS");
    }
    page += &closing_sections(&command, "SH");
    let others = COMMANDS.iter().filter(|other| **other != name);
    let others = Vec::from_iter(others.map(|other| format!(".BR {other} (1)")));
    page + &format!(".SH SEE ALSO\n{}\n", others.join(",\n"))
}

/// One of clap_mangen's sections, without the definitions that it puts before each.
fn rendered(section: impl Fn(&mut dyn Write) -> io::Result<()>) -> String {
    let mut bytes = Vec::new();
    section(&mut bytes).expect("a Vec takes all");
    let text = String::from_utf8_lossy(&bytes).replace(&Roff::new().render(), "");
    text.replace("\n.br\n\n.br\n", "\n.IP\n")
        .lines()
        .filter(|l| !l.is_empty())
        .map(folded)
        .collect()
}

/// Breaks a line of text before words. Beyond ASCII, escapes suit every formatter.
fn folded(line: &str) -> String {
    let escape = |c: char| if c.is_ascii() { c.into() } else { format!("\\[u{:04X}]", c as u32) };
    let is_text = !line.starts_with(['.', '\\']);
    let (mut text, mut width) = (String::new(), 0);
    for word in line.split(' ').map(|word| String::from_iter(word.chars().map(escape))) {
        if is_text && width > 0 && width + word.len() >= WIDEST && !word.starts_with('.') {
            (text, width) = (text + "\n", 0);
        } else if width > 0 {
            (text, width) = (text + " ", width + 1);
        }
        (text, width) = (text + &word, width + word.len());
    }
    text + "\n"
}

fn synopsis(command: &Command) -> String {
    let usage = command.clone().render_usage().to_string();
    let forms = usage.trim_start_matches("Usage:").lines().map(str::trim);
    verbatim(forms.filter(|form| !form.contains("<COMMAND>")))
}

/// What `--help` has after the flags: sections of a heading and indented lines.
fn closing_sections(command: &Command, request: &str) -> String {
    let text = command.get_after_long_help().map(ToString::to_string).unwrap_or_default();
    let sections = text.split("\n\n").filter_map(|section| section.split_once(":\n"));
    let section = |(heading, body): (&str, &str)| {
        format!(".{request} {}\n{}", heading.to_uppercase(), verbatim(body.lines().map(str::trim)))
    };
    sections.map(section).collect()
}

fn verbatim<'a>(lines: impl Iterator<Item = &'a str>) -> String {
    let mut roff = Roff::new();
    roff.control("nf", []);
    for line in lines {
        roff.text([roman(line)]);
    }
    roff.control("fi", []).render().replace(&Roff::new().render(), "")
}
