// The rules of specs/json_tokens.l.
integer  = "0" | [1-9] [0-9]*;
fraction = "." [0-9]+;
exponent = [eE] [-+]? [0-9]+;
plain    = [^"\\\x00-\x1f];
escape   = "\\" (["\\/bfnrt] | "u" [0-9a-fA-F]{4});

[ \t\r\n]+                        { continue; }
"{"                               { return OpenBrace; }
"}"                               { return CloseBrace; }
"["                               { return OpenBracket; }
"]"                               { return CloseBracket; }
","                               { return Comma; }
":"                               { return Colon; }
"true"                            { return True; }
"false"                           { return False; }
"null"                            { return Null; }
"-"? integer fraction? exponent?  { return Number; }
["] (plain | escape)* ["]         { return String; }
