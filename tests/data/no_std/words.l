%{
use alloc::string::String;
%}
%token-type String
%field depth: usize
%x COMMENT
%helper fn twice(&mut self) { yyemit(yytext.into()); yyemit(yytext.into()); }
%before-action { self.depth += 1; }
%%
<*>"("          yy_push_state(COMMENT);
<COMMENT>")"    yy_pop_state();
<COMMENT>.|\n   ;
she             { yyemit("pronoun".into()); REJECT; }
"#"             yymore();
"=="            { yyless(1); self.twice(); }
"!"             if let Some(next) = input() { unput(next); unput(next); }
[0-9]+/px       return alloc::format!("{}@{yylineno}", yytext.parse::<u8>()?);
\p{L}+          return yytext.into();
[ =\n]          ;
