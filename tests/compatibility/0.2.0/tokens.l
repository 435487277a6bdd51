/* Direct code, keywords, conditions, helpers and errors. */
%option direct
%token-type Token
%field matches: usize
%field depth: u8 = 0
%x COMMENT
%before-action { self.matches += 1; }
%helper fn number(&mut self) -> u8 { yytext.parse()? }
%helper fn stop(&mut self) { yyterminate(); }
%%
if|else|while|a_keyword_of_many_letters  return Token::Keyword;
(?i:select)     return Token::Keyword;
[a-z_][a-z0-9_]*  return Token::Word(yytext.to_owned());
[A-Z]+          return Token::Word(yytext.to_lowercase());
[0-9]+          return Token::Number(self.number());
\"[^"\n]*\"     return Token::Text(yyleng);
[!$&*,;=@]+     return Token::Text(yyleng);
^#              return Token::Line(yylineno);
"+"/[0-9]+      ;
"-"+/">"        ;
">>"            { yyless(1); return Token::Mark('>'); }
">"             { yyemit(Token::Mark('>')); return Token::Mark('.'); }
\\              if let Some(next) = input() { return Token::Mark(if yytext == "\\" { next } else { '?' }); }
"~"             self.stop();
<*>"(:"         { yy_push_state(COMMENT); self.depth += u8::from(yy_top_state() == COMMENT); }
<COMMENT>":)"   yy_pop_state();
<COMMENT>.|\n   ;
<COMMENT><<EOF>>  { BEGIN(INITIAL); return Token::Mark('('); }
[ \n]+          ;
<<EOF>>         return Token::Mark('$');
%%
/// What the scanner returns.
#[allow(missing_docs)]
#[derive(Debug, PartialEq, Eq)]
pub enum Token { Keyword, Word(String), Number(u8), Text(usize), Line(usize), Mark(char) }
