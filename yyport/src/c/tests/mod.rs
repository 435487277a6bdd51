mod bad_input;
mod files;
mod preprocessing;
mod show;
mod typing;

/// Reports every case that differs, not only the first.
#[track_caller]
fn check(show: impl Fn(&str) -> String, cases: &[(&str, &str)]) {
    let differences = cases.iter().filter_map(|(c, wanted)| {
        let got = show(c);
        (got != *wanted).then(|| format!("\n{c}\n  wanted {wanted}\n     got {got}"))
    });
    let differences: String = differences.collect();
    assert!(differences.is_empty(), "{differences}");
}

/// Of statements in a function that has some variables.
fn statements(c: &str) -> String {
    let head = "void f(char c, int i, unsigned u, long l, float x, double d, char *p)";
    let shown = show::items(&format!("{head} {{\n{c}\n}}"));
    let (before, body) =
        shown.split_once("f(c:i8 i:i32 u:u32 l:i64 x:float d:double p:*i8):void {").unwrap();
    format!("{before}{}", body.strip_suffix('}').unwrap_or(body))
}
