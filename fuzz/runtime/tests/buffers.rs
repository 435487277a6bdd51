//! The runtime on heap blocks that end where the text does. CI runs this under valgrind too.

use std::path::Path;

use yy_fuzz_runtime::check;

#[test]
fn findings_stay_mended() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("findings");
    for entry in folder.read_dir().unwrap() {
        let path = entry.unwrap().path();
        println!("{}", path.display());
        check(&std::fs::read(path).unwrap());
    }
}

/// The lengths lie around a vector, a block of the UTF-8 check, and a chunk of the line count.
#[test]
fn runs_and_keywords_may_end_with_the_input() {
    for length in [15, 16, 17, 32, 128, 131, 224] {
        for (start, filler) in [("", "x"), ("if", " "), ("\"é", "\n")] {
            let text = start.to_owned() + &filler.repeat(length - start.len());
            check(format!("0\n\nL\n{text}").as_bytes());
        }
    }
}

/// The first read ends inside a character, so that the reader's count is checked against a part of
/// the buffer.
#[test]
fn a_reader_that_miscounts_is_a_read_error() {
    check(b"0\n2!\n\na\xC3\xA9");
}
