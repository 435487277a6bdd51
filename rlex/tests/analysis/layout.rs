//! How the parts of a file are told apart.

use rlex::spec::{Action, Backend, Overrides, RuleId, Spec, parse};
use yy_common::diagnostic::Diagnostics;
use yy_common::source::{Source, Span};

#[track_caller]
fn read(text: &str) -> (Source, Spec) {
    let (source, mut diagnostics) = (Source::new("test.l", text), Diagnostics::new());
    let spec = parse(&source, &Overrides::default(), &mut diagnostics);
    assert_eq!(diagnostics.into_sorted(), [], "{text}");
    (source, spec)
}

/// Each rule as `conditions pattern => action`.
#[track_caller]
fn check(text: &str, expected: &[&str]) {
    let (source, spec) = read(text);
    let show = |rule: &rlex::spec::Rule| {
        let conditions: String = rule.conditions.iter().map(ToString::to_string).collect();
        let action = match rule.action {
            Action::None => "",
            Action::Code(code) => source.slice(code),
            Action::SameAsNext => "|",
        };
        format!("{conditions} {} => {action}", source.slice(rule.pattern))
    };
    assert_eq!(spec.rules.iter().map(show).collect::<Vec<_>>(), expected);
}

#[test]
fn code_and_declarations() {
    let (source, spec) = read(
        "/* about */\n%top{ #![allow(x)] }\n%{ use a; %}\n%{\nconst S: &str = \"%}\";\n%}\n  use b;\n\tuse c;\n\
         %e 1019\n%p2807\n%array\n#line 3 \"x.l\"\n  /* only a comment */\n%field depth: Vec<u8> = vec![\n1];\n%generics <'a>\n\
         %token-type Token<'a>; // why\n%before-action\n{ step(); }\n%helper fn f(&mut self) {\n'}' }\n\
         %%  \n  let x = 1;\n  if x > 0 {\n    [x].len();\n  }\n%{ y(); %}\na\n%% fn main() {}",
    );
    let texts =
        |spans: &[Span]| spans.iter().map(|&span| source.slice(span).trim()).collect::<Vec<_>>();
    assert_eq!(texts(&spec.top), ["#![allow(x)]"]);
    assert_eq!(texts(&spec.prologue), ["use a;", "const S: &str = \"%}\";", "use b;\n\tuse c;"]);
    assert_eq!(texts(&spec.head_code), ["let x = 1;\n  if x > 0 {\n    [x].len();\n  }", "y();"]);
    assert_eq!(texts(&spec.helpers), ["fn f(&mut self) {\n'}' }"]);
    assert_eq!(texts(&spec.generics), ["'a"]);
    let singles = [spec.fields[0].initial, spec.token_type, spec.before_action, spec.epilogue]
        .map(Option::unwrap);
    assert_eq!(texts(&singles), ["vec![\n1]", "Token<'a>", "{ step(); }", "fn main() {}"]);
}

#[test]
fn actions_as_people_type_them() {
    check("%%\r\na x();\r\nb", &["0 a => x();", "0 b => "]);
    check(
        "%%\na { '}' } // }\nb if x {\ny }; z\n",
        &["0 a => { '}' } // }", "0 b => if x {\ny }; z"],
    );
    check("%%\na /* why */\n{\nx\n}\nb\n\n  {y}\n", &["0 a => {\nx\n}", "0 b => {y}"]);
    check("D x\n%%\na\n{D}\n{D}+ y\n", &["0 a => ", "0 {D} => ", "0 {D}+ => y"]);
    check(
        "%%\n/* c */\na | // c\n  /* c\nc */\n// c\n%{ /* c */ %}\nb %{ x %}\n",
        &["0 a => |", "0 b =>  x "],
    );
    check("%%\n[ \"]\" [\"\\  x\n", &["0 [ \"]\" [\"\\  => x"]);
}

#[test]
fn a_c_comment_that_seems_to_nest_takes_no_rules() {
    check("%%\na { /* /* */ }\nb*/c y\n", &["0 a => { /* /* */ }", "0 b*/c => y"]);
    check("%%\na { /* /* */ }\n%%\n// */ \n", &["0 a => { /* /* */ }"]);
}

#[test]
fn indented_rules_and_markers() {
    check("  %%\n  [a-z]+ x\n  b y\n  %%\n", &["0 [a-z]+ => x", "0 b => y"]);
    check("%%\n  if { x }\n", &["0 if => { x }"]);
    check("%%\n  loop { x }\n  if self.a { b }\n  return x;\n  *a += 1;\nb y\n", &["0 b => y"]);
}

#[test]
fn conditions_and_scopes() {
    check(
        "%Start A\n%x B C /* c */\n%%\na\n<B,A>b\n<*>c\n<B>\n{\n  d\n  <C>{\n e\n } /* C */\n <INITIAL>f\n}\ng\n",
        &["01 a => ", "12 b => ", "0123 c => ", "2 d => ", "23 e => ", "02 f => ", "01 g => "],
    );
}

#[test]
fn end_of_input_rules() {
    let text = "%x A B\n%%\n<A><<EOF>> |\na |\n<<EOF>> x\n";
    check(text, &["1 <<EOF>> => |", "0 a => |", "02 <<EOF>> => x"]);
    let (_, spec) = read(text);
    let eof_rules: Vec<_> = spec.conditions.iter().map(|c| c.eof_rule.unwrap().index()).collect();
    assert_eq!(eof_rules, [3, 1, 3]);
    assert_eq!(spec.action_owner(RuleId::new(1)), RuleId::new(3));
}

#[test]
fn options_and_overrides() {
    let text = "%option noyywrap, outfile = \"a b.rs\" nonodefault /* c */\n%Option token-limit=4_096 tables 8bit c++\n%%\n";
    let (source, spec) = read(text);
    let options = spec.options;
    assert_eq!((options.yywrap, options.default_rule), (Some(false), Some(true)));
    assert_eq!(options.outfile.as_deref(), Some("a b.rs"));
    assert_eq!((options.token_limit, options.backend), (4096, Some(Backend::Tables)));
    assert_eq!(spec.refusals.len(), 1);

    let mut overrides = Overrides::default();
    overrides.set("nodefault").unwrap();
    assert!(overrides.set("c++").is_err() && overrides.set("token-limit=x").is_err());
    assert_eq!(
        parse(&source, &overrides, &mut Diagnostics::new()).options.default_rule,
        Some(false)
    );
}
