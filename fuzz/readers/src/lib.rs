//! The bodies of the fuzz targets that read files. Each `check` takes any bytes, and panics if
//! something that must always hold does not.

#[cfg(fuzzing)]
compile_error!("pass `--no-cfg-fuzzing`: under that flag proc-macro2 loses the places of tokens");

mod files;
pub mod grammar;
mod invariants;
pub mod mutate;
pub mod port;
pub mod scanner;
mod sentences;
pub mod textbook;

#[cfg(test)]
mod tests {
    use std::path::Path;

    fn replay(target: &str, check: fn(&[u8])) {
        let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("findings").join(target);
        let paths = folder.read_dir().unwrap().map(|entry| entry.unwrap().path());
        let fails = |path: &Path| std::panic::catch_unwind(|| check(&std::fs::read(path).unwrap()));
        let failed = Vec::from_iter(paths.filter(|path| fails(path).is_err()));
        assert!(failed.is_empty(), "{failed:#?}");
    }

    #[test]
    fn findings_in_scanners_stay_mended() {
        replay("scanner", super::scanner::check);
    }

    #[test]
    fn findings_in_grammars_stay_mended() {
        replay("grammar", super::grammar::check);
    }

    #[test]
    fn findings_in_textbook_grammars_stay_mended() {
        replay("textbook", super::textbook::check);
    }

    #[test]
    fn findings_in_yyport_stay_mended() {
        replay("yyport", super::port::check);
    }
}
