//! `--man-page`: one page for a command and its subcommands, made from their help.

use std::io::{self, Write};

use clap::{Arg, Command};
use clap_mangen::Man;
use clap_mangen::roff::{Roff, roman};

/// Of this version. A page needs a date, and the clock would make each one differ.
const RELEASED: &str = "2026-12-23";
const COMMANDS: [&str; 3] = ["rlex", "ryacc", "yyport"];
/// In bytes. `mandoc -T lint` objects to longer lines of text.
const WIDEST: usize = 78;

pub(super) fn page(command: Command) -> String {
    let command = command.mut_subcommands(|subcommand| subcommand.mut_args(in_full));
    let mut command = command.mut_args(in_full).disable_help_subcommand(true);
    command.build();
    let name = command.get_name();
    let man = Man::new(command.clone()).title(name.to_uppercase()).date(RELEASED);
    let man = man.manual("User Commands");
    let preamble = Roff::new().render();

    let mut page = rendered(|to| man.render_title(to)) + &preamble;
    // A flag must not be hyphenated.
    page += ".nh\n.ad l\n";
    page += &rendered(|to| man.render_name_section(to));
    page += ".SH SYNOPSIS\n";
    for form in std::iter::once(&command).chain(command.get_subcommands()) {
        page += &synopsis(form);
    }
    page += &rendered(|to| man.render_description_section(to));
    page += &rendered(|to| man.render_options_section(to));
    for subcommand in command.get_subcommands() {
        page += &subcommand_section(&command, subcommand);
    }
    page += &closing_sections(&command, "SH");
    let others = COMMANDS.iter().filter(|other| **other != name);
    let others = Vec::from_iter(others.map(|other| format!(".BR {other} (1)")));
    page + &format!(".SH SEE ALSO\n{}\n", others.join(",\n"))
}

/// clap_mangen would leave out the help of a flag that is not in `-h`, and give each value a paragraph.
fn in_full(flag: Arg) -> Arg {
    let values = flag.get_possible_values();
    let values = Vec::from_iter(values.iter().filter(|v| !v.is_hide_set()).map(|v| v.get_name()));
    let flag = flag.hide_short_help(false);
    let lists_values = flag.get_action().takes_values() && !flag.is_hide_possible_values_set();
    match flag.get_help().filter(|_| lists_values && !values.is_empty()) {
        Some(help) => {
            let help = format!("{help} ({})", values.join(", "));
            flag.long_help(help).hide_possible_values(true)
        }
        None => flag,
    }
}

/// The flags that it shares with the command are only named.
fn subcommand_section(command: &Command, subcommand: &Command) -> String {
    let is_shared = |flag: &Arg| {
        let is_same =
            |own: &Arg| own.get_id() == flag.get_id() && own.get_help() == flag.get_help();
        !flag.is_positional() && !flag.is_hide_set() && command.get_arguments().any(is_same)
    };
    let shared = subcommand.get_arguments().filter(|flag| is_shared(flag));
    let shared = Vec::from_iter(shared.filter_map(|flag| Some(format!("--{}", flag.get_long()?))));
    let own = subcommand.get_arguments().filter(|flag| !is_shared(flag) && !flag.is_hide_set());
    let own = own.map(|flag| flag.clone().help_heading(None));
    let man = Man::new(Command::new("").disable_help_flag(true).args(own));

    let title = format!("{} {}", command.get_name(), subcommand.get_name()).to_uppercase();
    let about = subcommand.get_about().map(ToString::to_string).unwrap_or_default();
    let text = format!("{about}. It takes these flags from above: {}.", shared.join(", "));
    let opening =
        rendered(|to| Roff::new().control("SH", [&*title]).text([roman(&text)]).to_writer(to));
    let flags = rendered(|to| man.render_options_section(to)).replace(".SH OPTIONS\n", "");
    opening + &flags + &closing_sections(subcommand, "SS")
}

/// One of clap_mangen's sections, without the definitions that it puts before each.
fn rendered(section: impl Fn(&mut dyn Write) -> io::Result<()>) -> String {
    let mut bytes = Vec::new();
    section(&mut bytes).expect("a Vec takes all");
    let text = String::from_utf8_lossy(&bytes).replace(&Roff::new().render(), "");
    text.lines().filter(|line| !line.is_empty()).map(folded).collect()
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
