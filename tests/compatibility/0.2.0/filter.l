/* Tables, bytes, output, a trace, and the words that read text again or change the input. */
%option bytes tables debug nomain
%field later: Option<&'static [u8]>
%field she: usize
%helper fn again(&mut self) { REJECT; }
%%
she      { self.she += 1; REJECT; }
sh       self.again();
"#"      yymore();
[0-9]+   { ECHO; ECHO; }
a+/a*b+  ;
"!"      if let Some(byte) = input() { unput(byte); unput(byte); }
"@"      yypush_input(&b"<included>"[..]);
\xFF     print!("");
"?"      { ECHO; std::io::Write::flush(&mut std::io::stdout())?; }
%%
impl Fields {
    fn yywrap(&mut self) -> Option<Box<dyn std::io::Read>> {
        Some(Box::new(self.later.take()?))
    }
}
