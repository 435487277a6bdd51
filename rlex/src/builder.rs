//! Generating a scanner from `build.rs`.

use std::path::Path;

use yy_common::build_script::{self, Built, Error, Job};
use yy_common::files::{self, Output};
use yy_common::generated::Target;
use yy_common::report::{Fault, Report};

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
/// ```no_run
/// rlex::Builder::new("src/sql/tokens.l")
///     .name("sql.l") // include_generated!("sql.l")
///     .option("case-insensitive")
///     .warnings("error")
///     .build()?;
/// # Ok::<(), rlex::Error>(())
/// ```
#[derive(Clone, Debug)]
#[must_use = "nothing is generated until `build` is called"]
pub struct Builder {
    job: Job,
    settings: Settings,
    bad_settings: Vec<Fault>,
}

impl Builder {
    /// In a build script, a relative path starts from the package's folder.
    pub fn new(path: impl AsRef<Path>) -> Self {
        Self {
            job: Job::new(path.as_ref()),
            settings: Settings::default(),
            bad_settings: Vec::new(),
        }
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

    /// Puts the runtime inside the generated file, which then needs no `yy-runtime`.
    pub fn standalone(mut self, standalone: bool) -> Self {
        self.job.standalone = standalone;
        self
    }

    /// Sets one `%option`, such as `nodefault` or `token-limit=4096`. It wins over the file's own.
    pub fn option(mut self, option: &str) -> Self {
        self.bad_settings.extend(self.settings.overrides.set(option).err().map(Fault::new));
        self
    }

    /// Takes what follows `-W` on the command line, such as `error` or `no-unused-definition`.
    pub fn warnings(mut self, settings: &str) -> Self {
        self.bad_settings.extend(self.settings.warnings.set(settings).err().map(Fault::new));
        self
    }

    /// The size of the largest file to read, in bytes. The default is 16 MiB.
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
        let file = self.load();
        let backup = file.as_ref().ok().and_then(ScannerFile::backup_report);
        let target = Target { standalone: self.job.standalone, supply_main: false };
        let translation = file.and_then(|file| file.translate(target));
        let built = self.job.finish(translation, &format!("{:?}", self.settings.overrides))?;
        let backup =
            backup.map(|text| Output { path: built.path().with_extension("backup"), text });
        files::write_all(backup.as_slice(), &[]).map_err(|fault| Error::new(&fault.into()))?;
        Ok(built)
    }

    fn load(&self) -> Result<ScannerFile, Report> {
        if !self.bad_settings.is_empty() {
            return Err(Report { inputs: Vec::new(), faults: self.bad_settings.clone() });
        }
        Ok(ScannerFile::load(&self.job.path, &self.settings)?)
    }
}
