//! Input that is broken, odd or very large.

use crate::harness::{Case, check};

#[test]
fn any_input_is_scanned_or_reported() {
    check(CASES);
}

const CASES: &[Case<'_>] = &[
    (
        "broken",
        r#"%token-type usize
%option token-limit=8
%%
[a-zé\0]+  return yyleng;
\n
"#,
        r#"tokens!("a\0é\n\0" => "4|1");
        let kinds = |reader: &mut dyn std::io::Read| -> Vec<_> {
            Lexer::from_reader(reader).map(|item| item.map_err(|e| (e.kind(), e.line(), e.column()))).collect()
        };
        let invalid = |line, column| Err((ScanErrorKind::InvalidUtf8, line, column));
        assert_eq!(kinds(&mut &b"a\nb\xffc\xc3"[..]), [Ok(1), Ok(1), invalid(2, 2), Ok(1), invalid(2, 4)]);
        assert_eq!(kinds(&mut &b"abcdefgh\nabcdefghi"[..]), [Ok(8), Err((ScanErrorKind::Limit, 2, 1))]);
        struct Failing;
        impl std::io::Read for Failing {
            fn read(&mut self, _: &mut [u8]) -> std::io::Result<usize> { Err(std::io::Error::other("gone")) }
        }
        let mut failing = std::io::Read::chain(&b"a\n"[..], Failing);
        assert_eq!(kinds(&mut failing), [Ok(1), Err((ScanErrorKind::Read, 2, 1))]);"#,
    ),
    (
        "large",
        r#"%token-type usize
%%
"/*"[^*]*"*/"
\"[^"]*\"  return yyleng;
"#,
        r#"let input = format!("{}\"{}\"", "/**/".repeat(1_000_000), "x".repeat(10_000_000));
        assert_eq!(shown!(Lexer::new(&input)), "10000002");
        assert_eq!(shown!(Lexer::from_reader(input.as_bytes())), "10000002");"#,
    ),
    (
        "full_output",
        r#"%%
"#,
        r#"let error = Lexer::new("abc").with_output(&mut [0_u8; 2][..]).run().unwrap_err();
        assert_eq!(error.kind(), ScanErrorKind::Write);"#,
    ),
];
