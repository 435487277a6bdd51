//! The rules of SQL and of prose.

use super::Language;

pub const SQL: Language = Language {
    name: "sql",
    keywords: include_str!("sql_keywords.txt"),
    blanks: r"[ \t\r\n\f]+",
    tokens: &[
        ("LineComment", r"--[^\n]*"),
        ("BlockComment", r"\/\*([^*]|\*+[^*/])*\*+\/"),
        ("Identifier", r"[A-Za-z_][A-Za-z_0-9$]*"),
        ("QuotedIdentifier", r#"\"([^"]|\"\")+\""#),
        ("String", r"[bBeEnNxX]?'([^']|'')*'"),
        ("Integer", r"[0-9]+"),
        ("Decimal", r"([0-9]+(\.[0-9]*)?|\.[0-9]+)([eE][-+]?[0-9]+)?"),
        ("Parameter", r"\$[0-9]+|\?"),
        ("Open", r"\("),
        ("Close", r"\)"),
        ("Comma", r","),
        ("Semicolon", r";"),
        ("Dot", r"\."),
        ("TypeCast", r"::"),
        ("Comparison", r"[<>]=?|=|[<]>|!="),
        ("Operator", r"[-+*/%^&|~@#]|\|\||->>?"),
        ("Other", r"."),
    ],
};

pub const PROSE: Language = Language {
    name: "prose",
    keywords: "",
    blanks: r"[\p{Z}\t\r\n]+",
    tokens: &[
        ("Word", r"\p{L}[\p{L}\p{M}]*"),
        ("Number", r"\p{Nd}+([.,]\p{Nd}+)*"),
        ("Punctuation", r"\p{P}"),
        ("Symbol", r"\p{S}"),
        ("Other", r"."),
    ],
};
