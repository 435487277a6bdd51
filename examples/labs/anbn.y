/* Recognises a^n b^n, which no regular expression can, and finds n. */
%scanner "anbn.l"
%type <usize> pairs

%%
lines : %empty
      | lines pairs '\n'  { println!("accepted, n = {}", $pairs); }
      | lines error '\n'  { yyerrok; }
      ;
pairs : %empty            { 0 }
      | 'a' pairs 'b'     { $2 + 1 }
      ;
%%

impl Fields {
    fn yyerror(&mut self, error: &ParseError) {
        println!("rejected at column {}", error.column());
    }
}
