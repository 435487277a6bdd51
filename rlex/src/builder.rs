//! Generating a scanner from `build.rs`.

#![warn(missing_docs)]

use std::path::Path;

use yy_common::build_script::{self, Built, Error, Job};

use crate::driver::{ScannerFile, Settings};

/// Generates the scanner of a `.l` file into `OUT_DIR`, for `yy_runtime::include_generated!`.
///
/// Warnings go to Cargo, which is also asked to run the script again when the file changes. On an
/// error this prints every fault and ends the build script; [`Builder`] returns them instead.
///
/// ```no_run
/// rlex::build("src/words.l");
/// ```
pub fn build(path: impl AsRef<Path>) {
    build_script::exit_on_error(Builder::new(path).build());
}

/// [`build`] with options, and with a `Result`.
///
/// ```
/// # let folder = std::env::temp_dir().join(format!("rlex-example-{}", std::process::id()));
/// # std::fs::create_dir_all(&folder)?;
/// # let path = folder.join("tokens.l");
/// std::fs::write(&path, "digit [0-9]\n%%\nselect  ECHO;\n")?;
/// let builder = rlex::Builder::new(&path)
/// #   .out_dir(&folder)
///     .name("sql.l") // include_generated!("sql.l")
///     .option("case-insensitive");
///
/// let built = builder.build()?;
/// assert!(built.path().ends_with("sql.l.rs"));
/// assert!(built.warnings()[0].contains("digit"));
///
/// let error = builder.warnings("error").build().unwrap_err();
/// assert!(error.to_string().contains("tokens.l:1:1"));
/// # std::fs::remove_dir_all(&folder)?;
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
#[must_use = "nothing is generated until `build` is called"]
pub struct Builder {
    job: Job,
    settings: Settings,
}

impl Builder {
    /// Takes the file to build. In a build script, a relative path starts from the package's folder.
    pub fn new(path: impl AsRef<Path>) -> Self {
        Self { job: Job::new(path.as_ref()), settings: Settings::default() }
    }

    /// The name to give `include_generated!`, in place of the file's own.
    pub fn name(mut self, name: impl Into<String>) -> Self {
        self.job.name = Some(name.into());
        self
    }

    /// The folder to write to, in place of `OUT_DIR`. It is created if it is missing.
    pub fn out_dir(mut self, folder: impl AsRef<Path>) -> Self {
        self.job.out_dir = Some(folder.as_ref().to_owned());
        self
    }

    /// Puts the runtime inside the generated file, which then needs no `yy-runtime`. Bring it in
    /// with `include!(concat!(env!("OUT_DIR"), "/NAME.rs"))`.
    pub fn standalone(mut self, standalone: bool) -> Self {
        self.job.standalone = standalone;
        self
    }

    /// Sets one `%option`, such as `nodefault` or `token-limit=4096`. It wins over the file's own.
    pub fn option(mut self, option: &str) -> Self {
        self.job.note_setting(self.settings.overrides.set(option));
        self
    }

    /// Takes what follows `-W` on the command line, such as `error` or `no-unused-definition`.
    pub fn warnings(mut self, settings: &str) -> Self {
        self.job.note_setting(self.settings.warnings.set(settings));
        self
    }

    /// The size of the largest file to read, in bytes. The default is 4 MiB.
    pub fn size_limit(mut self, bytes: u64) -> Self {
        self.settings.size_limit = bytes;
        self
    }

    /// Generates the scanner, and leaves the output untouched if it would not change.
    ///
    /// # Errors
    ///
    /// If a setting is unknown, the file has a fault, a file cannot be read or written, or this
    /// process has built another file under the same name.
    pub fn build(&self) -> Result<Built, Error> {
        let mut backup = None;
        let built = self.job.run(&format!("{:?}", self.settings.overrides), |path, target| {
            let file = ScannerFile::load(path, &self.settings)?;
            backup = file.backup_report();
            file.translate(target)
        })?;
        if let Some(text) = backup {
            build_script::write_beside(&built, "backup", text)?;
        }
        Ok(built)
    }
}
