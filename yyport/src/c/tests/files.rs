use super::check;
use super::show::program;

#[test]
fn scanner_actions() {
    check(
        |action| program(&format!("%x S\n%%\n\tint n;\na {action}\n"), ""),
        &[
            (
                "BEGIN S; BEGIN(INITIAL); BEGIN 0;",
                "n:i32; Begin(Condition(1)); Begin(Condition(0)); Begin(Condition(0));",
            ),
            ("{ ECHO; n++; REJECT }", "n:i32; {Echo(); Step(n); Reject();}"),
            ("return *yytext;", "n:i32; return i32(Dereference(Text));"),
            ("{ /* nothing */ }", "n:i32; {/* nothing */}"),
        ],
    );
}

#[test]
fn grammar_actions() {
    let head = "%union { int n; struct { double d; } s }\n%token <n> N\n%type <s> e\n%%\n";
    check(
        |action| {
            program("", &format!("{head}e: N e[rest] {{ {action} }} | %empty;"))
                .replace("s1{d:double} s0{n:i32 s:s1} ", "")
        },
        &[
            ("$$.d = $1; $<n>2; $<n>0;", "{$$:s1.0 = double($1:i32); $2:i32; $0:i32;}"),
            ("$e = $rest; $[N];", "{$$:s1 = $2:s1; $1:i32;}"),
            (
                "yyerrok; YYABORT; yyerror(\"\"); N;",
                "{ErrorOk(); Abort(); Error(*i8(\"\")); Token(0);}",
            ),
            ("@1.first_line; $<x>1;", "{GAP<@1.first_line;> GAP<$<x>1;>}"),
        ],
    );
}

fn pair(prologues: &str) -> String {
    let (scanner, grammar) = prologues.split_once('|').unwrap();
    program(
        &format!("%{{\n{scanner}\n%}}\n%%\na yylval = 1;\n"),
        &format!("%{{\n{grammar}\n%}}\n%%\ne: ;"),
    )
}

#[test]
fn two_files_make_one_program() {
    check(
        pair,
        &[
            ("int n; extern int m;|int n, m;", "TokenValue = 1; n:i32 m:i32"),
            ("static int n;|static char n;", "n:i32 TokenValue = 1; n:i8"),
            ("extern int n;|float n;", "GAP<extern int n;> TokenValue = 1; n:float"),
            (
                "struct a {int i;}; extern struct a v;|struct a {int i;} v;",
                "TokenValue = 1; s0{i:i32} v:s0",
            ),
            ("int N;|#define N 1", "N:i32 TokenValue = 1; N:=1"),
            ("T t;|#define T char\n#include \"lex.yy.c\"", "t:i8 TokenValue = 1;"),
            ("#define T char\n#include \"y.tab.c\"|T t;", "TokenValue = 1; t:i8"),
        ],
    );
}

#[test]
fn both_files_must_agree_on_the_value_type() {
    check(
        pair,
        &[
            ("#define YYSTYPE double|#define YYSTYPE double", "TokenValue = double(1);"),
            ("|typedef float YYSTYPE;\n#include \"lex.yy.c\"", "TokenValue = float(1);"),
            ("extern double yylval;|#define YYSTYPE double", "TokenValue = double(1);"),
            (
                "#include \"y.tab.h\"\n#define YYSTYPE float|#define YYSTYPE float",
                "GAP<yylval = 1;>",
            ),
            ("#include \"parser.h\"|", "TokenValue = 1;"),
            ("extern int yylval;|#define YYSTYPE double", "GAP<yylval = 1;>"),
            ("#include \"y.tab.h\"|#define YYSTYPE double", "GAP<yylval = 1;>"),
        ],
    );
}

#[test]
fn text_in_a_number_is_dropped_only_if_nothing_reads_it() {
    check(
        |action| program("%%\na yylval = strdup(yytext);\n", &format!("%%\ne: 'a' {action};")),
        &[("", "Empty;"), ("{ $1; }", "GAP<yylval = strdup(yytext);> {$1:i32;}")],
    );
}

#[test]
fn a_member_of_an_unknown_type_does_not_spoil_the_union() {
    assert_eq!(
        program("", "%union { Node *p; int n; }\n%%\ne: { $<n>$; $<p>$; };"),
        "GAP<Node *p;> s0{n:i32} {$$:i32; GAP<$<p>$;>}"
    );
}
