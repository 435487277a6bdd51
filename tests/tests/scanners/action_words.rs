//! Each action word, alone and with others.

use crate::harness::{Case, check};

#[test]
fn action_words_work() {
    check(CASES);
}

const CASES: &[Case<'_>] = &[
    (
        "conditions",
        r#"%token-type String
%x A B
%s C
%field saved: Condition
%%
a      BEGIN A; // a comment
b      { self.saved = YY_START; BEGIN Condition::B }
c      BEGIN(if yyleng == 1 { C } else { A }); /* another */
<A>0   BEGIN 0;
<B>r   BEGIN self.saved;
<*>\(  yy_push_state(A);
<*>\)  yy_pop_state();
<*>t   return format!("{:?}", yy_top_state() == C);
<*>m   { let one = 1; return match YY_START { INITIAL | C => one, _ => 2 }.to_string(); }
<*>\?  return format!("{YY_START:?}")
"#,
        r#"tokens!("?a?m0cb?r?(t?)?m" => "INITIAL|A|2|B|C|true|A|C|1");
        tokens!(")?" => "<1:1: yy_pop_state() with no condition on the stack>|INITIAL");
        let mut lexer = Lexer::new("?"); lexer.begin(Condition::B); assert_eq!(shown!(lexer), "B");"#,
    ),
    (
        "held_text",
        r#"%token-type String
%s A
%field count: usize
%%
a+  { let held = yytext; BEGIN(A); self.count += 1; let next = input(); unput('é'); return format!("{held} {yytext} {next:?}"); }
b+  { let held = yytext; yyless(1); return format!("{held} {yytext:>2} {yyleng} {{yytext}}"); }
é   { let twice = || yytext.repeat(2); return twice(); }
c   { let rest: String = std::iter::from_fn(|| input()).take_while(|&c| c != ';').collect(); return rest + yytext; }
d   { fn f() -> usize { return 1; } let g = |n: usize| { return n + yyleng; }; return g(f()).to_string(); }
e+  { if yyleng > 1 { break; } assert!(matches!(yytext, "e"), "{yytext}"); return yytext.into(); }
ü   yyless(1);
"#,
        r#"tokens!("aa€bbcxy;deede" => "aa aa Some('€')|éé|bb  b 1 {yytext}|b  b 1 {yytext}|xyc|2|2|e");
        tokens!("a" => "a a None|éé");
        tokens!("ü" => "<1:1: yyless(1) would split a character; it counts bytes>");"#,
    ),
    (
        "helpers",
        r#"%token-type String
%field count: usize
%helper fn count(&mut self) -> usize { self.count += 1; (self.count) + yyleng }
%helper fn until<T: From<char>>(&mut self, end: char) -> Result<Vec<T>, String> {
    let mut found = Vec::new();
    loop {
        match input() {
            Some('!') => yyterminate(),
            Some(c) if c == end => return Ok(found),
            Some(c) => found.push(c.into()),
            None => return Err(format!("{yytext} is not closed")),
        }
    }
}
%helper fn refuse(&mut self) { REJECT; }
%helper fn refuse_long(&mut self) { if yyleng > 2 { self.refuse(); } yyemit(yytext.to_owned()); }
%%
c    return (0..2).map(|_| self.count().to_string()).collect();
\(   return self.until::<char>(')')?.iter().collect();
x+   self.refuse_long();
"#,
        r#"tokens!("c(ab)xxx(a!c" => "23|ab|xx|x"); tokens!("c(a" => "23|<1:2: ( is not closed>");"#,
    ),
    (
        "failing_helpers",
        r#"%token-type String
%helper fn digit(&mut self) -> u8 { input().ok_or("no digit")?.to_string().parse::<u8>()? }
%helper fn two(&mut self) { for _ in 0..2 { let digit = self.digit(); yyemit(digit.to_string()); } }
%%
d  self.two();
z  return 0;
"#,
        r#"tokens!("d12d3xd" => "1|2|3|<1:4: invalid digit found in string>|<1:7: no digit>");
        tokens!("d12zd" => "1|2");"#,
    ),
    (
        "in_patterns_and_structs",
        r#"%s A B
%{
struct Seen<'a> { yytext: &'a str, yylineno: usize }
%}
%%
a  { BEGIN(A); assert_eq!(YY_START, A); assert_ne!(B, YY_START); if let B | INITIAL = YY_START { ECHO } }
b  { let seen = Seen { yytext, yylineno }; assert_eq!((seen.yytext, seen.yylineno), ("b", 1)); }
c  print!("{}", { ECHO; "" });
d  { macro_rules! twice { () => { ECHO; ECHO } } twice!(); }
e  match yyleng { 1 => ECHO, _ => {} } // no braces
"#,
        r#"echoes!("abcde" => "cdde");"#,
    ),
    (
        "before_action",
        r#"%token-type String
%field seen: usize
%before-action { self.seen += yyleng; if yytext == "no" { REJECT; } }
%%
    let mut skipped = 0;
" "     skipped += 1;
,
[a-z]+  return format!("{yytext} {} {skipped}", self.seen);
"#,
        r#"tokens!("ab  ,no" => "ab 2 0|n 8 2|o 9 0");"#,
    ),
    (
        "emitting",
        r#"%token-type String
%%
a  { yyemit("1".into()); yyemit("2".into()); }
b  { yytext.chars().for_each(|c| yyemit(c.into())); return "3".into(); }
c  { yyemit("4".into()); Err("bad")?; }
d  { yyemit("5".into()); yyterminate(); }
"#,
        r#"tokens!("abcada" => "1|2|b|3|4|<1:3: bad>|1|2|5");"#,
    ),
    (
        "bytes",
        r#"%option bytes
%%
r[a-z]+  { for byte in &yytext[1..] { unput(byte.to_ascii_uppercase()); } }
s..      for byte in yytext[1..].iter() { unput(byte); }
\xff     { if input() == Some(0) { unput(b'0'); unput('!'); } }
d        { ECHO; ECHO }
x        |
y        ;
"#,
        r#"echoes!(b"rab s12\xff\0xdy" => "BA 21!0dd"); echoes!("é" => "é");"#,
    ),
    (
        "places",
        r#"%token-type String
%%
a\nb    { yyless(1); return format!("a{yylineno}"); }
i       { input(); return format!("i{yylineno}"); }
p       { if let Some(c) = input() { unput(c); } return format!("p{yylineno}"); }
[bé]    return format!("{yytext}{yylineno}");
\n
"#,
        r#"tokens!("a\nbi\nép\né?" => "a1|b2|i3|é3|p3|é4|<4:2: unexpected character '?'>");
        let mut lexer = Lexer::from_reader(crate::Trickle("\néb".as_bytes(), false));
        lexer.nth(1);
        assert_eq!((lexer.line(), lexer.column(), lexer.text()), (2, 2, "b"));
        assert_eq!((lexer.span().start, lexer.span().end), (3, 4));"#,
    ),
];
