/* The tokens of C11 (annex A.1), as they stand after preprocessing. */
%option bytes

digit       [0-9]
hex         [0-9a-fA-F]
universal   \\u{hex}{4}|\\U{hex}{8}
letter      [A-Za-z_\x80-\xff]|{universal}

long        l|L|ll|LL
integer     ([1-9]{digit}*|0[0-7]*|0[xX]{hex}+)([uU]{long}?|{long}[uU]?)?
exponent    [-+]?{digit}+
decimal     ({digit}*"."{digit}+|{digit}+".")([eE]{exponent})?|{digit}+[eE]{exponent}
binary      0[xX]({hex}*"."{hex}+|{hex}+"."?)[pP]{exponent}

escape      \\(['"?\\abfnrtv]|[0-7]{1,3}|x{hex}+)|{universal}
blank       [ \t\v\f\r]
directive   {blank}*"#"{blank}*

%%
    // An identifier is two tokens: NAME, and then what it names. The parser may read one token
    // ahead before it closes a scope, but it asks for the second only after shifting the first.
    if let Some(name) = self.unclassified.take() {
        return if self.scopes.is_typedef(name) { NAMES_TYPE } else { NAMES_OTHER };
    }

^{directive}(line{blank}+)?{digit}.*                self.lines.mark(yylineno, yytext)?;
^{directive}(pragma|ident)({blank}.*)?              ;
{blank}+|\n                                         ;
"/*"([^*]|"*"+[^*/])*"*"+"/"                        ;
"/*"                                                Err("this comment never ends")?;
"//".*                                              ;

auto|extern|register|static|typedef|inline          |
char|double|float|int|long|short|signed|unsigned    |
void|enum|struct|union|const|restrict|volatile      |
break|case|continue|default|do|else|for|goto|if     |
return|sizeof|switch|while                          |
_Alignas|_Alignof|_Atomic|_Bool|_Complex|_Generic   |
_Imaginary|_Noreturn|_Static_assert|_Thread_local   return yytext;

{letter}({letter}|{digit})*                         { self.unclassified = Some(yytext); return NAME(yytext); }

{integer}                                           |
({decimal}|{binary})[fFlL]?                         |
[LuU]?'([^'\\\n]|{escape})+'                        return CONSTANT;
(u8|[LuU])?\"([^"\\\n]|{escape})*\"                 return STRING;

"."?{digit}({letter}|{digit}|"."|[eEpP][-+])*       Err("malformed number")?;
'([^'\\\n]|\\.)*'?                                  Err("malformed character constant")?;
\"([^"\\\n]|\\.)*\"?                                Err("malformed string")?;

"..."|"->"|"++"|"--"|"&&"|"||"                      |
("<<"|">>"|[-+*/%&|^<>=!])"="?                      |
[][(){}.,;:?~]                                      return yytext;
"<:"                                                return '[';
":>"                                                return ']';
"<%"                                                return '{';
"%>"                                                return '}';
