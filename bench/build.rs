use std::path::PathBuf;
use std::time::UNIX_EPOCH;
use std::{env, fs};

use grammars::{LANGUAGES, Language, yacc};

fn main() {
    let languages = std::env::var("DEP_LANGUAGES_FOLDER").expect("`languages` names its folder");
    println!("cargo::rustc-env=LANGUAGES={languages}");
    rlex::build(format!("{languages}/sql.l"));
    rlex::build(format!("{languages}/prose.l"));
    rlex::build("specs/back_up.l");
    rlex::build("specs/json_tokens.l");
    rlex::build("specs/mark_words.l");
    rlex::build("specs/strip_comments.l");
    LANGUAGES.iter().for_each(derive_parsers);
}

/// Builds our parser, and leaves the grammars for Bison beside it.
fn derive_parsers(language: &Language) {
    let write = |suffix: &str, text: String| {
        let folder = PathBuf::from(env::var_os("OUT_DIR").expect("Cargo runs this"));
        let path = folder.join(format!("{}{suffix}.y", language.name));
        fs::write(&path, text).expect("OUT_DIR can be written");
        // Cargo watches the grammar, and would run this again for a file newer than this run.
        let file = fs::File::options().write(true).open(&path);
        file.and_then(|file| file.set_modified(UNIX_EPOCH)).expect("the file is ours");
        path
    };
    let grammar = language.read();
    ryacc::build(write("", yacc::for_ryacc(language, &grammar)));
    write("_on_tokens", yacc::for_bison_on_tokens(&grammar));
    if language.scanner.is_some() {
        write("_on_text", yacc::for_bison_on_text(&grammar));
    }
}
