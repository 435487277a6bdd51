use super::show::items;
use super::{check, statements};

#[test]
fn operands_are_converted_as_in_c() {
    check(
        statements,
        &[
            ("c + c; i < u; u * l;", "Add(i32(c) i32(c)); Less(u32(i) u); Multiply(i64(u) l);"),
            ("x / 2; x / 2.;", "Divide(x float(2)); Divide(double(x) 2.double);"),
            ("c << l; -c;", "ShiftLeft(i32(c) l); Negate(i32(c));"),
            ("i *= 1.5f; c += c; c = d;", "i Multiply= 1.5float; c Add= i32(c); c = i8(d);"),
            ("i = !p || d;", "i = i32(Or(Not(bool(p)) bool(d)));"),
            ("p == 0; c != NULL;", "Equal(p Null); NotEqual(i32(c) 0);"),
            ("i ? c : d; i ? \"a\" : p;", "(bool(i) ? double(c) : d); (bool(i) ? *i8(\"a\") : p);"),
            ("i = p - p; 1 + p; c[p];", "i = i32(Subtract(p p)); Add(p 1); p[i32(c)];"),
            ("printf(p, c, x, i < 1);", "printf(p i32(c) double(x) i32(Less(i 1)));"),
            ("sqrt(i); i < strlen(p);", "sqrt(double(i)); Less(u64(i) strlen(p));"),
            ("char s[4]; gets(&s); s[0]; *s;", "s:[4]i8; gets(*i8(s)); s[0]; Dereference(*i8(s));"),
            ("i = p; d % 2; 1 = i;", "GAP<i = p;> GAP<d % 2;> GAP<1 = i;>"),
        ],
    );
}

#[test]
fn literals_have_their_types() {
    check(
        statements,
        &[
            (
                "2147483648; 0x80000000; 1u; 1ll; 010; 0;",
                "2147483648i64; 2147483648u32; 1u32; 1i64; 8; 0;",
            ),
            (
                r#""a\x41\101\0" "\e\d\u00e9"; ('\''); '/n';"#,
                r#""aAA\x00\x1bd\xc3\xa9"; '\''; 12142;"#,
            ),
            ("99999999999999999999;", "GAP<99999999999999999999;>"),
            ("bool b = true; exit(EXIT_FAILURE);", "b:bool=Bool(true); exit(1);"),
        ],
    );
}

#[test]
fn declarations() {
    check(
        items,
        &[
            ("char *a[2][3], (*b)[4]; n; static m = 1;", "a:[2][3]*i8 b:*[4]i8 n:i32 m:i32=1"),
            ("int a[][2] = {1, 2, {3}, 4};", "a:[3][2]i32={{1 2} {3} {4}}"),
            (
                "char s[] = \"ab\", t[][3] = {\"a\", \"b\"};",
                "s:[3]i8=\"ab\" t:[2][3]i8={\"a\" \"b\"}",
            ),
            (
                "int a[] = {[2] = 5}, b[sizeof a / sizeof a[0]] = {};",
                "a:[3]i32={0 0 5} b:[3]i32={}",
            ),
            (
                "struct p {char n[2]; int v} t[] = {\"a\", 1, \"b\"};",
                "s0{n:[2]i8 v:i32} t:[2]s0={{\"a\" 1} {\"b\"}}",
            ),
            ("typedef struct n {struct n *next;} n; n *n0;", "s0{next:*s0} n0:*s0"),
            ("struct a {struct {int i;} in;};", "s1{i:i32} s0{in:s1}"),
            ("enum {A, B = 5, C} e = C;", "A:=0 B:=5 C:=6 e:i32=C"),
            ("typedef enum {false, true} bool; bool b = true;", "b:i32=1"),
            ("int n; int n = 2; extern int n; int n = 3;", "n:i32=2 GAP<int n = 3;>"),
            ("extern FILE *yyin; FILE *yyout; extern char *yytext; int f(int);;", ""),
            ("typedef int t; f() { int t; t = 1; }", "f():i32 {t:i32; t = 1;}"),
        ],
    );
}

#[test]
fn old_style_functions() {
    check(
        items,
        &[
            (
                "main(n, v) char *v[]; { g(n); } g(double d) {}",
                "main(n:i32 v:**i8):i32 {g(double(n));} g(d:double):i32 {}",
            ),
            ("yyerror() {} f() { yyerror(\"x\"); }", "yyerror():i32 {} f():i32 {yyerror();}"),
            ("void e(char *s) { e(); return 0; }", "e(s:*i8):void {e(*i8(\"\")); return ;}"),
            ("void e(char *s) { puts(s); e(); }", "e(s:*i8):void {puts(s); GAP<e();>}"),
        ],
    );
}

#[test]
fn statements_and_their_comments() {
    check(
        statements,
        &[
            (
                "for (int k = 0; k; k++, i--) continue;",
                "for k:i32=0; bool(k); (Step(k), Step(i)) Continue;",
            ),
            ("do break; while (0); while (p) ;", "do Break; bool(0) while bool(p) Empty;"),
            ("do { i; } while (0); do i; while (1);", "{i;} do i; bool(1)"),
            (
                "switch (c) { case 'a': case 2: i; default: break; }",
                "switch i32(c) ['a' 2: i;] [_: Break;]",
            ),
            ("/*a*/ i = /*b*/ 1; //c", "/*a*/ /*b*/ i = 1; //c"),
            ("if (i) /*a*/ { i; } //b\n//c\nelse i;", "if bool(i) {/*a*/ i; //b} else {//c i;}"),
            ("if (i) i; else /*a*/ if (l) l;", "if bool(i) i; else if bool(l) {/*a*/ l;}"),
        ],
    );
}
