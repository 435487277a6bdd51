//! The values of `x?`, `x*`, `x+`, separated lists and `%rule`s.

use yy_tests::{Finish, Scratch, runtime};

use crate::harness::{Case, WORDS, check};

/// The same grammar and checks for an LR parser and for recursive descent.
macro_rules! lists {
    ($name:literal, $method:literal) => {
        Case {
            name: $name,
            grammar: concat!("%define lr.type ", $method, r#"
%token <i64> NUM "number"
%token <String> ID
%type <String> top
%type <Vec<i64>> numbers
%rule pair(A, B) <(A, B)>: A B { ($A, $B) } ;
%%
top: '!' NUM? ';'?                                { format!("{:?} {:?}", $2, $3) }
   | '*' "number"*[items] ';'*                    { format!("{:?} {:?}", $items, $3) }
   | '+' ID+ NUM+?                                { format!("{:?} {:?}", $2, $3) }
   | '[' numbers ']'                              { format!("{:?}", $2) }
   | '{' separated_nonempty_list(ID, NUM) '}'     { format!("{:?}", $2) }
   | '<' separated_list(',', pair(ID, NUM?)) '>'  { format!("{:?}", $2) }
   | '#' separated_list(',', NUM) '#' NUM*        { format!("{} {:?}", $2.len(), @4.range()) }
   ;
numbers: separated_list(',', NUM) ;
"#),
            scanner: WORDS,
            checks: r##"parses! {
                "!" => r#""None None""#, "! 1;" => r#""Some(1) Some(())""#,
                "*" => r#""[] []""#, "* 1 2 3;;" => r#""[1, 2, 3] [(), ()]""#,
                "+ a b" => r#""[\"a\", \"b\"] None""#, "+ a 1 2" => r#""[\"a\"] Some([1, 2])""#,
                "+" => "1:2: unexpected end of input, expected ID",
                "[]" => r#""[]""#, "[1]" => r#""[1]""#, "[1, 2, 3]" => r#""[1, 2, 3]""#,
                "[1,]" => "1:4: unexpected ']', expected number",
                "{1 a 2 b 3}" => r#""[1, 2, 3]""#, "{}" => "1:2: unexpected '}', expected number",
                "<a 1, b>" => r#""[(\"a\", Some(1)), (\"b\", None)]""#,
                "# 1 # 2 3" => r#""1 6..9""#,
                &format!("#{}1#5", "1,".repeat(200_000)) => r#""200001 400003..400004""#,
            }"##,
        }
    };
}

const RULES: Case = Case {
    name: "rules",
    grammar: r#"%token <i64> NUM
%token <String> ID
%field log: Vec<String>
%type <String> top
%type <i64> sum
%left '-'
%precedence NEGATION
%rule parens(X) <X>: '(' X ')' { $2 } | '[' X ']' { $$ = $X; } ;
%rule map(K, V) <Vec<(K,
                     V)>>
    : %empty                 { Vec::new() }
    | map(K, V) K '=' V      { $$.push(($K, $V)) }
%%
top: '!' map(ID, parens(NUM+)) '!' map(NUM, ';')       { format!("{:?}", ($2, $4)) }
   | '#' noted(NUM) noted(ID) noted(';')               { format!("{:?}", ($2, $3, self.log.join(" "))) }
   | '=' sum                                           { $2.to_string() }
   | '&' swap(NUM, ID) ';' keep(NUM) keep(';')         { format!("{:?}", ($2, $4)) }
   | '^' parens(NUM) parens(ID)* parens(parens(';'))?  { format!("{:?}", ($2, $3, $4)) }
   ;
sum: NUM | sum '-' sum { $1 - $3 } | negated(sum, NEGATION) ;
%rule negated(X, LEVEL) <X>: '-' X %prec LEVEL { -$X } ;
%rule noted(X) <(X, X)>: X <X>{ self.log.push(format!("{:?}", $1)); Clone::clone(&$1) }[copy] '.'
    { ($1, $copy) } ;
%rule swap(A, B) <usize>: A { 1 } | A swap(B, A)[rest] { $rest + 1 } ;
%rule keep(X) <X>: X '.' ;
"#,
    scanner: WORDS,
    checks: r##"parses! {
        "^ [1] (a) [b] ([;])" => r#""(1, [\"a\", \"b\"], Some(()))""#,
        "! a = (1 2) b = [3] ! 4 = ;" => r#""([(\"a\", [1, 2]), (\"b\", [3])], [(4, ())])""#,
        "# 1. a. ;." => r#""((1, 1), (\"a\", \"a\"), \"1 \\\"a\\\" ()\")""#,
        "= -1 - 2" => r#""-3""#, "& 1 a 2; 7. ;." => r#""(3, 7)""#,
    }"##,
};

