//! Lets `mod ast;` and `include_str!("help.txt")` find the files beside the user's own.

use std::fs;
use std::path::Path;

use crate::files::Input;

/// Links into `folder` each file or folder beside an input whose name the input mentions.
/// A link that cannot be made shows up as rustc's error about the missing file.
pub(super) fn link(inputs: &[Input], folder: &Path) {
    for input in inputs {
        let text = input.source.text();
        if !text.contains("mod ") && !text.contains("include") {
            continue;
        }
        let beside = fs::canonicalize(Path::new(".").join(input.folder())).and_then(fs::read_dir);
        for entry in beside.into_iter().flatten().flatten() {
            let name = entry.file_name();
            if name.to_str().is_some_and(|name| text.contains(name.trim_end_matches(".rs"))) {
                #[cfg(unix)]
                let _ = std::os::unix::fs::symlink(entry.path(), folder.join(name));
                #[cfg(not(unix))]
                let _ = fs::hard_link(entry.path(), folder.join(name));
            }
        }
    }
}

/// Whether rustc's list of dependencies goes beyond the files we wrote. It gives each file a rule
/// without prerequisites, and each use of `env!` a comment.
pub(super) fn were_read(dependencies: &Path, own_files: usize) -> bool {
    fs::read_to_string(dependencies).map_or(true, |list| {
        list.contains("# env-dep:") || list.lines().filter(|l| l.ends_with(':')).count() > own_files
    })
}
