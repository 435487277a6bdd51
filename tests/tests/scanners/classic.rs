//! The fine points of flex, and faults that other generators are known for.

use crate::harness::{Case, check};

#[test]
fn the_fine_points_of_flex_hold() {
    check(CASES);
}

#[test]
fn the_known_faults_of_other_generators_are_absent() {
    let cases: Vec<[String; 3]> =
        include_str!("../../../rlex/tests/data/scan.jsonl").lines().map(known_fault).collect();
    check(
        &cases.iter().map(|[name, spec, checks]| (&**name, &**spec, &**checks)).collect::<Vec<_>>(),
    );
}

fn known_fault(line: &str) -> [String; 3] {
    let case: serde_json::Value = serde_json::from_str(line).unwrap();
    let list = |key: &str| case[key].as_array().unwrap().iter();
    let text = |value: &serde_json::Value| value.as_str().unwrap().to_owned();
    let mut spec = String::from("%token-type String\n");
    spec.extend(list("definitions").map(|definition| text(definition) + "\n"));
    spec += "%%\n";
    for (number, rule) in (1..).zip(list("rules").map(text)).chain([(0, ".|\\n".to_owned())]) {
        spec += &format!(
            "{rule} return format!(\"{number}{{}}\", String::from_utf8_lossy(yytext.as_ref()));\n"
        );
    }
    let expected: Vec<String> =
        list("expect").map(|pair| pair[0].to_string() + &text(&pair[1])).collect();
    let checks = format!("tokens!({:?} => {:?});", text(&case["input"]), expected.join("|"));
    [text(&case["id"]).replace('-', "_"), spec, checks]
}

const CASES: &[Case<'_>] = &[
    (
        "definitions",
        r#"%token-type String
AB ab
START ^x
LINE {START}y
%%
{AB}+  return format!("1{yytext}");
"{AB}"  return format!("2{yytext}");
{LINE}  return format!("3{yytext}");
.|\n
"#,
        r#"tokens!("xyabab{AB}xy" => "3xy|1abab|2{AB}");"#,
    ),
    (
        "repeats",
        r#"%token-type String
%%
ab{3}  return format!("1{yytext}");
.|\n
"#,
        r#"tokens!("ababab abbb" => "1abbb");"#,
    ),
    (
        "posix_repeats",
        r#"%token-type String
%option posix-compat
%%
ab{3}  return format!("1{yytext}");
.|\n
"#,
        r#"tokens!("ababab abbb" => "1ababab");"#,
    ),
    (
        "anchors",
        r#"%token-type String
%%
^a|b  return format!("1{yytext}");
c|d$  return format!("2{yytext}");
x^$y  return format!("3{yytext}");
.|\n
"#,
        r#"tokens!("bab cd\nac\nx^$yd\r\nd" => "1b|2d|1a|2c|3x^$y");"#,
    ),
    (
        "newlines",
        r#"%token-type String
%%
x[^a]  return format!("1{yytext}");
y.  return format!("2{yytext}");
.|\n
"#,
        r#"tokens!("x\ny\nyé" => "1x\n|2yé");"#,
    ),
    (
        "regex_habits",
        r#"%token-type String
%%
\d\s\b  return format!("1{yytext}");
"<".*?>  return format!("2{yytext}");
.|\n
"#,
        r#"tokens!("1 ds\x08<a><b>" => "1ds\x08|2<a><b>");"#,
    ),
    (
        "trailing_context",
        r#"%token-type String
%%
abc  return format!("1{yytext}");
a/bcd  return format!("2{yytext}");
zx*/xy*  return format!("3{yytext}");
.|\n
"#,
        r#"tokens!("abcd zxxy" => "2a|3zx");"#,
    ),
    (
        "more_and_less",
        r#"%token-type String
%%
ab    yymore();
cd    { yyless(3); return yytext.into(); }
x\ny  { yyless(2); }
^y    return "^y".into();
.     return yytext.into();
"#,
        r#"tokens!("abcdx\ny" => "abc|d|y");"#,
    ),
    (
        "any_end",
        r#"%token-type String
%x A B
%%
a           BEGIN(A);
b           BEGIN(B);
<B><<EOF>>  return "B".into();
<<EOF>>     return "any".into();
"#,
        r#"tokens!("a" => "any"); tokens!("b" => "B");"#,
    ),
    (
        "line_numbers",
        r#"%token-type String
%option default
%%
a\n   return yylineno.to_string();
b/\n  return yylineno.to_string();
"#,
        r#"assert_eq!(shown!(Lexer::new("a\nb\n\nb\n").with_output(Vec::new())), "2|2|4");"#,
    ),
    (
        "rejecting",
        r#"%%
ab     { ECHO; REJECT; }
[a-z]+ { ECHO; REJECT }
a      { ECHO; REJECT; }
"#,
        r#"echoes!("ab" => "ababaaabb");"#,
    ),
];
