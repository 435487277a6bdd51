use super::show::items;
use super::{check, statements};

#[test]
fn a_gap_is_as_small_as_it_can_be() {
    check(
        statements,
        &[
            ("if (i) { i +; l; } u;", "if bool(i) {GAP<i +;> l;} u;"),
            ("int n = nobody(); n++;", "n:i32; GAP<int n = nobody();> Step(n);"),
            ("int n\nn++;", "n:i32; GAP<int n> Step(n);"),
            ("again: i++; goto again; l;", "GAP<again:> Step(i); GAP<goto again;> l;"),
            ("while (i +) { i; } l;", "GAP<while (i +) { i; }> l;"),
            ("puts(p; else i;", "GAP<puts(p;> GAP<else> i;"),
            ("std::cout << i; i;", "GAP<std::cout << i;> i;"),
        ],
    );
    check(
        items,
        &[
            ("using namespace std; int n;", "GAP<using namespace std;> n:i32"),
            ("} int (*f)(); int n;", "GAP<}> GAP<int (*f)();> n:i32"),
            ("f(int n, ...) { va_start(); } int n;", "GAP<f(int n, ...) { va_start(); }> n:i32"),
        ],
    );
}

/// Each of these ends, at whatever depth, and is a gap when it is deep.
#[test]
fn nesting_is_bounded() {
    let shapes = [
        ("", "(", "1", ")"),
        ("", "- ", "1", ""),
        ("", "i = ", "1", ""),
        ("", "1 + ", "1", ""),
        ("", "1, ", "1", ""),
        ("", "i ? ", "1", " : 1"),
        ("", "(int)(", "1", ")"),
        ("", "abs(", "1", ")"),
        ("", "p[", "1", "]"),
        ("", "-(", "1", ")"),
        ("", "sizeof(", "1", ")"),
        ("", "sizeof(int[", "1", "])"),
        ("", "(int){", "1", "}"),
        ("i = ", "({", "1;", "});"),
        ("", "typeof(", "1", ")"),
        ("", "{", "", "}"),
        ("", "if (i) ", "", ""),
        ("", "if (i); else ", "", ""),
        ("", "switch (i) { case 1: ", "", "}"),
        ("int ", "(", "n", ")"),
        ("int ", "*", "n", ""),
        ("int ", "f(int ", "n", ")"),
        ("", "struct { ", "int n;", "} s;"),
        ("int n = ", "{", "1", "}"),
    ];
    for (start, open, middle, close) in shapes {
        for (depth, middle) in [(4, middle), (38, middle), (38, "1 1"), (400, middle)] {
            let c = format!("{start}{}{middle}{};", open.repeat(depth), close.repeat(depth));
            assert!(statements(&c).contains("GAP<") || depth < 400, "{open}");
        }
    }
}

#[test]
fn macros_that_loop_or_double_are_bounded() {
    assert_eq!(statements("#define A B\n#define B A\nA; i;"), "GAP<A;> i;");
    let doubling: String = (1..60).map(|n| format!("#define M{n} (M{0}+M{0})\n", n - 1)).collect();
    assert!(
        items(&format!("#define M0 1\n{doubling}int a[M59]; int n;"))
            .ends_with("GAP<int a[M59];> n:i32")
    );
    let calls = format!("#define D(x) x+x\n{}1{}; i;", "D(".repeat(60), ")".repeat(60));
    assert!(statements(&calls).ends_with(");> i;"));
}

#[test]
fn no_word_left_out_or_put_in_causes_a_panic() {
    let c = "#define F( a , b ) a ## b # a \n #if defined ( F ) \n typedef struct n { char s [ 2 ] ; } n ; \n #endif \n \
        enum { A = 1 } ; n t [ ] = { \"é\" , { . s = { 'a' } } } ; f ( a ) int a ; { /*c*/ for ( ; a ; ) \
        switch ( a ) { case A : do t -> s [ 0 ] ++ ; while ( 0 ) ; default : if ( a ) break ; else return F( a , ) ; } }";
    let words: Vec<_> = c.split(' ').collect();
    for at in 0..words.len() {
        items(&words[..at].join(" "));
        for other in ["", ["}", "(", "$<", "'", "é", "void", ";"][at % 7]] {
            items(&[&words[..at], &[other], &words[at + 1..]].concat().join(" "));
        }
    }
}
