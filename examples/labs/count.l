/* Counts lines, words and characters, as wc does. */
%field lines: usize
%field words: usize
%field characters: usize

%before-action { self.characters += yytext.chars().count(); }

%%
[^[:space:]]+  self.words += 1;
\n             self.lines += 1;
.              ;
<<EOF>>        println!("{} lines, {} words, {} characters", self.lines, self.words, self.characters);
