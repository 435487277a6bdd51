//! A grammar with its `%scanner`.

use crate::harness::{Case, check};

const RETURNS: Case = Case {
    name: "returns",
    grammar: r#"%token <i64> NUM
%token <String> id
%token IF "if" ELSE "else" LE "<=" type END 0 "end of file"
%%
all: | all NUM | all id | all IF | all ELSE | all LE | all type | all '+' | all "=>" ;
"#,
    scanner: r#"%%
[0-9]+   { let n = yytext.parse()?; return if n == 0 { '+' } else if n == 9 { 0 } else { NUM(n) }; }
[a-z]+   { let id = yytext.to_owned(); return match yytext { "if" => IF, "else" => yytext, "type" => type_, _ => id(id) }; }
[A-Z]+   return yytext.to_lowercase();
_[a-z]+  { return Token::literal(&yytext[1..]).unwrap_or(id(yytext.into())); }
[<=>]+   return yytext;
\+       return yytext.chars().next().unwrap();
!        return Token::IF;
#        { yyemit(NUM(1)); yyemit('+'); yyemit("<="); }
&        { let token = || { return Token::ELSE; }; return token(); }
\.       return 0;
;        return END;
" "
"#,
    checks: r#"let text = "1 0 x if else type IF _if _y <= => + ! # & 9 1";
        let tokens: Vec<_> = Lexer::new(text).map(|token| format!("{:?}", token.unwrap())).collect();
        assert_eq!(tokens.join(" "),
            "NUM(1) Char('+') id(\"x\") IF ELSE type_ IF IF id(\"_y\") LE \"=>\" Char('+') IF NUM(1) Char('+') LE ELSE");
        parses! { text => "()", "1 . >>" => "()", "1 ; >>" => "()" }
        let error = &parse("1 >>").unwrap_err()[0];
        assert_eq!((error.kind(), error.text(), error.column()), (ParseErrorKind::Syntax, ">>", 3));"#,
};

const BYTES: Case = Case {
    name: "bytes",
    grammar: "%token <&'input [u8]> RAW\n%type <&'input [u8]> top\n%%\ntop: '[' RAW \"]]\" { $2 };",
    scanner: "%option bytes\n%%\n[\\x80-\\xff]+ return RAW(yytext);\n\"]]\" return yytext;\n. return yytext[0];",
    checks: r#"assert_eq!(parse(b"[\xff\x80]]").unwrap(), b"\xff\x80");"#,
};

/// Both work only if the parser reduces before it reads on.
const FEEDBACK: Case = Case {
    name: "feedback",
    grammar: r#"%{
use std::collections::HashSet;
%}
%field types: HashSet<String>
%token <String> ID TYPE RAW
%type <Vec<String>> list
%%
list: { vec![] }
    | list '=' ID { self.types.insert($3); }
    | list TYPE ID { $$.push(format!("{}: {} #{}", $3, $2, self.words)); }
    | list '!' { BEGIN(REST); } RAW { BEGIN INITIAL; $$.push($4); } ;
"#,
    scanner: r#"%{
use std::collections::HashSet;
%}
%field words: usize
%x REST
%%
[a-z]+ { self.words += 1; return if self.types.contains(yytext) { TYPE(yytext.into()) } else { ID(yytext.into()) }; }
[=!]   return yytext;
[ \n]
<REST>.+ return RAW(yytext.into());
"#,
    checks: r#"parses! { "= t t a !t = \nt b" => "[\"a: t #3\", \"t = \", \"b: t #5\"]" }"#,
};

#[test]
fn scanners() {
    check(&[RETURNS, BYTES, FEEDBACK]);
}
