/* The tokens of RFC 8259. */
%{
use super::Token;
%}

%token-type Token

integer     0|[1-9][0-9]*
fraction    "."[0-9]+
exponent    [eE][-+]?[0-9]+
plain       [^"\\\x00-\x1f]
escape      \\(["\\/bfnrt]|u[0-9a-fA-F]{4})

%%
[ \t\r\n]+                          ;
"{"                                 return Token::OpenBrace;
"}"                                 return Token::CloseBrace;
"["                                 return Token::OpenBracket;
"]"                                 return Token::CloseBracket;
","                                 return Token::Comma;
":"                                 return Token::Colon;
true                                return Token::True;
false                               return Token::False;
null                                return Token::Null;
-?{integer}{fraction}?{exponent}?   return Token::Number;
\"({plain}|{escape})*\"             return Token::String;