const TYPES: Case = Case {
    name: "types",
    grammar: r#"%union { word: &'input str, count: usize }
%define api.value.type {i64}
%token <word> ID
%type <(Vec<(&'input str, i64)>, usize, Option<i64>)> top
%rule entry(K, V) <(K, V)>: K '=' V { ($1, $3) } ;
%rule counted(X) <count>: X* { $1.len() } ;
%rule untyped(X): X { 7 } ;
%%
top: entry(ID, length)* counted('!') untyped(';')? { ($1, $2, $3) } ;
length: ID { $1.len() as i64 } ;
"#,
    scanner: "%%\n[a-z]+ return ID(yytext);\n\" \"\n. return yytext;\n",
    checks: r#"assert_eq!(parse("a = bcd !! ;").unwrap(), (vec![("a", 3)], 2, Some(7)));"#,
};

/// The names of the built-in forms, and of their types, stay free.
const NAMES: Case = Case {
    name: "names",
    grammar: r#"%token <i64> NUM
%token <String> ID
%code { #[allow(dead_code)] struct Vec; #[allow(dead_code)] struct Option; }
%type <String> separated_list
%rule separated_nonempty_list(S, X) <X>: S X { $2 } ;
%%
separated_list: separated_list(',', NUM) ';' separated_nonempty_list(',', NUM)? { format!("{:?}", ($1, $3)) } ;
"#,
    scanner: WORDS,
    checks: r##"parses! { "1, 2; , 3" => r#""([1, 2], Some(3))""# }"##,
};

const RECOVERY: Case = Case {
    name: "recovery",
    grammar: r#"%token <i64> NUM
%token <String> ID
%type <Vec<Option<i64>>> top
%rule ended(X) <Option<X>>: X ';' { Some($1) } | error ';' { yyerrok; None } ;
%%
top: ended(NUM)* ;
"#,
    scanner: WORDS,
    checks: r#"let (value, errors) = Parser::new().parse_recovering("1; a; 3;");
        assert_eq!((value.unwrap(), errors.len()), (vec![Some(1), None, Some(3)], 1));"#,
};

const INLINED: Case = Case {
    name: "inlined",
    grammar: r#"%token <i64> NUM
%token <String> ID
%type <String> top
%inline both
%rule both(A, B) <(A, B)>: A B { ($1, $2) } ;
%%
top: '!' both(NUM, ID)* ';' both(ID, NUM?)  { format!("{} {:?} {:?}", $2.len(), @2.range(), $4.1) } ;
"#,
    scanner: WORDS,
    checks: r##"parses! { "!  1 a 2 b; c 3" => r#""2 3..10 Some(3)""#, "! ; c" => r#""0 1..1 None""# }"##,
};

#[test]
fn each_form_gives_its_value() {
    check(&[lists!("lalr", "lalr"), lists!("ll1", "ll1"), RULES, TYPES, NAMES, RECOVERY, INLINED]);
}

#[test]
fn an_action_stands_once_and_rustc_names_its_line() {
    let scratch = Scratch::new();
    let grammar = "%token <i64> N\n%token <String> S\n%rule twice(X) <X>: X {\n    let sum = $1;\n    \
                   sum.pow(2)\n} ;\n%%\ns: twice(N) twice(S) { let _ = ($1, $2); // last\n} | t ;\n\
                   t: N ;\n%type <std::time::Duration> t;";
    scratch.write("test.y", grammar);
    scratch.ryacc(&["-o", "test.rs", "test.y"]).finish("").success();
    let generated = scratch.read("test.rs");
    let lines_with = |text: &str| -> Vec<usize> {
        (1..)
            .zip(generated.lines())
            .filter(|(_, line)| line.contains(text))
            .map(|it| it.0)
            .collect()
    };
    assert_eq!((lines_with("sum.pow(2)"), lines_with("// last")), (vec![5], vec![8]));
    let mut rustc = scratch.command("rustc");
    rustc.args(["--edition=2021", "--crate-type=lib", "--emit=metadata", "--error-format=short"]);
    let errors = rustc.args(["test.rs", "--extern", runtime()]).finish("").stderr;
    assert!(errors.starts_with("test.rs:5:9: error[E0599]: no method named `pow`"), "{errors}");
    assert!(
        errors.lines().any(|it| it.starts_with("test.rs:10:") && it.contains("type clash")),
        "{errors}"
    );
}
