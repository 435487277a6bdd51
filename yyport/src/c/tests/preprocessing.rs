use super::show::items;
use super::{check, statements};

#[test]
fn values_stay_constants_and_the_rest_is_expanded() {
    check(
        items,
        &[
            (
                "#define N 2 // two\n#define M (N*2)\nint a[M];",
                "N:=2 // two M:=Multiply(N 2) a:[4]i32",
            ),
            ("#define N 1+2\nint n = N*3;", "n:i32=Add(1 Multiply(2 3))"),
            (
                "#define S \"a\"\nchar s[] = S \"b\", t[] = S;",
                "S:=\"a\" s:[3]i8=\"ab\" t:[2]i8=\"a\"",
            ),
            (
                "#define A 1\n#define B A\n#undef A\n#define A 2\nint b = B;",
                "A:=1 B:=A A:=2 b:i32=A",
            ),
            ("#define T unsigned \\\n char\nT t;", "t:u8"),
        ],
    );
    check(
        statements,
        &[
            ("#define N 3\ni = N;", "i = 3;"),
            ("#define SQ(v) ((v)*(v))\nSQ(SQ(i));", "Multiply(Multiply(i i) Multiply(i i));"),
            ("#define i (i+1)\n#define ID(v) v\nID(i);", "Add(i 1);"),
            (
                "#define V(a, b) int a##b = *#a\nV(n, 1); n1 = 0;",
                "n1:i32=i32(Dereference(*i8(\"n\"))); n1 = 0;",
            ),
            ("#define P(...) printf(__VA_ARGS__)\nP(p, i);", "printf(p i);"),
            ("#define F(a) a\nF(1, 2); i;", "GAP<F(1, 2);> i;"),
        ],
    );
}

#[test]
fn conditionals() {
    check(
        statements,
        &[
            (
                "#if defined(X) || 2 < 1\nit's\n#elif !defined Y && INT_MAX > 9\ni;\n#else\nl;\n#endif",
                "i;",
            ),
            ("#ifdef X\n#if 1\ni;\n#else\nu;\n#endif\n#else\nl;\n#endif", "l;"),
            ("#if 1/0\ni;\n#endif\n#endif", "GAP<#if 1/0> GAP<#endif>"),
        ],
    );
}

#[test]
fn nothing_that_matters_is_dropped() {
    check(
        items,
        &[
            ("#include<conio.h>\n#include \"stdio.h\"\n#include \"a.tab.h\"\n#pragma once", ""),
            ("#define yywrap() 1\n#define YYDEBUG 1\n#define YY_DECL int yylex(void)", ""),
            ("#include \"table.h\"", "GAP<#include \"table.h\">"),
            ("#define YY_USER_ACTION n++;", "GAP<#define YY_USER_ACTION n++;>"),
            ("#define ECHO\n#define yywrap() 0", "GAP<#define ECHO> GAP<#define yywrap() 0>"),
        ],
    );
}
