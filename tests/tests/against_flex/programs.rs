//! Generating, compiling and running the scanners.

use std::process::Command;

use rlex::analysis::Analysis;
use rlex::driver::{ScannerFile, Settings};
use yy_tests::{Finish, Random, Scratch};

use crate::scanner::{RULE_SETS, Scanner};
use crate::{END, Trace, narrow};

pub struct Translation {
    pub analysis: Analysis,
    pub code: String,
}

pub struct Workshop(Scratch);

impl Workshop {
    pub fn new() -> Self {
        let workshop = Self(Scratch::new());
        workshop.0.write("yy_runtime.rs", yy_runtime::bundle::source());
        workshop.rustc(&["--crate-type=rlib", "yy_runtime.rs"]);
        workshop
    }

    fn rustc(&self, arguments: &[&str]) {
        let mut rustc = self.0.command(std::env::var_os("RUSTC").unwrap_or("rustc".into()));
        rustc.args(["--edition=2024", "-Awarnings", "-Ccodegen-units=1"]).args(arguments);
        rustc.finish("").success();
    }

    /// Makes one program of all the scanners, and gives the direct code of each.
    pub fn compile(&self, scanners: &[Scanner]) -> Vec<Translation> {
        let (mut program, mut list) = (include_str!("driver.rs.in").to_owned(), String::new());
        let mut translations = Vec::new();
        for scanner in scanners {
            let [direct, _] = backends(scanner).map(|backend| {
                let name = module(scanner, backend);
                program += &format!("mod {name};\n");
                list += &format!("({name:?}, {name}::drive), ");
                self.translate(&name, &scanner.in_rust(backend))
            });
            translations.push(direct);
        }
        program += &format!("const SCANNERS: &[(&str, fn(&[usize]))] = &[{list}];\n");
        self.0.write("ours.rs", program);
        self.rustc(&["--extern=yy_runtime=libyy_runtime.rlib", "ours.rs"]);
        translations
    }

    fn translate(&self, name: &str, text: &str) -> Translation {
        self.0.write("ours.l", text);
        let file = ScannerFile::load(&self.0.path("ours.l"), &Settings::default()).unwrap();
        let analysis = file.analysis.clone();
        let Ok(translation) = file.translate(Default::default()) else {
            panic!("rlex refuses this:\n{text}");
        };
        let code = translation.generated.main;
        self.0.write(format!("{name}.rs"), &code);
        Translation { analysis: analysis.unwrap(), code }
    }

    pub fn run_flex(&self, scanner: &Scanner) -> Trace {
        for (set, input) in scanner.inputs.iter().enumerate() {
            self.0.write(format!("narrow-{set}"), narrow::text(input));
        }
        self.0.write("theirs.l", scanner.in_c());
        self.0.command("flex").args(["-w", "-8", "theirs.l"]).finish("").success();
        self.0.command("cc").args(["-w", "-O0", "-o", "theirs", "lex.yy.c"]).finish("").success();
        let trace = printed(&mut self.0.command(self.0.path("theirs")));
        let ends = trace.iter().filter(|&&byte| byte == END).count();
        assert_eq!(ends, RULE_SETS, "flex's scanner failed, with FLEX_SEED={}", scanner.seed);
        trace
    }

    /// Each trace, after the way in which it was made.
    pub fn run_ours(&self, scanner: &Scanner) -> Vec<(String, Trace)> {
        for (set, input) in scanner.inputs.iter().enumerate() {
            self.0.write(format!("input-{set}"), scanner.encode(input));
        }
        let (mut random, mut traces) = (Random::new(scanner.seed), Vec::new());
        for backend in backends(scanner) {
            for (count, largest) in [(0, 0), (7, 4), (7, 200)] {
                let sizes = Vec::from_iter((0..count).map(|_| 1 + random.below(largest)));
                let mut command = self.0.command(self.0.path("ours"));
                command.arg(module(scanner, backend)).args(sizes.iter().map(usize::to_string));
                let trace = scanner.narrowed(printed(&mut command));
                let source =
                    if count == 0 { "a slice".into() } else { format!("chunks {sizes:?}") };
                traces.push((format!("%option {backend}, from {source}"), trace));
            }
        }
        traces
    }
}

/// Full tables are slow to compile, so fewer scanners have them.
fn backends(scanner: &Scanner) -> [&'static str; 2] {
    ["direct", if scanner.seed % 8 == 2 { "tables full" } else { "tables" }]
}

fn module(scanner: &Scanner, backend: &str) -> String {
    format!("{}_{}", backend.replace(' ', "_"), scanner.seed)
}

/// A failure shows as a difference, at the place where it happened.
fn printed(command: &mut Command) -> Vec<u8> {
    let output = command.output().unwrap();
    eprint!("{}", String::from_utf8_lossy(&output.stderr));
    output.stdout
}
