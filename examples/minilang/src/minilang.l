/* INITIAL is the start of a line, CODE is the rest of it, and GAP follows `(` or `,`, where a
   line may be broken. */
%x CODE GAP
%field levels: Vec<usize>
%helper fn indent_to(&mut self, width: usize) -> Result<(), &'static str> {
    if width > self.level() {
        self.levels.push(width);
        yyemit(INDENT);
    }
    while width < self.level() {
        self.levels.pop();
        yyemit(DEDENT);
    }
    if width == self.level() { Ok(()) } else { Err("no outer block has this indentation") }
}
comment  #.*
%%
[ \t\r]*{comment}?\n   |
[ \t\r]*{comment}      |
[ \t\r]+               ;
[ \t\r]*[^ \t\r\n#]    {
    let width = yytext.find(|c| !" \t\r".contains(c)).unwrap_or(0);
    yyless(width);
    BEGIN(CODE);
    if yytext.contains('\t') {
        Err("indent with spaces, not tabs")?;
    }
    self.indent_to(width)?;
}
<INITIAL,GAP><<EOF>>   self.indent_to(0)?; yyterminate();

<CODE>{
    fn|return|if|elif|else|while|for|and|or|not|true|false|print  return yytext;
    in                 return IN("in");
    to                 return TO("to");
    [\p{L}_][\p{L}0-9_]*  return NAME(self.arena.alloc_str(yytext));
    [0-9]+             return NUMBER(yytext.parse()?);
    \"[^"\n]*\"        return STRING(self.arena.alloc_str(&yytext[1..yyleng - 1]));
    \"[^"\n]*          Err("this string is never closed")?;
    [(,]               BEGIN(GAP); return yytext;
    [-+*/%):=<>]|[=!<>]=  return yytext;
    [ \t\r]+|{comment}  ;
    \n                 |
    <<EOF>>            BEGIN(INITIAL); return NEWLINE;
}

<GAP>{
    [ \t\r\n]+|{comment}  ;
    .                  yyless(0); BEGIN(CODE);
}
%%
impl Fields<'_> {
    fn level(&self) -> usize {
        self.levels.last().copied().unwrap_or(0)
    }
}
