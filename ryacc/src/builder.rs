//! Generating a parser from `build.rs`.

#![warn(missing_docs)]

use std::path::Path;

use yy_common::build_script::{self, Built, Error, Job};

use crate::driver::{GrammarFile, Settings, method_named};
use crate::spec::{Definition, Overrides};

/// Generates the parser of a `.y` file into `OUT_DIR`, for `yy_runtime::include_generated!`.
///
/// Warnings go to Cargo, which is also asked to run the script again when the file or its
/// `%scanner` changes. On an error this prints every fault and ends the build script; [`Builder`]
/// returns them instead.
///
/// ```no_run
/// ryacc::build("src/calc.y");
/// ```
pub fn build(path: impl AsRef<Path>) {
    build_script::exit_on_error(Builder::new(path).build());
}

/// [`build`] with options, and with a `Result`.
///
/// ```
/// # let folder = std::env::temp_dir().join(format!("ryacc-example-{}", std::process::id()));
/// # std::fs::create_dir_all(&folder)?;
/// # let path = folder.join("grammar.y");
/// std::fs::write(&path, "%%\nsum: sum '+' sum | 'n' ;\n")?;
/// let builder = ryacc::Builder::new(&path)
/// #   .out_dir(&folder)
///     .name("sum.y") // include_generated!("sum.y")
///     .define("parse.depth-limit=10000");
///
/// let built = builder.build()?;
/// assert!(built.path().ends_with("sum.y.rs"));
/// assert!(built.warnings()[0].contains("shift/reduce"));
///
/// assert!(builder.warnings("error=conflicts-sr").build().is_err());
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

    /// Sets one `%define`, written `name` or `name=value`. It wins over the file's own.
    pub fn define(mut self, definition: &str) -> Self {
        self.settings.overrides.definitions.push(Definition::new(definition));
        self
    }

    /// How the tables are made, as `--method` spells it. It wins over `%define lr.type`.
    pub fn method(mut self, name: &str) -> Self {
        let chosen = &mut self.settings.overrides.method;
        self.job.note_setting(method_named(name).map(|method| *chosen = Some(method)));
        self
    }

    /// Takes what follows `-W` on the command line, such as `error` or `all,no-empty-rule`.
    pub fn warnings(mut self, settings: &str) -> Self {
        self.job.note_setting(self.settings.overrides.warnings.set(settings));
        self
    }

    /// The size of the largest file to read, in bytes. The default is 4 MiB.
    pub fn size_limit(mut self, bytes: u64) -> Self {
        self.settings.size_limit = bytes;
        self
    }

    /// Generates the parser, and leaves the output untouched if it would not change.
    ///
    /// # Errors
    ///
    /// If a setting is unknown, the file has a fault, a file cannot be read or written, or this
    /// process has built another file under the same name.
    pub fn build(&self) -> Result<Built, Error> {
        let Overrides { definitions, method, .. } = &self.settings.overrides;
        self.job.run(&format!("{definitions:?} {method:?}"), |path, target| {
            GrammarFile::load(path, &self.settings)?.translate(target)
        })
    }
}
