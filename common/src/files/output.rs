//! Writes files so that each is either whole or as it was before.

use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicUsize, Ordering};

use super::Input;
use super::clash::check_distinct;
use super::paths::{is_standard, is_stream, link_target};
use crate::fault::Fault;

const CANNOT_SYNC: [io::ErrorKind; 2] = [io::ErrorKind::Unsupported, io::ErrorKind::InvalidInput];

#[derive(Clone, Debug)]
pub struct Output {
    /// `-` is standard output.
    pub path: PathBuf,
    pub text: String,
}

/// No file is replaced until all are written in full, and one that would not change is not
/// touched. A stream whose reader has left is no fault.
pub fn write_all(outputs: &[Output], inputs: &[Input]) -> Result<(), Fault> {
    let cannot_write = |output: &Output, error| Fault::io("write", &output.path, &error);
    let (streams, files): (Vec<_>, Vec<_>) = outputs.iter().partition(|o| is_stream(&o.path));
    check_distinct(&outputs.iter().map(|output| &*output.path).collect::<Vec<_>>(), inputs)?;
    // A stream may block until the user interrupts, so no temporary file exists yet.
    streams.iter().try_for_each(|output| streamed(&output.path, write_stream(output)))?;
    let mut staged = Vec::new();
    for output in files {
        let file = Staged::write(output).map_err(|error| cannot_write(output, error))?;
        staged.extend(file.map(|file| (output, file)));
    }
    staged.iter().try_for_each(|(output, file)| {
        fs::rename(&file.temporary, &file.target).map_err(|error| cannot_write(output, error))
    })
}

/// Judges how writing to a stream went.
pub fn streamed(path: &Path, result: io::Result<()>) -> Result<(), Fault> {
    match result {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            let name = if is_standard(path) { Path::new("<stdout>") } else { path };
            Err(Fault::io("write", name, &error))
        }
        _ => Ok(()),
    }
}

fn write_stream(output: &Output) -> io::Result<()> {
    let mut stream: Box<dyn Write> = if is_standard(&output.path) {
        Box::new(io::stdout())
    } else {
        // A descriptor may stand for a file that the shell opened with `>>`.
        Box::new(File::options().append(true).open(&output.path)?)
    };
    stream.write_all(output.text.as_bytes())?;
    stream.flush()
}

/// A complete file beside its target, removed unless it has been renamed.
struct Staged {
    temporary: PathBuf,
    target: PathBuf,
}

impl Staged {
    /// Gives `None` if the target already holds the text.
    fn write(output: &Output) -> io::Result<Option<Self>> {
        let target = link_target(&output.path);
        // Such a path would fail only at the renaming, when other files may have been replaced.
        let own_name = target.file_name().unwrap_or("/".as_ref()).as_encoded_bytes();
        if !target.as_os_str().as_encoded_bytes().ends_with(own_name) {
            return Err(io::ErrorKind::IsADirectory.into());
        }
        let existing = match fs::metadata(&target) {
            Err(error) if error.kind() == io::ErrorKind::NotFound => None,
            found => Some(found?),
        };
        if let Some(existing) = &existing {
            if existing.is_dir() {
                return Err(io::ErrorKind::IsADirectory.into());
            }
            let is_same_size = existing.len() == output.text.len() as u64;
            if is_same_size && fs::read(&target).is_ok_and(|old| old == output.text.as_bytes()) {
                return Ok(None);
            }
            // A rename would get round the file's own protection.
            if existing.permissions().readonly() {
                return Err(io::Error::new(io::ErrorKind::PermissionDenied, "it is read-only"));
            }
            File::options().write(true).open(&target)?;
        }
        let (temporary, mut file) = create_beside(&target)?;
        let staged = Self { temporary, target };
        file.write_all(output.text.as_bytes())?;
        if let Some(existing) = existing {
            file.set_permissions(existing.permissions())?;
        }
        // A network file system tells of a full disk or quota only now.
        match file.sync_data() {
            Err(error) if !CANNOT_SYNC.contains(&error.kind()) => Err(error),
            _ => Ok(Some(staged)),
        }
    }
}

impl Drop for Staged {
    fn drop(&mut self) {
        let _ = fs::remove_file(&self.temporary);
    }
}

fn create_beside(target: &Path) -> io::Result<(PathBuf, File)> {
    static SERIAL: AtomicUsize = AtomicUsize::new(0);
    loop {
        let serial = SERIAL.fetch_add(1, Ordering::Relaxed);
        let path = target.with_file_name(format!(".yy-{}-{serial}.tmp", std::process::id()));
        match File::create_new(&path) {
            Err(error) if error.kind() == io::ErrorKind::AlreadyExists => {}
            created => return Ok((path, created?)),
        }
    }
}
