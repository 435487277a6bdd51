//! Every `%option`, and what becomes of it.

use yy_common::stack::Depth;

use super::options::{Backend, Options, TableLayout};
use Effect::{Flag, Number, Refused, Text};

#[derive(Clone, Copy, Debug)]
pub struct OptionEntry {
    /// Without the `no` that turns an option off.
    pub names: &'static [&'static str],
    pub effect: Effect,
}

#[derive(Clone, Copy, Debug)]
pub enum Effect {
    /// Carried out; `no` before the name gives `false`.
    Flag(fn(&mut Options, bool)),
    /// Carried out; written `name="text"`.
    Text(fn(&mut Options, &str)),
    /// Carried out; written `name=N`, from 1 to the given maximum.
    Number(usize, fn(&mut Options, usize)),
    /// Means nothing in Rust, for this reason.
    None(&'static str),
    /// Stops generation, with this way out.
    Refused(&'static str),
}

/// Ids have 32 bits.
const LARGEST_COUNT: usize = 1 << 30;

const fn entry(names: &'static [&'static str], effect: Effect) -> OptionEntry {
    OptionEntry { names, effect }
}

#[rustfmt::skip]
pub const OPTIONS: &[OptionEntry] = &[
    entry(&["bytes"], Flag(|o, on| o.bytes = on)),
    entry(&["case-insensitive", "caseless"], Flag(|o, on| o.case_insensitive = on)),
    entry(&["case-sensitive", "caseful"], Flag(|o, on| o.case_insensitive = !on)),
    entry(&["default"], Flag(|o, on| o.default_rule = Some(on))),
    entry(&["lex-compat"], Flag(|o, on| o.lex_compat = on)),
    entry(&["posix", "posix-compat"], Flag(|o, on| o.posix = on)),
    entry(&["debug"], Flag(|o, on| o.debug = on)),
    entry(&["warn"], Flag(|o, on| o.warn = on)),
    entry(&["backup"], Flag(|o, on| o.backup = on)),
    entry(&["verbose"], Flag(|o, on| o.verbose = on)),
    entry(&["stdout"], Flag(|o, on| o.stdout = on)),
    entry(&["outfile"], Text(|o, path| o.outfile = Some(path.to_owned()))),
    entry(&["main"], Flag(|o, on| o.main = Some(on))),
    entry(&["yywrap"], Flag(|o, on| o.yywrap = Some(on))),
    entry(&["reject"], Flag(|o, on| o.reject = Some(on))),
    entry(&["tables"], Flag(|o, on| o.backend = Some(if on { Backend::Tables } else { Backend::Direct }))),
    entry(&["direct"], Flag(|o, on| o.backend = Some(if on { Backend::Direct } else { Backend::Tables }))),
    entry(&["full", "fast"], Flag(|o, on| o.table_layout = on.then_some(TableLayout::Full))),
    entry(&["token-limit"], Number(usize::MAX, |o, n| o.token_limit = n)),
    entry(&["nesting-limit"], Number(Depth::CEILING, |o, n| o.limits.depth.nesting = n)),
    entry(&["expression-limit"], Number(Depth::CEILING, |o, n| o.limits.depth.expression = n)),
    entry(&["repeat-limit"], Number(LARGEST_COUNT, |o, n| o.limits.repeat = n)),
    entry(&["expansion-limit"], Number(LARGEST_COUNT, |o, n| o.limits.expansion = n)),
    entry(&["nfa-limit"], Number(LARGEST_COUNT, |o, n| o.limits.nfa_states = n)),
    entry(&["dfa-limit"], Number(LARGEST_COUNT, |o, n| o.limits.dfa_states = n)),

    entry(&["7bit", "8bit"], Effect::None("every scanner takes all input")),
    entry(&["ecs", "meta-ecs", "align"], Effect::None("tables always use classes of bytes, and rustc aligns them")),
    entry(&["always-interactive", "never-interactive", "interactive", "batch", "read", "bufsize"],
        Effect::None("every scanner reads what is there, and only when the token could grow")),
    entry(&["array", "pointer", "yylmax"], Effect::None("`yytext` is always a slice")),
    entry(&["yylineno"], Effect::None("lines are always known")),
    entry(&["stack", "yymore", "input", "unput", "yyinput", "yyunput", "yy_push_state", "yy_pop_state", "yy_top_state"],
        Effect::None("a scanner has the action words that it uses")),
    entry(&["reentrant", "stdinit"], Effect::None("a scanner is a value, and has no globals")),
    entry(&["prefix"], Effect::None("a module keeps each scanner's names apart")),
    entry(&["bison-bridge", "bison-locations"], Effect::None("tokens carry their values, and spans are always known")),
    entry(&["header-file", "header", "unistd", "ansi-definitions", "ansi-prototypes"], Effect::None("it concerns only C")),
    entry(&["line"], Effect::None("generated code always keeps the lines of the file")),
    entry(&["perf-report", "trace", "hex"], Effect::None("it concerns flex's own reports")),
    entry(&[
        "yy_scan_buffer", "yy_scan_bytes", "yy_scan_string", "yyalloc", "yyrealloc", "yyfree", "yypanic",
        "yyget_column", "yyget_debug", "yyget_extra", "yyget_in", "yyget_leng", "yyget_lineno",
        "yyget_lloc", "yyget_lval", "yyget_out", "yyget_text", "yyset_column", "yyset_debug",
        "yyset_extra", "yyset_in", "yyset_lineno", "yyset_lloc", "yyset_lval", "yyset_out", "yyread",
    ], Effect::None("these C functions are never generated")),

    entry(&["c++", "yyclass", "emit", "rewrite"], Refused("rlex writes Rust: remove the option, and use the generated `Lexer`")),
    entry(&["extra-type"], Refused("declare the scanner's data with `%field name: Type`")),
    entry(&["tables-file", "tables-verify"], Refused("tables are always compiled in: remove the option")),
    entry(&["backup-file"], Refused("write `%option backup`; the report goes to `lex.backup`")),
    entry(&["pre-action"], Refused("write `%before-action { ... }`")),
    entry(&["post-action"], Refused("put the code in a `%helper`, and call it from the actions")),
    entry(&["user-init"], Refused("give each `%field` its first value with `= value`")),
    entry(&["yydecl", "yyterminate"], Refused("declare what actions return with `%token-type Type`")),
];
