//! `--completions`

use clap::Command;
use clap_complete::Shell;

pub(super) fn script(command: &Command, shell: Shell) -> String {
    let name = command.get_name();
    let mut bytes = Vec::new();
    clap_complete::generate(shell, &mut offered(command, shell), name, &mut bytes);
    let script = String::from_utf8_lossy(&bytes).into_owned();
    match shell {
        // The first word is a subcommand or a file.
        Shell::Zsh => {
            let subcommands = format!("_describe -t commands '{name} commands' commands \"$@\"");
            script.replace(&subcommands, &format!("{subcommands}\n    _files"))
        }
        // A flag that still lacks its value fails to parse, but no subcommand follows a flag.
        Shell::Fish => script.replace("    or return\n", "    or return 0\n"),
        _ => script,
    }
}

/// Without the hidden flags, which clap_complete would offer.
fn offered(command: &Command, shell: Shell) -> Command {
    // zsh's script would look for the subcommand after the file.
    let omits_file = shell == Shell::Zsh && command.has_subcommands();
    let arguments = command.get_arguments().filter(|argument| !argument.is_hide_set());
    let arguments = arguments.filter(|argument| !(omits_file && argument.is_positional()));
    let offered = Command::new(command.get_name().to_owned())
        .about(command.get_about().cloned().unwrap_or_default())
        .disable_help_flag(true)
        .disable_help_subcommand(true)
        .args(arguments.cloned())
        .subcommands(command.get_subcommands().map(|subcommand| offered(subcommand, shell)));
    match command.get_version() {
        Some(version) => offered.version(version.to_owned()),
        None => offered,
    }
}
