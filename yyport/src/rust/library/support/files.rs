//! Opening, flushing, and reading characters and lines.

/// Opens a file in one of `fopen`'s modes.
pub fn open_file(path: &str, mode: &str) -> std::io::Result<std::fs::File> {
    let mut options = std::fs::File::options();
    let does_both = mode.contains('+');
    match mode.chars().next() {
        Some('r') => options.read(true).write(does_both),
        Some('w') => options.read(does_both).write(true).create(true).truncate(true),
        Some('a') => options.read(does_both).append(true).create(true),
        _ => &mut options,
    };
    options.create_new(mode.contains('x')).open(path)
}

/// Shows what has been printed of an unfinished line.
pub fn flush() {
    let _ = std::io::Write::flush(&mut std::io::stdout());
}

/// Standard input, once any prompt has been shown.
pub fn standard_input() -> impl std::io::BufRead {
    flush();
    std::io::stdin().lock()
}

/// Says why the last operation on a file failed.
pub fn perror(subject: &str) {
    let error = std::io::Error::last_os_error().to_string();
    let reason = error.split(" (os error").next().unwrap_or(&error);
    eprintln!("{subject}{}{reason}", if subject.is_empty() { "" } else { ": " });
}

/// The next byte, or -1 at the end.
pub fn getc(input: impl std::io::BufRead) -> i32 {
    input.bytes().next().and_then(Result::ok).map_or(-1, i32::from)
}

/// Reads a line with its newline, or its first `size - 1` bytes. At the end it gives `false`.
pub fn fgets(line: &mut String, size: usize, input: impl std::io::BufRead) -> bool {
    let mut bytes = Vec::new();
    let mut input = input.take(size.saturating_sub(1) as u64);
    let length = std::io::BufRead::read_until(&mut input, b'\n', &mut bytes).unwrap_or(0);
    if length > 0 {
        *line = String::from_utf8_lossy(&bytes).into_owned();
    }
    length > 0
}

/// Reads a line without its newline. At the end it gives `false`.
pub fn gets(line: &mut String, input: impl std::io::BufRead) -> bool {
    let Some(Ok(bytes)) = input.split(b'\n').next() else { return false };
    *line = String::from_utf8_lossy(&bytes).into_owned();
    true
}

/// Clears the screen, if the output goes to one.
pub fn clrscr() {
    if std::io::IsTerminal::is_terminal(&std::io::stdout()) {
        print!("\x1b[2J\x1b[H");
    }
}
