/* Counts vowels and consonants. A vowel matches both rules, and the earlier one wins. */
%option case-insensitive
%field vowels: usize
%field consonants: usize

%%
[aeiou]  self.vowels += 1;
[a-z]    self.consonants += 1;
.|\n     ;
<<EOF>>  println!("{} vowels, {} consonants", self.vowels, self.consonants);
