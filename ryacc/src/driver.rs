//! Takes a `.y` file and its `%scanner` through the stages. The commands and the builder start here.

use std::path::Path;

use rlex::driver::ScannerFile;
use yy_common::diagnostic::{Diagnostic, Diagnostics, Severity};
use yy_common::fault::Fault;
use yy_common::files::{DEFAULT_SIZE_LIMIT, Input};
use yy_common::generated::{Generated, Target};
use yy_common::report::Report;
use yy_common::source::Source;
use yy_common::stack::{Depth, with_room};
use yy_common::translation::Translation;

use crate::analysis::{Analysis, analyse};
use crate::emit::{self, ScannerInput};
use crate::lint;
use crate::spec::{self, Method, Overrides, Warnings};

#[derive(Clone, Debug)]
pub struct Settings {
    pub overrides: Overrides,
    pub size_limit: u64,
}

impl Default for Settings {
    fn default() -> Self {
        Self { overrides: Overrides::default(), size_limit: DEFAULT_SIZE_LIMIT }
    }
}

/// Reads the value of `--method`.
pub fn method_named(name: &str) -> Result<Method, String> {
    Method::ALL.iter().copied().find(|method| method.name() == name).ok_or_else(|| {
        let known: Vec<_> = Method::ALL.iter().map(|method| method.name()).collect();
        format!("there is no method `{name}`; there are {}", known.join(", "))
    })
}

#[derive(Clone, Debug)]
pub struct GrammarFile {
    pub input: Input,
    /// None if the grammar is not whole.
    pub analysis: Option<Analysis>,
    /// None without `%scanner`, or if that file cannot be read.
    pub scanner: Option<ScannerFile>,
    warnings: Warnings,
}

impl GrammarFile {
    /// Fails only if the grammar cannot be read; all else is among the files' diagnostics.
    pub fn load(path: &Path, settings: &Settings) -> Result<Self, Fault> {
        let of_scanner =
            rlex::driver::Settings { size_limit: settings.size_limit, ..Default::default() };
        let input = Input::read(path, settings.size_limit)?;
        Ok(Self::new(input, settings, |path| ScannerFile::load(path, &of_scanner)))
    }

    /// `load_scanner` is given the path of the `%scanner`, if there is one.
    pub fn new(
        mut input: Input,
        settings: &Settings,
        load_scanner: impl FnOnce(&Path) -> Result<ScannerFile, Fault>,
    ) -> Self {
        crate::slips::mend(&mut input);
        let analysis = analyse(&input.source, &settings.overrides, &mut input.diagnostics);
        let named = match &analysis {
            Some(analysis) => analysis.spec.scanner.clone(),
            // Even a broken grammar names its scanner, whose faults belong in the same report.
            None => {
                spec::parse(&input.source, &settings.overrides, &mut Diagnostics::new()).scanner
            }
        };
        let scanner = named.and_then(|named| {
            let unreadable = |fault: Fault| {
                fault.at(named.span).note("the path starts from the grammar's folder")
            };
            load_scanner(&input.folder().join(&named.path))
                .map_err(|fault| input.diagnostics.push(unreadable(fault)))
                .ok()
        });
        let mut file =
            Self { input, analysis, scanner, warnings: settings.overrides.warnings.clone() };
        if let Some(Analysis { spec, grammar, .. }) = &file.analysis
            && let Some((scanner_source, scanner)) = file.analysed_scanner()
        {
            let mut found = Diagnostics::new();
            lint::check_scanner(
                &file.input.source,
                spec,
                grammar,
                scanner_source,
                scanner,
                &mut found,
            );
            file.input.diagnostics.extend(found.into_sorted());
        }
        file
    }

    /// The `%scanner`, if there is one without errors.
    pub fn analysed_scanner(&self) -> Option<(&Source, &rlex::analysis::Analysis)> {
        let scanner = self.scanner.as_ref()?;
        Some((&scanner.input.source, scanner.analysis.as_ref()?))
    }

    /// What `check` says: what would stop generation is only a warning.
    pub fn check(mut self) -> Report {
        let depth = self.depth();
        if let Some(analysis) = &self.analysis {
            let Input { source, diagnostics, .. } = &mut self.input;
            with_room(depth, || emit::check(source, analysis, self.scanner.as_mut(), diagnostics));
        }
        self.check_without_actions()
    }

    /// For the commands that run no action.
    pub fn check_without_actions(mut self) -> Report {
        let refusals = self.analysis.iter().flat_map(|analysis| analysis.spec.refusals.clone());
        let soften = |refusal| Diagnostic { severity: Severity::Warning, ..refusal };
        self.input.diagnostics.extend(refusals.map(soften));
        self.report(ScannerFile::check_without_actions)
    }

    pub fn translate(mut self, target: Target) -> Result<Translation, Report> {
        let generated = self.generate(target);
        Translation::new(generated, self.report(ScannerFile::finish))
    }

    fn generate(&mut self, target: Target) -> Option<Generated> {
        let analysis = self.analysis.as_ref()?;
        if let Some(refusal) = analysis.refusal_of_notation() {
            self.input.diagnostics.push(refusal);
            return None;
        }
        let (depth, mut scanner) = (self.depth(), None);
        if analysis.spec.scanner.is_some() {
            let ScannerFile { input, analysis, .. } = self.scanner.as_mut()?;
            let Input { source, diagnostics, .. } = input;
            scanner = Some(ScannerInput { source, analysis: analysis.as_ref()?, diagnostics });
        }
        let Input { source, diagnostics, .. } = &mut self.input;
        with_room(depth, || emit::generate(source, analysis, scanner, target, diagnostics))
    }

    /// The two files make one module, so the higher of their limits holds for the code of both.
    fn depth(&self) -> Depth {
        let own = self.analysis.as_ref().map_or(Depth::DEFAULT, |found| found.spec.options.depth);
        let scanner = self.analysed_scanner().map(|(_, found)| found.spec.options.limits.depth);
        scanner.map_or(own, |scanner| own.or_more(scanner))
    }

    /// To `-W`, the scanner's warnings are of the category `other`.
    fn report(self, finish_scanner: fn(ScannerFile) -> Input) -> Report {
        let mut inputs = vec![self.input];
        inputs.extend(self.scanner.map(finish_scanner));
        inputs.iter_mut().for_each(|input| self.warnings.apply_to_all(&mut input.diagnostics));
        inputs.into()
    }
}
