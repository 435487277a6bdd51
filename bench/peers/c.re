// The rules of examples/ctokens, with the closing NUL left out of every class.
digit  = [0-9];
letter = [A-Za-z_];
prefix = "u8" | [uUL];
escape = "\\" [^\x00];

[ \t\v\f\r\n]+                            { continue; }
"\\" "\r"? "\n"                           { continue; }
"/*" ([^*\x00] | "*"+ [^*/\x00])* "*"+ "/"
                                          { return Comment; }
"//" [^\n\x00]*                           { return Comment; }

"auto"                                    { return Auto; }
"break"                                   { return Break; }
"case"                                    { return Case; }
"char"                                    { return Char; }
"const"                                   { return Const; }
"continue"                                { return Continue; }
"default"                                 { return Default; }
"do"                                      { return Do; }
"double"                                  { return Double; }
"else"                                    { return Else; }
"enum"                                    { return Enum; }
"extern"                                  { return Extern; }
"float"                                   { return Float; }
"for"                                     { return For; }
"goto"                                    { return Goto; }
"if"                                      { return If; }
"inline"                                  { return Inline; }
"int"                                     { return Int; }
"long"                                    { return Long; }
"register"                                { return Register; }
"restrict"                                { return Restrict; }
"return"                                  { return Return; }
"short"                                   { return Short; }
"signed"                                  { return Signed; }
"sizeof"                                  { return Sizeof; }
"static"                                  { return Static; }
"struct"                                  { return Struct; }
"switch"                                  { return Switch; }
"typedef"                                 { return Typedef; }
"union"                                   { return Union; }
"unsigned"                                { return Unsigned; }
"void"                                    { return Void; }
"volatile"                                { return Volatile; }
"while"                                   { return While; }
"_Alignas"                                { return Alignas; }
"_Alignof"                                { return Alignof; }
"_Atomic"                                 { return Atomic; }
"_Bool"                                   { return Bool; }
"_Complex"                                { return Complex; }
"_Generic"                                { return Generic; }
"_Imaginary"                              { return Imaginary; }
"_Noreturn"                               { return Noreturn; }
"_Static_assert"                          { return StaticAssert; }
"_Thread_local"                           { return ThreadLocal; }

letter (letter | digit)*                  { return Identifier; }
"."? digit (letter | digit | "." | [eEpP] [-+])*
                                          { return Number; }
prefix? ['] ([^'\\\n\x00] | escape)+ [']  { return Character; }
prefix? ["] ([^"\\\n\x00] | escape)* ["]  { return String; }
"..." | "->" | "++" | "--" | "&&" | "||" | "##"
                                          { return Punctuator; }
("<<" | ">>" | [-+*/%&|^<>=!]) "="?       { return Punctuator; }
[\][(){}.,;:?~#]                          { return Punctuator; }
[^\n\x00]                                 { return Other; }
