%define lr.type ll1
%type <usize> nest
%%
nest : %empty { 0 } | '(' nest ')' { $2 + 1 } ;
