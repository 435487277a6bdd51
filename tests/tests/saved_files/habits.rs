//! However a file is saved or laid out, each command gives the clean file's result.

use yy_tests::{Finish, Scratch};

use crate::{generate, run, without_blanks};

const SCANNER: &str = r#"%{
const EURO: &str = "é€";
%}
%option noyywrap
%x COMMENT
digit [0-9]
%%
{digit}+ return NUM(yytext.len() + EURO.len());
"/*" BEGIN(COMMENT);
<COMMENT>"*/" {
    BEGIN(INITIAL);
}
<COMMENT>.|\n
"+" |
"é" return '+';
[ \n]
"#;

const GRAMMAR: &str = r#"%{
fn twice(n: usize) -> usize { n * 2 }
%}
%scanner "x.l"
%token <usize> NUM "€uro"
%type <usize> sum
%left '+'
%%
top : sum { println!("{}", twice($1)); }
sum : sum '+' sum
    { $1 + $3 }
    | NUM
"#;

const TEXTBOOK: &str = "E -> T E'\nE' -> + T E'\n  | eps\nT -> é | ( E )\n";

const IN_C: &str = "%{\n#include <stdio.h>\nint n;\n%}\nd [0-9]\n%%\n{d}+ |\n\"é\" { n++; }\n%%\n\
                    int main() { yylex(); printf(\"%d\\n\", n); }\n";

fn each_line(text: &str, change: impl Fn(usize, &str) -> String) -> String {
    text.lines().zip(1..).map(|(line, number)| change(number, line) + "\n").collect()
}

fn utf16(text: &str, to_bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(to_bytes).collect()
}

fn windows_1252(text: &str) -> Vec<u8> {
    text.chars().map(|c| if c == '€' { 0x80 } else { u8::try_from(c).unwrap() }).collect()
}

fn as_notepad_saves(text: &str) -> Vec<u8> {
    let padded = each_line(text, |_, line| format!("{line} \t"));
    utf16(&format!("\u{feff}{}", padded.trim_end().replace('\n', "\r\n")), u16::to_le_bytes)
}

type Save = fn(&str) -> Vec<u8>;

const WAYS: &[(&str, Save)] = &[
    ("CRLF", |text| text.replace('\n', "\r\n").into()),
    ("CR CR LF", |text| text.replace('\n', "\r\r\n").into()),
    ("CR", |text| text.replace('\n', "\r").into()),
    ("mixed line ends", |text| text.replacen('\n', "\r\n", 2).replacen("\n%", "\r%", 3).into()),
    ("byte-order mark", |text| format!("\u{feff}{text}").into()),
    ("a mark on each line", |text| text.replace("\n%", "\n\u{feff}%").into()),
    ("UTF-16LE", |text| utf16(text, u16::to_le_bytes)),
    ("UTF-16BE", |text| utf16(text, u16::to_be_bytes)),
    ("UTF-16BE with a mark", |text| utf16(&format!("\u{feff}{text}"), u16::to_be_bytes)),
    ("Windows-1252", windows_1252),
    ("Notepad", as_notepad_saves),
    ("no final newline", |text| text.trim_end().into()),
    ("Ctrl-Z", |text| format!("{text}\x1a").into()),
    ("form feeds", |text| each_line(text, |_, line| format!("\x0c{line}")).into()),
    ("empty lines", |text| text.replace('\n', "\n\n \n").into()),
    ("tabs", |text| {
        text.replace(" [0", "\t[0").replace(" return", "\treturn").replace("> ", ">\t").into()
    }),
    ("all indented", |text| each_line(text, |_, line| format!("    {line}")).into()),
    ("all but % lines indented", |text| {
        each_line(
            text,
            |_, line| if line.starts_with('%') { line.into() } else { format!("\t{line}") },
        )
        .into()
    }),
    ("% lines indented", |text| text.replace("\n%", "\n  %").into()),
    ("a blank after %", |text| text.replace("\n%", "\n% ").into()),
    ("capitals", |text| {
        text.replace("%option", "%Option")
            .replace("%token", "%Token")
            .replace("%left", "%LEFT")
            .into()
    }),
    ("code on the %{ line", |text| text.replace("%{\n", "%{ ").into()),
    ("line numbers", |text| each_line(text, |number, line| format!("{number:2}  {line}")).into()),
    ("line numbers with dots", |text| {
        each_line(text, |number, line| format!("{number}. {line}")).into()
    }),
];

