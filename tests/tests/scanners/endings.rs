//! The end of the input, further inputs, errors, and scanners that get nowhere.

use crate::harness::{Case, check};

#[test]
fn scans_end_as_they_should() {
    check(CASES);
}

const CASES: &[Case<'_>] = &[
    (
        "end_token",
        r#"%token-type String
%x S
%%
\"          BEGIN(S);
<S>.        ;
<S><<EOF>>  { BEGIN(INITIAL); return "open".into(); }
<<EOF>>     return "end".into();
"#,
        r#"tokens!("" => "end"); tokens!("\"a" => "open|end");"#,
    ),
    (
        "dedents",
        r#"%token-type String
%field depth: usize
%%
\(       self.depth += 1;
<<EOF>>  { if self.depth > 0 { self.depth -= 1; return ")".into(); } yyemit("end".into()); yyterminate(); }
"#,
        r#"tokens!("(((" => ")|)|)|end");
        let mut lexer = Lexer::new(""); lexer.next();
        assert!(lexer.next().is_none() && lexer.next().is_none());"#,
    ),
    (
        "end_error",
        r#"%token-type String
%x S
%%
\"          BEGIN(S);
<S>.|\n     ;
<S><<EOF>>  Err("open string")?;
"#,
        r#"tokens!("\"a\nb" => "<2:2: open string>");"#,
    ),
    (
        "end_unput",
        r#"%token-type String
%field done: bool
%%
.        return yytext.into();
<<EOF>>  { if !self.done { self.done = true; unput(';'); } }
"#,
        r#"tokens!("a" => "a|;");"#,
    ),
    (
        "wrapping",
        r#"%token-type String
%s A
%field files: Vec<&'static str> = vec!["c", "", "b"]
%%
!          BEGIN(A);
<A>^[a-z]+ return format!("^{yytext}");
[a-z]+     return yytext.into();
<<EOF>>    { yyemit(self.files.len().to_string()); yyterminate(); }
%%
impl Fields {
    fn yywrap(&mut self) -> Option<Box<dyn std::io::Read>> {
        Some(Box::new(self.files.pop()?.as_bytes()))
    }
}
"#,
        r#"tokens!("!a" => "a|^b|^c|0");"#,
    ),
    (
        "includes",
        r#"%token-type String
%%
@       yypush_input("b\n%c".as_bytes());
%       yypush_input(std::io::Cursor::new(String::from("d")));
!       yypush_input(&b"!"[..]);
[a-z]+  return format!("{yytext}{yylineno}");
\n
"#,
        r#"tokens!("a@e" => "a1|b1|d1|c2|e1");
        tokens!("!" => "<1:2: inputs nest over 500 deep; does one include itself?>");"#,
    ),
    (
        "errors",
        r#"%token-type u8
%%
[0-9]+  return yytext.parse()?;
" "
"#,
        r#"tokens!("1 300 é2" => "1|<1:3: number too large to fit in target type>|<1:7: unexpected character 'é'>|2");
        let error = Lexer::new("300").next().unwrap().unwrap_err();
        assert!(std::error::Error::source(&error).unwrap().is::<std::num::ParseIntError>());"#,
    ),
    (
        "default_rule",
        r#"%token-type String
%option default
%%
a  return yytext.into();
"#,
        r#"let mut rest = Vec::new();
        assert_eq!(shown!(Lexer::new("xaya").with_output(&mut rest)), "a|a"); assert_eq!(rest, b"xy");"#,
    ),
    (
        "no_default_rule",
        r#"%option nodefault
%%
a
"#,
        r#"let mut lexer = Lexer::new("a?a");
        assert_eq!(lexer.run().unwrap_err().column(), 2); lexer.run().unwrap();"#,
    ),
    (
        "no_progress",
        r#"%%
a*/b
c  yyless(0);
d  unput('d');
"#,
        r#"for input in ["b", "c", "d"] {
            assert_eq!(Lexer::new(input).run().unwrap_err().kind(), ScanErrorKind::NoProgress);
        }"#,
    ),
];
