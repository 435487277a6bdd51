//! Writes the rules of each language for each contender into `OUT_DIR`.

mod bytes;
mod languages;

use std::fmt::Write;
use std::path::PathBuf;
use std::{env, fs};

use bytes::Dialect;

struct Language {
    name: &'static str,
    /// Words that are tokens of their own in any ASCII case. They come before the other rules.
    keywords: &'static str,
    blanks: &'static str,
    /// The kind of token and its pattern, in the syntax that lex and the `regex` crate share.
    tokens: &'static [(&'static str, &'static str)],
}

struct Rule {
    kind: String,
    for_rlex: String,
    regex: String,
}

fn main() {
    let folder = PathBuf::from(env::var_os("OUT_DIR").expect("Cargo runs this"));
    for language in [languages::SQL, languages::PROSE] {
        let rules = language.rules();
        let write = |ending, text: &str| {
            let path = folder.join(format!("{}{ending}", language.name));
            fs::write(path, text).expect("OUT_DIR is writable");
        };
        write(".l", &language.for_rlex(&rules));
        write("_logos.rs", &language.for_logos(&rules));
        write("_flex.l", &format!("%%\n{}", language.for_c(&rules, Dialect::Flex)));
        write(".re", &language.for_c(&rules, Dialect::Re2c));
        let kinds: Vec<_> = rules.iter().map(|rule| rule.kind.as_str()).collect();
        write("_kinds.h", &format!("enum {{ End, {} }};\n", kinds.join(", ")));
    }
    println!("cargo::metadata=folder={}", folder.display());
}

impl Language {
    fn rules(&self) -> Vec<Rule> {
        let keywords = self.keywords.split_whitespace().map(|word| Rule {
            kind: format!("Keyword{}", word.replace('_', "")),
            for_rlex: word.into(),
            regex: format!("(?i-u:{word})"),
        });
        let tokens = self.tokens.iter().map(|&(kind, pattern)| Rule {
            kind: kind.into(),
            for_rlex: pattern.into(),
            regex: pattern.into(),
        });
        keywords.chain(tokens).collect()
    }

    fn for_rlex(&self, rules: &[Rule]) -> String {
        let mut spec = String::from("%{\nuse super::Token;\n%}\n%token-type Token\n");
        if !self.keywords.is_empty() {
            spec += "%option case-insensitive\n";
        }
        _ = writeln!(spec, "%%\n{} ;", self.blanks);
        for Rule { kind, for_rlex, .. } in rules {
            _ = writeln!(spec, "{for_rlex} return Token::{kind};");
        }
        spec
    }

    /// Priorities fall from rule to rule, so that the first wins a tie as in lex.
    fn for_logos(&self, rules: &[Rule]) -> String {
        let mut code = String::from("#[derive(Clone, Copy, logos::Logos)]\n");
        _ = writeln!(code, "#[logos(skip({:?}, priority = {}))]", self.blanks, rules.len());
        code += "pub enum Token {\n";
        for (priority, Rule { kind, regex, .. }) in (0..rules.len()).rev().zip(rules) {
            let settings = format!("priority = {priority}, allow_greedy = true");
            _ = writeln!(code, "    #[regex({regex:?}, {settings})]\n    {kind},");
        }
        code + "}\n"
    }

    fn for_c(&self, rules: &[Rule], dialect: Dialect) -> String {
        let skip = match dialect {
            Dialect::Flex => "",
            Dialect::Re2c => "continue",
        };
        let mut text = format!("{} {{ {skip}; }}\n", dialect.pattern(self.blanks));
        for Rule { kind, regex, .. } in rules {
            _ = writeln!(text, "{} {{ return {kind}; }}", dialect.pattern(regex));
        }
        text
    }
}
