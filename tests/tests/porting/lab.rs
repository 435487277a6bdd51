//! One C program in a folder of its own: porting it, building it, and running either version.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use yy_tests::{Finish, Finished, Scratch, read_page, workspace};

const DATA: &str = "tests/data/porting";

/// What `-ly` and `-lfl` supply; the first is often not installed.
const LIBRARIES: &str = r#"
#include <stdio.h>
int ENTRY(void);
__attribute__((weak)) int main(void) { return ENTRY(); }
__attribute__((weak)) int yywrap(void) { return 1; }
__attribute__((weak)) void yyerror(const char *message) { fprintf(stderr, "%s\n", message); }
"#;

pub struct Lab {
    /// From the workspace, with no extension.
    stem: String,
    scanner: Option<String>,
    grammar: Option<String>,
    scratch: Scratch,
}

impl Lab {
    pub fn new(name: &str) -> Self {
        let (stem, scratch) = (format!("{DATA}/{name}"), Scratch::new());
        let [scanner, grammar] = ["l", "y"].map(|extension| {
            let path = format!("{stem}.{extension}");
            let file = path.rsplit('/').next().unwrap().to_owned();
            workspace().join(&path).exists().then(|| {
                scratch.write(&file, read_page(&path));
                file
            })
        });
        fs::create_dir(scratch.path("run")).unwrap();
        Self { stem, scanner, grammar, scratch }
    }

    fn files(&self) -> impl Iterator<Item = &String> {
        self.scanner.iter().chain(&self.grammar)
    }

    pub fn port(&self) -> Finished {
        self.scratch.tool("yyport", &["-o", "rust"]).args(self.files()).finish("")
    }

    pub fn ported_text(&self) -> String {
        let text = |file| format!("--- {file}\n{}", self.scratch.read(format!("rust/{file}")));
        self.files().map(text).collect()
    }

    pub fn rust_command(&self) -> Command {
        let tool = if self.grammar.is_some() { "ryacc" } else { "rlex" };
        let file = format!("../rust/{}", self.files().last().unwrap());
        let mut command = self.scratch.tool(tool, &["run", &file]);
        command.current_dir(self.scratch.path("run"));
        command
    }

    pub fn c_command(&self) -> Command {
        let mut gcc = self.scratch.command("gcc");
        // Later versions of C have no implicit `int` and no old function headers.
        gcc.args(["-w", "-std=gnu99", "-fpermissive", "-o", "program", "libraries.c"]);
        gcc.arg(if self.grammar.is_some() { "-DENTRY=yyparse" } else { "-DENTRY=yylex" });
        self.scratch.write("libraries.c", LIBRARIES);
        if let Some(grammar) = &self.grammar {
            self.scratch.command("bison").args(["-yd", grammar]).finish("").success();
            gcc.arg("y.tab.c");
        }
        if let Some(scanner) = &self.scanner {
            self.scratch.command("flex").arg(scanner).finish("").success();
            if !self.files().any(|file| self.scratch.read(file).contains("\"lex.yy.c\"")) {
                gcc.arg("lex.yy.c");
            }
        }
        gcc.arg("-lm").finish("").success();
        let mut command = Command::new(self.scratch.path("program"));
        command.current_dir(self.scratch.path("run"));
        command
    }

    /// The program gets its input both on standard input and as its first argument. What it prints
    /// on either stream, its status and the files that it writes must be as in `NAME.out`.
    #[track_caller]
    pub fn check_run(&self, mut command: Command) {
        let (input, folder) = (read_page(&format!("{}.in", self.stem)), self.scratch.path("run"));
        self.scratch.write("run/input.txt", &input);
        let Finished { status, stdout, stderr } =
            command.args(["input.txt", "output.txt"]).finish(input);
        let status = status.expect("a signal ended the program");
        let mut record = format!("{stdout}--- standard error\n{stderr}--- status {status}\n");
        for path in sorted_files(&folder).iter().filter(|path| !path.ends_with("input.txt")) {
            let name = path.file_name().unwrap().display();
            record += &format!("--- {name}\n{}", fs::read_to_string(path).unwrap());
        }
        let expected = read_page(&format!("{}.out", self.stem));
        assert!(record == expected, "{}.out has\n{expected}\nbut got\n{record}", self.stem);
    }
}

/// The names, less `extension`, of the files that have it in a folder of the data.
pub fn stems(folder: &str, extension: &str) -> Vec<String> {
    let mut paths = sorted_files(&workspace().join(DATA).join(folder));
    paths.retain(|path| path.extension() == Some(extension.as_ref()));
    paths.iter().map(|path| path.file_stem().unwrap().display().to_string()).collect()
}

fn sorted_files(folder: &Path) -> Vec<PathBuf> {
    let mut paths: Vec<_> = fs::read_dir(folder).unwrap().map(|e| e.unwrap().path()).collect();
    paths.sort();
    paths
}
