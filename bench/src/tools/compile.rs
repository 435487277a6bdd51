//! Cargo's time for a crate that holds one very large generated file.

use std::fs;
use std::time::Duration;

use anyhow::Result;

use super::cargo::{Profile, cargo, our_command, our_crate};
use super::generate::{Kind, SCANNER, TYPED_GRAMMAR};
use super::trial::{Job, Trial};
use super::{grammars, scanners};
use crate::measures::Settings;
use crate::peers::run;

pub fn parser(settings: &Settings<'_>) -> Result<Trial> {
    let main = "let tokens = std::env::args().filter_map(|word| generated::Token::literal(&word));
        println!(\"{}\", generated::Parser::new().parse_tokens(tokens).is_ok());";
    trial(&TYPED_GRAMMAR, &grammars::sql_like(grammars::LARGE), main, settings)
}

pub fn scanner(settings: &Settings<'_>) -> Result<Trial> {
    let main = "generated::Lexer::from_reader(std::io::stdin()).run().unwrap();";
    trial(&SCANNER, &scanners::tangled(), main, settings)
}

/// `main` must use the generated code, or the compiler would skip most of it.
fn trial(kind: &Kind, usual: &str, main: &str, settings: &Settings<'_>) -> Result<Trial> {
    kind.write_input(usual, settings)?;
    let folder = our_crate(settings.folder.clone(), "")?;
    let mut generator = our_command(kind.ours, Profile::Release, &folder)?;
    run(generator.args(["-o", "src/generated.rs", kind.file]), &folder)?;
    fs::write(folder.join("src/main.rs"), format!("mod generated;\nfn main() {{ {main} }}\n"))?;

    let job = |profile: Profile| {
        let mut build = cargo(&folder, &["build", "--offline"]);
        build.args(profile.flags());
        let folder = folder.clone();
        Job::ours(format!("cargo build, {}", profile.name()), build).after(move |_| {
            for step in [["build", "-p", "yy-runtime"], ["clean", "-p", "timed"]] {
                run(cargo(&folder, &step).args(profile.flags()), &folder)?;
            }
            Ok(())
        })
    };
    Ok(Trial { jobs: vec![job(Profile::Debug), job(Profile::Release)], budget: Duration::ZERO })
}
