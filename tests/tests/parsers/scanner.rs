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

const ONE_BY_ONE: Case = Case {
    name: "one_by_one",
    grammar: "%field sums: u32\n%token <i64> NUM\n%type <i64> sum\n%%\nsum: NUM '+' NUM { self.sums += 1; $1 + $3 };",
    scanner: "%%\n[0-9]+ return NUM(yytext.parse()?);\n; return 0;\n. return yytext;",
    checks: r#"let mut lexer = Lexer::from_reader(&b"1+2;+3+4;5+"[..]);
        assert_eq!(lexer.parse().unwrap(), 3);
        assert_eq!(lexer.parse_recovering().1[0].column(), 5);
        assert_eq!(lexer.parse().unwrap(), 7);
        lexer.set_reader(b"6;7");
        assert_eq!(lexer.parse().unwrap(), 11);
        lexer.restart(b"8+9;+");
        assert_eq!((lexer.parse().unwrap(), lexer.fields.sums), (17, 4));
        assert_eq!(lexer.parse().unwrap_err()[0].column(), 5);
        assert!(lexer.parse().is_err());
        lexer.set_reader(b"1+1");
        assert_eq!(lexer.parse().unwrap(), 2);

        let mut parser = Parser::new();
        let sum = parser.parse_with(|fields| {
            fields.sums += 1;
            [Token::NUM(5), Token::Char('+'), Token::NUM(6)].get(fields.sums as usize - 1).copied()
        });
        assert_eq!((sum.unwrap(), parser.fields.sums), (11, 5));"#,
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
    check(&[RETURNS, BYTES, ONE_BY_ONE, FEEDBACK]);
}
