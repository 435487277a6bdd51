/* On a run of `a`, the first rule reads to the end of the input before each token, and fails. */
%token-type u8

%%
a*b     return 1;
a       return 0;
