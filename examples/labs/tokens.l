/* Classifies the tokens of a C program, and lists the lines on which each name stands. */
%{
use std::collections::{BTreeMap, BTreeSet};
%}

%field symbols: BTreeMap<String, BTreeSet<usize>>

%helper fn show(&mut self, class: &str) {
    println!("{yylineno:3}  {class:12}{yytext}");
}

type        char|double|enum|float|int|long|short|signed|struct|union|unsigned|void
control     break|case|continue|default|do|else|for|goto|if|return|switch|while
other       auto|const|extern|inline|register|restrict|sizeof|static|typedef|volatile
name        [A-Za-z_][A-Za-z0-9_]*
exponent    [eE][-+]?[0-9]+
integer     ([0-9]+|0[xX][[:xdigit:]]+)[uUlL]*
real        (([0-9]+"."[0-9]*|"."[0-9]+){exponent}?|[0-9]+{exponent})[fFlL]?
operator    ([-+*/%&|^<>=!]|"<<"|">>")"="?|"++"|"--"|"&&"|"||"|"->"|[~?:.]

%%
^[ \t]*"#".*                  self.show("directive");
{type}|{control}|{other}      self.show("keyword");
{name}                        {
                                  self.show("identifier");
                                  self.symbols.entry(yytext.to_owned()).or_default().insert(yylineno);
                              }
{integer}                     self.show("integer");
{real}                        self.show("real");
\"([^"\\\n]|\\.)*\"           self.show("string");
'([^'\\\n]|\\.)+'             self.show("character");
{operator}                    self.show("operator");
[(){}\[\],;]                  self.show("punctuation");
"/*"([^*]|"*"+[^*/])*"*"+"/"  ;
"//".*                        ;
[[:space:]]                   ;
.                             self.show("unknown");
<<EOF>>                       self.print_symbols();
%%

impl Fields {
    fn print_symbols(&self) {
        println!("\nSymbol    Lines");
        for (name, lines) in &self.symbols {
            let lines: Vec<String> = lines.iter().map(usize::to_string).collect();
            println!("{name:9} {}", lines.join(", "));
        }
    }
}
