//! Large scanners of two shapes.

use super::seeded::Seeded;

const DEFINITIONS: &str = "\
NAME [a-z_][a-z0-9_]*
GAP [ \\t]*
BLANKS [ \\t]+
";

/// Few rules and very many states, like a scanner for Fortran: start conditions, no regard to
/// case, `REJECT`, trailing context, and long patterns that overlap.
pub fn tangled() -> String {
    const GROUPS: usize = 16;
    let mut random = Seeded::new();
    let mut choice = |words: usize| {
        format!("({})", (0..words).map(|_| random.new_word()).collect::<Vec<_>>().join("|"))
    };
    let mut text = format!("%option case-insensitive\n{DEFINITIONS}");
    text += "ARGUMENTS \"(\"[^)\\n]*(\"(\"[^)\\n]*\")\"[^)\\n]*)*\")\"\n";
    text += &format!("TYPE {}({{GAP}}{{ARGUMENTS}})?\n", choice(8));
    text += &format!("PREFIX ({}{{BLANKS}}){{0,3}}\n", choice(5));
    text += &format!("ATTRIBUTE {}\n", choice(20));
    text.extend((0..GROUPS * 2).map(|number| format!("%x C{number}\n")));
    text += "%%\n<*>^.*\\n { REJECT; }\n";
    for number in 0..GROUPS {
        // Half of the conditions have the rules of two groups.
        let conditions =
            format!("C{number},C{},C{}", GROUPS + number, GROUPS + (number + 1) % GROUPS);
        let patterns = [
            format!("^{{GAP}}{{PREFIX}}({{TYPE}}{{GAP}})?{}{{BLANKS}}/{{NAME}}", choice(2)),
            format!("^{{GAP}}end({{GAP}}{}({{BLANKS}}{{NAME}})?)?{{GAP}}/(\\n|!|;)", choice(4)),
            "{TYPE}({GAP},{GAP}{ATTRIBUTE})*{GAP}::".into(),
            format!("{}{{GAP}}{{ARGUMENTS}}", choice(2)),
            format!("{}{{BLANKS}}{{NAME}}", choice(2)),
            "{NAME}".into(),
        ];
        text.extend(patterns.map(|pattern| format!("<{conditions}>{pattern} {{}}\n")));
    }
    text + "<*>\"!\".* {}\n<*>.|\\n {}\n"
}

/// This many rules: mostly keywords, with a pattern after every ninth, and a rule for names.
pub fn wordy(rules: usize) -> String {
    let mut random = Seeded::new();
    let mut text = format!("{DEFINITIONS}%%\n");
    for number in 2..rules {
        let tail = if number % 10 == 0 { "-[0-9]+" } else { "" };
        text += &format!("{}{tail} {{}}\n", random.new_word());
    }
    text + "{NAME} {}\n.|\\n {}\n"
}
