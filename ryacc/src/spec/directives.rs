//! Every directive and `%define` variable, and what becomes of it here.

use super::syntax::{Associativity, DeclarationKind};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Support<T> {
    CarriedOut(T),
    /// Accepted; the text says why Rust has no need of it.
    NoEffect(&'static str),
    /// The grammar can be analysed, but no parser is generated; the text gives the way out.
    Refused(&'static str),
}
use Support::{CarriedOut, NoEffect, Refused};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Directive {
    Symbols(DeclarationKind),
    Code,
    Union,
    Rule,
    Define,
    /// Short for `%define` with this variable and value.
    Defines(&'static str, &'static str),
    Expect,
    ExpectRr,
    DefaultPrec(bool),
    InitialAction,
    ParseParam,
    Field,
    Generics,
    Scanner,
    Skeleton,
    Output,
    FilePrefix,
    Verbose,
    /// Written inside a rule, and read there.
    InRule,
}

const fn precedence(associativity: Associativity) -> Support<Directive> {
    CarriedOut(Directive::Symbols(DeclarationKind::Precedence(associativity)))
}

const GLR: &str = "ryacc makes deterministic parsers; remove it, and settle the conflicts";
const MODULE: &str = "the Rust module around the parser is its namespace";
const NO_HEADER: &str = "Rust has no header files";
const PURE: &str = "the parser has no global state";
const OTHER_LANGUAGE: &str = "it shapes the code that Bison writes for another language";

pub const DIRECTIVES: &[(&str, Support<Directive>)] = &[
    ("token", CarriedOut(Directive::Symbols(DeclarationKind::Token))),
    ("term", CarriedOut(Directive::Symbols(DeclarationKind::Token))),
    ("nterm", CarriedOut(Directive::Symbols(DeclarationKind::Nonterminal))),
    ("type", CarriedOut(Directive::Symbols(DeclarationKind::Type))),
    ("start", CarriedOut(Directive::Symbols(DeclarationKind::Start))),
    ("fallback", CarriedOut(Directive::Symbols(DeclarationKind::Fallback))),
    ("inline", CarriedOut(Directive::Symbols(DeclarationKind::Inline))),
    ("left", precedence(Associativity::Left)),
    ("right", precedence(Associativity::Right)),
    ("nonassoc", precedence(Associativity::Nonassoc)),
    ("binary", precedence(Associativity::Nonassoc)),
    ("precedence", precedence(Associativity::Unspecified)),
    ("prec", CarriedOut(Directive::InRule)),
    ("empty", CarriedOut(Directive::InRule)),
    ("default-prec", CarriedOut(Directive::DefaultPrec(true))),
    ("no-default-prec", CarriedOut(Directive::DefaultPrec(false))),
    ("expect", CarriedOut(Directive::Expect)),
    ("expect-rr", CarriedOut(Directive::ExpectRr)),
    ("code", CarriedOut(Directive::Code)),
    ("rule", CarriedOut(Directive::Rule)),
    ("union", CarriedOut(Directive::Union)),
    ("define", CarriedOut(Directive::Define)),
    ("debug", CarriedOut(Directive::Defines("parse.trace", "true"))),
    ("locations", CarriedOut(Directive::Defines("locations", "true"))),
    ("initial-action", CarriedOut(Directive::InitialAction)),
    ("parse-param", CarriedOut(Directive::ParseParam)),
    ("param", CarriedOut(Directive::ParseParam)),
    ("field", CarriedOut(Directive::Field)),
    ("generics", CarriedOut(Directive::Generics)),
    ("scanner", CarriedOut(Directive::Scanner)),
    ("skeleton", CarriedOut(Directive::Skeleton)),
    ("output", CarriedOut(Directive::Output)),
    ("file-prefix", CarriedOut(Directive::FilePrefix)),
    ("verbose", CarriedOut(Directive::Verbose)),
    ("destructor", NoEffect("values are dropped")),
    ("printer", NoEffect("a trace shows symbols, not values")),
    ("defines", NoEffect(NO_HEADER)),
    ("header", NoEffect(NO_HEADER)),
    ("error-verbose", NoEffect("syntax errors always list the expected tokens")),
    ("fixed-output-files", NoEffect("the output is `y_tab.rs` unless it is named")),
    ("yacc", NoEffect("the output is `y_tab.rs` unless it is named")),
    ("ident", NoEffect("it is a comment")),
    ("language", NoEffect("the output is always Rust")),
    ("lex-param", NoEffect("the scanner shares the parser's fields")),
    ("name-prefix", NoEffect(MODULE)),
    ("no-lines", NoEffect("actions keep their lines without `#line`")),
    ("pure-parser", NoEffect(PURE)),
    ("require", NoEffect("it names a version of Bison")),
    ("token-table", NoEffect("the names of tokens are always there")),
    ("glr-parser", Refused(GLR)),
    ("nondeterministic-parser", Refused(GLR)),
    ("dprec", Refused(GLR)),
    ("merge", Refused(GLR)),
    ("?", Refused(GLR)),
];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Variable {
    ValueType,
    PushPull,
    Locations,
    Method,
    DefaultReduction,
    KeepUnreachableStates,
    StateLimit,
    RuleLimit,
    ExpansionLimit,
    InlineLimit,
    ReportLimit,
    DepthLimit,
    NestingLimit,
    ExpressionLimit,
    ErrorStyle,
    Recovery,
    RepairLookahead,
    Trace,
}

pub const VARIABLES: &[(&str, Support<Variable>)] = &[
    ("api.value.type", CarriedOut(Variable::ValueType)),
    ("api.push-pull", CarriedOut(Variable::PushPull)),
    ("locations", CarriedOut(Variable::Locations)),
    ("lr.type", CarriedOut(Variable::Method)),
    ("lr.default-reduction", CarriedOut(Variable::DefaultReduction)),
    ("lr.keep-unreachable-state", CarriedOut(Variable::KeepUnreachableStates)),
    ("lr.state-limit", CarriedOut(Variable::StateLimit)),
    ("rule.count-limit", CarriedOut(Variable::RuleLimit)),
    ("rule.expansion-limit", CarriedOut(Variable::ExpansionLimit)),
    ("inline.rule-limit", CarriedOut(Variable::InlineLimit)),
    ("report.size-limit", CarriedOut(Variable::ReportLimit)),
    ("nesting-limit", CarriedOut(Variable::NestingLimit)),
    ("expression-limit", CarriedOut(Variable::ExpressionLimit)),
    ("parse.depth-limit", CarriedOut(Variable::DepthLimit)),
    ("parse.error", CarriedOut(Variable::ErrorStyle)),
    ("parse.recovery", CarriedOut(Variable::Recovery)),
    ("parse.repair-lookahead", CarriedOut(Variable::RepairLookahead)),
    ("parse.trace", CarriedOut(Variable::Trace)),
    ("api.header.include", NoEffect(NO_HEADER)),
    ("api.location.file", NoEffect(NO_HEADER)),
    ("api.location.include", NoEffect(NO_HEADER)),
    ("api.namespace", NoEffect(MODULE)),
    ("api.package", NoEffect(MODULE)),
    ("api.prefix", NoEffect(MODULE)),
    ("api.symbol.prefix", NoEffect(MODULE)),
    ("api.token.prefix", NoEffect("tokens are the variants of `enum Token`")),
    ("api.token.constructor", NoEffect("tokens are the variants of `enum Token`")),
    ("api.token.raw", NoEffect("tokens are the variants of `enum Token`")),
    ("api.pure", NoEffect(PURE)),
    ("api.value.automove", NoEffect("values are always moved")),
    ("api.value.union.name", NoEffect(OTHER_LANGUAGE)),
    ("api.filename.type", NoEffect(OTHER_LANGUAGE)),
    ("api.parser.abstract", NoEffect(OTHER_LANGUAGE)),
    ("api.parser.annotations", NoEffect(OTHER_LANGUAGE)),
    ("api.parser.class", NoEffect(OTHER_LANGUAGE)),
    ("api.parser.extends", NoEffect(OTHER_LANGUAGE)),
    ("api.parser.final", NoEffect(OTHER_LANGUAGE)),
    ("api.parser.implements", NoEffect(OTHER_LANGUAGE)),
    ("api.parser.public", NoEffect(OTHER_LANGUAGE)),
    ("api.parser.strictfp", NoEffect(OTHER_LANGUAGE)),
    ("init_throws", NoEffect(OTHER_LANGUAGE)),
    ("lex_throws", NoEffect(OTHER_LANGUAGE)),
    ("throws", NoEffect(OTHER_LANGUAGE)),
    ("variant", NoEffect(OTHER_LANGUAGE)),
    ("cex.timeout", NoEffect("searches are bounded by steps")),
    ("parse.assert", NoEffect("the compiler checks the types of values")),
    ("parse.lac", NoEffect("the list of expected tokens is always exact")),
    ("parse.lac.es-capacity-initial", NoEffect(OTHER_LANGUAGE)),
    ("parse.lac.memory-trace", NoEffect(OTHER_LANGUAGE)),
    ("api.location.type", Refused("remove it; `@1` is always a span of byte offsets")),
    ("api.position.type", Refused("remove it; `@1` is always a span of byte offsets")),
];

/// The names that older versions of Bison gave to variables.
pub const RENAMED_VARIABLES: &[(&str, &str)] = &[
    ("abstract", "api.parser.abstract"),
    ("annotations", "api.parser.annotations"),
    ("api.push_pull", "api.push-pull"),
    ("api.tokens.prefix", "api.token.prefix"),
    ("extends", "api.parser.extends"),
    ("filename_type", "api.filename.type"),
    ("final", "api.parser.final"),
    ("implements", "api.parser.implements"),
    ("lex_symbol", "api.token.constructor"),
    ("location_type", "api.location.type"),
    ("lr.default-reductions", "lr.default-reduction"),
    ("lr.keep-unreachable-states", "lr.keep-unreachable-state"),
    ("lr.keep_unreachable_states", "lr.keep-unreachable-state"),
    ("namespace", "api.namespace"),
    ("package", "api.package"),
    ("parser_class_name", "api.parser.class"),
    ("position_type", "api.position.type"),
    ("public", "api.parser.public"),
    ("strictfp", "api.parser.strictfp"),
    ("stype", "api.value.type"),
];

pub fn find<T: Copy>(table: &[(&str, T)], name: &str) -> Option<T> {
    table.iter().find(|(known, _)| *known == name).map(|&(_, entry)| entry)
}
