%option bytes nodefault
%field high: usize
%%
[\x80-\xff]+  self.high += yyleng;
[\0-\x7f]     ;
