//! What a path stands for: a standard stream, a device, or the end of a chain of links.

use std::fs;
use std::path::{Path, PathBuf};

/// As many as Linux follows.
const MOST_LINKS: usize = 40;

/// Whether the path is `-`, which stands for standard input or output.
pub fn is_standard(path: &Path) -> bool {
    path == Path::new("-")
}

/// Whether the path names a pipe, a device or an open descriptor, which cannot be replaced.
pub fn is_stream(path: &Path) -> bool {
    let is_descriptor = |hop: PathBuf| hop.starts_with("/dev/fd") || hop.starts_with("/proc");
    is_standard(path)
        || links(path).any(is_descriptor)
        || fs::metadata(path).is_ok_and(|found| !found.is_file() && !found.is_dir())
}

/// The path, and then each path that its symbolic links lead to. The last need not exist.
fn links(path: &Path) -> impl Iterator<Item = PathBuf> {
    let follow = |link: &PathBuf| Some(link.parent()?.join(fs::read_link(link).ok()?));
    std::iter::successors(Some(path.to_owned()), follow).take(MOST_LINKS)
}

pub(super) fn link_target(path: &Path) -> PathBuf {
    links(path).last().unwrap_or_default()
}
