use std::error::Error;
use std::path::{Path, PathBuf};
use std::{env, fs};

use cfgrammar::yacc::YaccKind;
use grammars::{Grammar, LANGUAGES, Language, grmtools};
use lrlex::{CTLexerBuilder, DefaultLexerTypes};
use lrpar::{CTParserBuilder, RecoveryKind};

fn main() -> Result<(), Box<dyn Error>> {
    for language in &LANGUAGES {
        let folder = PathBuf::from(env::var("OUT_DIR")?).join(language.name);
        fs::create_dir_all(&folder)?;
        let grammar = language.read();
        with_lalrpop(language, &grammar, &folder)?;
        with_grmtools(language, &grammar, &folder)?;
    }
    Ok(())
}

fn with_lalrpop(
    language: &Language,
    grammar: &Grammar,
    folder: &Path,
) -> Result<(), Box<dyn Error>> {
    fs::write(folder.join("tokens.rs"), grammars::lalrpop::tokens(language, grammar))?;
    let backends = [("tables", "#[table_driven]"), ("ascent", "#[recursive_ascent]")];
    // Recursive ascent has a function for each state, which is too much code for C11.
    for (name, backend) in &backends[..if language.name == "c11" { 1 } else { 2 }] {
        let path = folder.join(name).with_extension("lalrpop");
        fs::write(&path, grammars::lalrpop::grammar(grammar, backend))?;
        lalrpop::Configuration::new().set_out_dir(folder).process_file(path)?;
    }
    Ok(())
}

fn with_grmtools(
    language: &Language,
    grammar: &Grammar,
    folder: &Path,
) -> Result<(), Box<dyn Error>> {
    fs::write(folder.join("lrpar.y"), grmtools::grammar(grammar))?;
    let parser = CTParserBuilder::<DefaultLexerTypes>::new()
        .yacckind(YaccKind::Grmtools)
        .recoverer(RecoveryKind::None)
        .warnings_are_errors(false)
        .show_warnings(false)
        .grammar_path(folder.join("lrpar.y"))
        .output_path(folder.join("lrpar.rs"))
        .build()?;
    let id = |kind| parser.token_map().get(&grmtools::token_name(kind)).copied();
    let ids: Vec<_> = (0..grammar.terminals.len()).map(id).collect();
    fs::write(folder.join("ids.rs"), format!("{ids:?}"))?;
    if let Some(scanner) = &language.scanner {
        fs::write(folder.join("lrlex.l"), grmtools::scanner(grammar, scanner))?;
        CTLexerBuilder::new()
            .rule_ids_map(parser.token_map())
            .allow_missing_terms_in_lexer(true)
            .lexer_path(folder.join("lrlex.l"))
            .output_path(folder.join("lrlex.rs"))
            .build()?;
    }
    Ok(())
}
