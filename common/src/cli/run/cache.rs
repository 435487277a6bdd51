//! A private folder of compiled programs.
//!
//! An entry is one file, named after all that went into it. It is made in a scratch folder and
//! renamed into place, so parallel runs need no lock and never see half a file.

use std::fs::{self, File};
use std::hash::{DefaultHasher, Hash, Hasher};
use std::io;
use std::path::{Path, PathBuf};
use std::time::{Duration, SystemTime};

use tempfile::TempDir;

use crate::fault::Fault;

/// In bytes.
const CAPACITY: u64 = 128 << 20;
/// An entry used this lately may be about to run or be linked, and stays.
const IN_USE: Duration = Duration::from_secs(10 * 60);
/// A scratch folder this old belongs to a run that was killed.
const ABANDONED: Duration = Duration::from_secs(24 * 60 * 60);

const WAY_OUT: &str = "set `XDG_CACHE_HOME` to a folder of your own that has room";

pub(super) struct Cache {
    folder: PathBuf,
}

pub(super) fn key(content: impl Hash) -> String {
    let mut hasher = DefaultHasher::new();
    content.hash(&mut hasher);
    format!("{:016x}", hasher.finish())
}

impl Cache {
    /// Takes the first usual place that can be written and that nobody else controls.
    pub(super) fn open() -> Result<Self, Fault> {
        let variable = |name| std::env::var_os(name).map(PathBuf::from);
        let home = variable("HOME").map(|home| home.join(".cache"));
        let usual = [variable("XDG_CACHE_HOME"), variable("LOCALAPPDATA"), home];
        let usual = usual.into_iter().flatten().filter(|base| base.is_absolute());
        if let Some(cache) = usual.filter_map(|base| Self::at(&base.join("yy-run")).ok()).next() {
            return Ok(cache);
        }
        let temporary = std::env::temp_dir();
        let last_resort = user(&temporary).map(|user| temporary.join(format!("yy-run-{user}")));
        let last_resort = last_resort.map_err(|error| unusable(&temporary, &error))?;
        Self::at(&last_resort).map_err(|error| unusable(&last_resort, &error))
    }

    fn at(folder: &Path) -> io::Result<Self> {
        make_private(folder)?;
        Ok(Self { folder: std::path::absolute(folder)? })
    }

    pub(super) fn path(&self, name: &str) -> PathBuf {
        self.folder.join(name)
    }

    /// The entry if it exists, marked as just used.
    pub(super) fn find(&self, name: &str) -> Option<PathBuf> {
        let path = self.path(name);
        // Opening a program for writing would stop others from starting it, except on Windows,
        // where the time cannot be set without.
        let file = File::options().read(true).write(cfg!(windows)).open(&path).ok()?;
        let _ = file.set_modified(SystemTime::now());
        Some(path)
    }

    pub(super) fn scratch(&self) -> Result<TempDir, Fault> {
        let folder = tempfile::Builder::new().prefix("scratch-").tempdir_in(&self.folder);
        folder.map_err(|error| unusable(&self.folder, &error))
    }

    /// Writes a file in a scratch folder.
    pub(super) fn write(&self, path: &Path, text: &str) -> Result<(), Fault> {
        let written = path.parent().map_or(Ok(()), fs::create_dir_all);
        written.and_then(|()| fs::write(path, text)).map_err(|error| unusable(&self.folder, &error))
    }

    pub(super) fn is_full(&self, reason: &str) -> Fault {
        Fault::new(format!("no room to compile in `{}`: {reason}", self.folder.display()))
            .help(WAY_OUT)
    }

    /// Moves a finished file in. If another run was quicker, its file stays: it may be in use.
    pub(super) fn keep(&self, finished: &Path, name: &str) -> Result<PathBuf, Fault> {
        let path = self.path(name);
        // After a power cut, an entry could otherwise be there and be empty.
        let _ = File::open(finished).and_then(|file| file.sync_data());
        if fs::hard_link(finished, &path).is_err() && !path.exists() {
            fs::rename(finished, &path).map_err(|error| unusable(&self.folder, &error))?;
        }
        Ok(path)
    }

    /// Removes what was used longest ago. Whatever cannot be removed is left for the next run.
    pub(super) fn trim(&self) {
        self.trim_to(CAPACITY);
    }

    fn trim_to(&self, capacity: u64) {
        let listing = fs::read_dir(&self.folder).into_iter().flatten().flatten();
        let mut entries: Vec<_> = listing
            .filter_map(|entry| {
                let metadata = entry.metadata().ok()?;
                let age = metadata.modified().ok()?.elapsed().unwrap_or_default();
                Some((age, metadata, entry.path()))
            })
            .collect();
        entries.sort_by_key(|&(age, ..)| age);
        let mut size = 0;
        for (age, metadata, path) in entries {
            size += metadata.len();
            if metadata.is_dir() && age > ABANDONED {
                let _ = fs::remove_dir_all(path);
            } else if metadata.is_file() && size > capacity && age > IN_USE {
                let _ = fs::remove_file(path);
            }
        }
    }
}

fn unusable(folder: &Path, error: &io::Error) -> Fault {
    Fault::io("keep compiled programs in", folder, error).help(WAY_OUT)
}

/// The owner of the files that this process makes. `USER` and `HOME` may be unset, or another's.
#[cfg(unix)]
fn user(writable: &Path) -> io::Result<u32> {
    use std::os::unix::fs::MetadataExt;
    Ok(tempfile::tempfile_in(writable)?.metadata()?.uid())
}

/// Each user has a temporary folder of their own.
#[cfg(not(unix))]
fn user(_writable: &Path) -> io::Result<u32> {
    Ok(0)
}

/// We run what we find here, so a folder that others could have written to is not used.
#[cfg(unix)]
fn make_private(folder: &Path) -> io::Result<()> {
    use std::os::unix::fs::{DirBuilderExt, MetadataExt};
    fs::DirBuilder::new().recursive(true).mode(0o700).create(folder)?;
    let found = fs::symlink_metadata(folder)?;
    if found.is_dir() && found.mode() & 0o077 == 0 && found.uid() == user(folder)? {
        Ok(())
    } else {
        Err(io::Error::other("it is not private"))
    }
}

/// The folders of a Windows profile are private already.
#[cfg(not(unix))]
fn make_private(folder: &Path) -> io::Result<()> {
    fs::create_dir_all(folder)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn trimming_removes_the_oldest_and_spares_what_is_in_use() {
        let base = tempfile::tempdir().unwrap();
        let cache = Cache::at(&base.path().join("cache")).unwrap();
        let names = ["fresh", "hour-old", "day-old", "found-again"];
        for (name, hours) in names.into_iter().zip([0, 1, 24, 48]) {
            let file = File::create(cache.path(name)).unwrap();
            file.set_len(100).unwrap();
            file.set_modified(SystemTime::now() - Duration::from_secs(hours * 3600)).unwrap();
        }
        cache.find("found-again").unwrap();
        let left_after = |capacity| {
            cache.trim_to(capacity);
            names.map(|name| cache.path(name).exists())
        };
        assert_eq!(left_after(300), [true, true, false, true]);
        assert_eq!(left_after(0), [true, false, false, true]);
    }

    #[cfg(unix)]
    #[test]
    fn a_folder_open_to_others_is_not_used() {
        use std::os::unix::fs::PermissionsExt;
        let base = tempfile::tempdir().unwrap();
        fs::set_permissions(base.path(), fs::Permissions::from_mode(0o777)).unwrap();
        assert!(Cache::at(base.path()).is_err());
    }
}
