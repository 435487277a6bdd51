//! Takes a `.l` file through the stages. The commands, the builder and `%scanner` all start here.

use std::path::Path;

use yy_common::diagnostic::{Diagnostic, Severity};
use yy_common::fault::Fault;
use yy_common::files::{DEFAULT_SIZE_LIMIT, Input};
use yy_common::generated::Target;
use yy_common::report::Report;
use yy_common::stack::with_room;
use yy_common::translation::Translation;

use crate::analysis::{Analysis, analyse};
use crate::lint::Warnings;
use crate::spec::{self, Overrides};
use crate::{emit, report};

#[derive(Clone, Debug)]
pub struct Settings {
    pub overrides: Overrides,
    pub warnings: Warnings,
    pub size_limit: u64,
}

impl Default for Settings {
    fn default() -> Self {
        let (overrides, warnings) = Default::default();
        Self { overrides, warnings, size_limit: DEFAULT_SIZE_LIMIT }
    }
}

#[derive(Clone, Debug)]
pub struct ScannerFile {
    pub input: Input,
    /// None if the file has an error.
    pub analysis: Option<Analysis>,
    warnings: Warnings,
}

impl ScannerFile {
    /// Fails only if the file cannot be read; what is wrong inside it is among its diagnostics.
    pub fn load(path: &Path, settings: &Settings) -> Result<Self, Fault> {
        Ok(Self::new(Input::read(path, settings.size_limit)?, settings))
    }

    pub fn new(mut input: Input, settings: &Settings) -> Self {
        spec::mend(&mut input, &settings.overrides);
        let analysis = analyse(&input.source, &settings.overrides, &mut input.diagnostics);
        let verbose = analysis.iter().filter(|analysis| analysis.spec.options.verbose);
        input.diagnostics.extend(verbose.map(report::statistics));
        Self { input, analysis, warnings: settings.warnings.clone() }
    }

    /// The file with what `check` says of it: what would stop generation is only a warning.
    pub fn check(mut self) -> Input {
        if let Some(analysis) = &self.analysis {
            let Input { source, diagnostics, .. } = &mut self.input;
            let depth = analysis.spec.options.limits.depth;
            with_room(depth, || emit::check(source, analysis, diagnostics));
        }
        self.check_without_actions()
    }

    /// For the commands that run no action, and for a grammar's scanner.
    pub fn check_without_actions(mut self) -> Input {
        let refusals = self.analysis.iter().flat_map(|analysis| analysis.spec.refusals.clone());
        let soften = |refusal| Diagnostic { severity: Severity::Warning, ..refusal };
        self.input.diagnostics.extend(refusals.map(soften));
        self.finish()
    }

    /// What `%option backup` asks for.
    pub fn backup_report(&self) -> Option<String> {
        let analysis = self.analysis.as_ref().filter(|analysis| analysis.spec.options.backup)?;
        Some(report::backing_up(&self.input.source, analysis))
    }

    pub fn translate(mut self, target: Target) -> Result<Translation, Report> {
        let Input { source, diagnostics, .. } = &mut self.input;
        let analysis = self.analysis.as_ref();
        let generated = analysis.and_then(|found| {
            with_room(found.spec.options.limits.depth, || {
                emit::generate(source, found, target, diagnostics)
            })
        });
        Translation::new(generated, vec![self.finish()].into())
    }

    /// The file with the diagnostics that the user wants to see.
    pub fn finish(mut self) -> Input {
        self.warnings.apply_to_all(&mut self.input.diagnostics);
        self.input
    }
}