fn results(save: Save, lines: &[&str]) -> Vec<String> {
    let files = [("x.l", SCANNER), ("x.y", GRAMMAR), ("x.txt", TEXTBOOK)];
    let files = files.map(|(name, text)| (name, save(text)));
    lines.iter().map(|line| run(&files, line, "1 + 22 /* c */ é 3").success()).collect()
}

#[test]
fn every_way_of_saving_gives_the_same_code() {
    let lines = ["ryacc -o - x.y", "ryacc transform x.txt"];
    let meaning = |save| results(save, &lines).iter().map(|it| without_blanks(it)).collect();
    let clean: Vec<String> = meaning(|text| text.into());
    for &(way, save) in WAYS {
        assert!(meaning(save) == clean, "{way}");
    }
}

#[test]
fn every_command_reads_alike() {
    let lines = [
        "rlex check --json x.l",
        "rlex tokens x.l",
        "rlex explain x.l",
        "ryacc check --json x.y",
        "ryacc parse x.y --tree",
        "ryacc explain x.y",
        "ryacc transform x.y",
        "ryacc explain --json x.txt",
        "ryacc parse x.txt --tokens é+é --trace",
    ];
    assert_eq!(results(as_notepad_saves, &lines), results(|text| text.into(), &lines));
}

#[test]
fn standard_input_is_decoded_too() {
    let from = |bytes: &[u8]| run(&[("x.l", SCANNER)], "ryacc -o - -", bytes).quiet_success();
    let (saved, clean) = (from(&as_notepad_saves(GRAMMAR)), from(GRAMMAR.as_bytes()));
    assert!(without_blanks(&saved) == without_blanks(&clean));
}

#[test]
fn windows_1252_is_noted_at_its_first_character() {
    let legacy = run(&[("x.l", b"%%\n\"\xE9\x80\" print!(\"\xE9\");\n")], "rlex -t x.l", "");
    legacy.ends_with(0, &["note: ", "Windows-1252", "x.l:2:2"]);
    assert!(legacy.stdout == generate("x.l", "%%\n\"é€\" print!(\"é\");\n").quiet_success());
}

#[test]
fn yyport_reads_alike_and_says_what_it_mends() {
    let port = |bytes: Vec<u8>, said: &[&str]| {
        let scratch = Scratch::new();
        scratch.write("x.l", bytes);
        scratch.tool("yyport", &["x.l", "-o", "rust"]).finish("").ends_with(0, said);
        without_blanks(&scratch.read("rust/x.l"))
    };
    let clean = port(IN_C.into(), &[]);
    assert_eq!(port(as_notepad_saves(IN_C), &[]), clean);
    let pasted = IN_C.replace("\"%d\\n\"", "“%d\\n”").replace("0-9", "0–9");
    let pasted = each_line(&pasted, |number, line| format!("{number}\t{line}"));
    assert_eq!(port(pasted.into(), &["x.l:5:7", "dash is read as `-`"]), clean);
}

#[test]
fn odd_paths_work_with_run_and_a_scanner() {
    let scratch = Scratch::new();
    let (grammar, scanner) = ("a b/é $#'/1 g{}.y", "2 é'$#{}\u{202e}.l");
    scratch.write(grammar, as_notepad_saves(&GRAMMAR.replace("x.l", scanner)));
    scratch.write(format!("a b/é $#'/{scanner}"), windows_1252(SCANNER));
    assert_eq!(scratch.ryacc(&["run", grammar]).finish("1+22").success(), "26\n");
}
