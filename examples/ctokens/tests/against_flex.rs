//! The scanner finds the tokens that flex finds with the same rules, in the system's C headers.

use std::fs;
use std::io::{self, Read};
use std::path::Path;

use ctokens::Lexer;
use yy_tests::{Finish, Scratch, has_tools, skip};

const WANTED_BYTES: usize = 4 << 20;

/// The rules of `ctokens.l`, with C actions that print each token's kind and span.
fn flex_spec() -> String {
    let ours = include_str!("../src/ctokens.l");
    let rules = &ours[ours.find("\nblank").unwrap()..];
    let rules = rules.lines().map(|line| match line.split_once("return Token::") {
        Some((pattern, kind)) => format!("{pattern}SHOW({});\n", kind.trim_end_matches(';')),
        None => format!("{line}\n"),
    });
    let prologue = r#"%option main 8bit
%{
static long end;
#define YY_USER_ACTION end += yyleng;
#define SHOW(kind) printf(#kind " %ld %ld\n", end - yyleng, end)
%}"#;
    prologue.to_owned() + &rules.collect::<String>()
}

fn gather_headers(folder: &Path, text: &mut Vec<u8>) {
    let mut entries: Vec<_> = fs::read_dir(folder).into_iter().flatten().flatten().collect();
    entries.sort_by_key(fs::DirEntry::path);
    for entry in entries {
        if text.len() >= WANTED_BYTES {
            return;
        } else if entry.file_type().unwrap().is_dir() {
            gather_headers(&entry.path(), text);
        } else if entry.path().extension().is_some_and(|extension| extension == "h") {
            text.extend(fs::read(entry.path()).unwrap_or_default());
        }
    }
}

/// Hands over at most `step` bytes at a time.
struct Trickle {
    text: io::Cursor<Vec<u8>>,
    step: usize,
}

impl Read for Trickle {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let length = buffer.len().min(self.step);
        self.text.read(&mut buffer[..length])
    }
}

#[test]
fn system_headers() {
    if !has_tools(&["flex", "cc"]) {
        return;
    }
    let mut text = Vec::new();
    gather_headers(Path::new("/usr/include"), &mut text);
    if text.len() < WANTED_BYTES / 2 {
        return skip("/usr/include has too few headers");
    }
    text.extend(b"\n@ \0 \xFF 'open \"open\n/* never closed .. 1e+");

    let scratch = Scratch::new();
    scratch.write("peer.l", flex_spec());
    scratch.command("flex").arg("peer.l").finish("").success();
    scratch.command("cc").args(["-o", "peer", "lex.yy.c"]).finish("").success();
    let expected = scratch.command(scratch.path("peer")).finish(&text).success();
    assert!(expected.lines().count() > 100_000);

    // A macro, since the two kinds of input may give lexers of different types.
    macro_rules! compare {
        ($lexer:expr, $input:expr) => {{
            let (mut lexer, mut expected) = ($lexer, expected.lines());
            while let Some(token) = lexer.next() {
                let span = lexer.span();
                let found = format!("{:?} {} {}", token.unwrap(), span.start, span.end);
                assert_eq!(Some(found.as_str()), expected.next(), "from {}", $input);
                assert_eq!(lexer.text(), &text[span.start..span.end], "from {}", $input);
            }
            assert_eq!(expected.next(), None, "from {}", $input);
        }};
    }
    compare!(Lexer::new(&text), "a slice");
    for step in [1, 7, 4096] {
        let reader = Trickle { text: io::Cursor::new(text.clone()), step };
        compare!(Lexer::from_reader(reader), format!("a reader with steps of {step}"));
    }
}
