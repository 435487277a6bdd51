/* Packed tables: the rules double at each level, until dense tables would be too large. */
%rule left(X): 'l' X ';' ;
%rule right(X): 'r' X ';' ;
%rule level1(X): left(X) | right(X) ;
%rule level2(X): level1(left(X)) level1(right(X)) ;
%rule level3(X): level2(left(X)) level2(right(X)) ;
%rule level4(X): level3(left(X)) level3(right(X)) ;
%rule level5(X): level4(left(X)) level4(right(X)) ;
%rule level6(X): level5(left(X)) level5(right(X)) ;
%type <u8> all
%%
all : level6('x') { 1 } | 'x' level4('y') { 2 } | 'x' level1('x') { 3 } ;
