//! The body of the fuzz target for the runtime.

mod case;
mod event;
mod loops;
mod model;
mod scanners;

/// Takes any bytes, and panics if a quick path and a plain one disagree. See `Case` for the format.
pub fn check(data: &[u8]) {
    let case = case::Case::new(data);
    loops::check(&case);
    scanners::check(&case);
}

#[cfg(test)]
mod tests {
    use std::path::Path;

    #[test]
    fn findings_stay_mended() {
        let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("findings");
        for entry in folder.read_dir().unwrap() {
            let path = entry.unwrap().path();
            println!("{}", path.display());
            super::check(&std::fs::read(path).unwrap());
        }
    }
}
