//! Builds the peers that generate C, from the files in `peers/`.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fmt, fs, io};

use anyhow::{Context, Result, ensure};

use crate::home;

/// Something that this machine lacks. What needs it is left out; any other error ends the run.
#[derive(Debug)]
pub struct Missing(pub String);

impl fmt::Display for Missing {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} not found", self.0)
    }
}

impl std::error::Error for Missing {}

/// A scanner that flex makes from the rules of one of our own specs.
#[derive(Clone, Copy)]
pub struct Flex {
    pub spec: &'static str,
    pub tables: Tables,
    pub from_reader: bool,
}

#[derive(Clone, Copy)]
pub enum Tables {
    Default,
    Fast,
}

/// `spec` is a path from the crate's folder; the other files lie in `peers/`. `kinds` is the
/// header that numbers the tokens.
pub enum Peer {
    Flex { scanner: Flex, kinds: &'static str },
    FlexFilter(Flex),
    Re2c { rules: &'static str, kinds: &'static str },
    Bison { grammar: &'static str, scanner: Option<Flex> },
}

/// One way to build a peer.
#[derive(Clone, Copy)]
pub struct Flags {
    generator: Option<&'static str>,
    compiler: &'static str,
}

impl fmt::Display for Flags {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.generator.iter().try_for_each(|flag| write!(f, "{flag}, "))?;
        f.write_str(self.compiler)
    }
}

impl Peer {
    /// The ordinary ways to build this peer. The fastest differs with the rules and the machine.
    pub fn flags_to_try(&self) -> impl Iterator<Item = Flags> {
        let generator: &[_] = match self {
            Self::Re2c { .. } => &[None, Some("-s"), Some("-b"), Some("-g")],
            Self::Flex { .. } | Self::FlexFilter(_) | Self::Bison { .. } => &[None],
        };
        generator
            .iter()
            .flat_map(|&generator| ["-O2", "-O3"].map(|compiler| Flags { generator, compiler }))
    }

    /// Returns the executable.
    pub fn build(&self, flags: Flags, folder: &Path) -> Result<PathBuf> {
        fs::create_dir_all(folder)?;
        let sources = home().join("peers");
        let mut cc = Command::new(env::var_os("CC").unwrap_or("cc".into()));
        cc.args([flags.compiler, "-I.", "-I"]).arg(&sources);
        match self {
            Self::Flex { scanner, kinds } => {
                scanner.generate(folder, &mut cc)?;
                cc.arg(format!("-DKINDS=\"{kinds}\"")).arg(sources.join("flex_tokens.c"));
            }
            Self::FlexFilter(scanner) => {
                scanner.generate(folder, &mut cc)?;
                cc.arg(sources.join("flex_filter.c"));
            }
            Self::Re2c { rules, kinds } => {
                fs::copy(sources.join(rules), folder.join("rules.re"))?;
                let mut re2c = Command::new("re2c");
                re2c.args(flags.generator).args(["-I.", "-o", "scanner.c"]);
                run(re2c.arg(sources.join("re2c_tokens.re")), folder)?;
                cc.arg(format!("-DKINDS=\"{kinds}\"")).arg("scanner.c");
            }
            Self::Bison { grammar, scanner } => {
                scanner.map_or(Ok(()), |scanner| scanner.generate(folder, &mut cc))?;
                run(Command::new("bison").arg("-oparser.c").arg(sources.join(grammar)), folder)?;
                cc.arg("parser.c");
            }
        }
        compile(cc, folder)
    }
}

/// A large scanner takes long to compile, so the executable is kept while its source is the same.
fn compile(mut cc: Command, folder: &Path) -> Result<PathBuf> {
    let (executable, built_from) = (folder.join("peer"), folder.join("built_from"));
    let mut source = run(Command::new(cc.get_program()).arg("--version"), folder)?;
    source.extend(run(Command::new(cc.get_program()).args(cc.get_args()).arg("-E"), folder)?);
    if !executable.exists() || !fs::read(&built_from).is_ok_and(|old| old == source) {
        fs::write(&built_from, "")?;
        run(cc.arg("-o").arg(&executable), folder)?;
        fs::write(built_from, source)?;
    }
    Ok(executable)
}

impl Flex {
    fn generate(self, folder: &Path, cc: &mut Command) -> Result<()> {
        let ours = fs::read_to_string(home().join(self.spec)).context(self.spec)?;
        fs::write(folder.join("scanner.l"), for_flex(&ours))?;
        if self.from_reader {
            cc.arg("-DFROM_READER");
        }
        let tables = match self.tables {
            Tables::Default => "-Cem",
            Tables::Fast => "-CF",
        };
        run(Command::new("flex").args([tables, "scanner.l"]), folder).map(drop)
    }
}

/// Keeps the rules of a spec whose actions only return a token or print, and drops the Rust.
fn for_flex(spec: &str) -> String {
    let mut kept = String::from("%option 8bit batch never-interactive noyywrap noinput nounput\n");
    let mut in_code = false;
    for line in spec.lines() {
        match line {
            "%{" => in_code = true,
            "%}" => in_code = false,
            _ if in_code || line == "%option bytes" || line.starts_with("%token-type") => {}
            _ if line.contains("print!") => {
                kept += &(line.replace("print!", "printf").replace("{}", "%s") + "\n");
            }
            _ => kept += &(line.replace("return Token::", "return ") + "\n"),
        }
    }
    kept
}

/// Runs a tool in `folder`, and returns its standard output.
pub fn run(command: &mut Command, folder: &Path) -> Result<Vec<u8>> {
    let tool = command.get_program().display().to_string();
    let output = match command.current_dir(folder).output() {
        Err(error) if error.kind() == io::ErrorKind::NotFound => Err(Missing(format!("`{tool}`")))?,
        output => output.with_context(|| format!("starting {tool}"))?,
    };
    ensure!(output.status.success(), "{tool} failed:\n{}", String::from_utf8_lossy(&output.stderr));
    Ok(output.stdout)
}
