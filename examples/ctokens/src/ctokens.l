/* The preprocessing tokens of C11, with the keywords told apart. */
%{
use crate::Token;
%}

%option bytes
%token-type Token

blank   [ \t\v\f\r\n]
digit   [0-9]
letter  [A-Za-z_]
prefix  u8|[uUL]
escape  \\(.|\n)

%%
{blank}+                                        ;
\\\r?\n                                         ;
"/*"([^*]|"*"+[^*/])*"*"+"/"                    return Token::Comment;
"//".*                                          return Token::Comment;

auto                                            return Token::Auto;
break                                           return Token::Break;
case                                            return Token::Case;
char                                            return Token::Char;
const                                           return Token::Const;
continue                                        return Token::Continue;
default                                         return Token::Default;
do                                              return Token::Do;
double                                          return Token::Double;
else                                            return Token::Else;
enum                                            return Token::Enum;
extern                                          return Token::Extern;
float                                           return Token::Float;
for                                             return Token::For;
goto                                            return Token::Goto;
if                                              return Token::If;
inline                                          return Token::Inline;
int                                             return Token::Int;
long                                            return Token::Long;
register                                        return Token::Register;
restrict                                        return Token::Restrict;
return                                          return Token::Return;
short                                           return Token::Short;
signed                                          return Token::Signed;
sizeof                                          return Token::Sizeof;
static                                          return Token::Static;
struct                                          return Token::Struct;
switch                                          return Token::Switch;
typedef                                         return Token::Typedef;
union                                           return Token::Union;
unsigned                                        return Token::Unsigned;
void                                            return Token::Void;
volatile                                        return Token::Volatile;
while                                           return Token::While;
_Alignas                                        return Token::Alignas;
_Alignof                                        return Token::Alignof;
_Atomic                                         return Token::Atomic;
_Bool                                           return Token::Bool;
_Complex                                        return Token::Complex;
_Generic                                        return Token::Generic;
_Imaginary                                      return Token::Imaginary;
_Noreturn                                       return Token::Noreturn;
_Static_assert                                  return Token::StaticAssert;
_Thread_local                                   return Token::ThreadLocal;

{letter}({letter}|{digit})*                     return Token::Identifier;
"."?{digit}({letter}|{digit}|"."|[eEpP][-+])*   return Token::Number;
{prefix}?'([^'\\\n]|{escape})+'                 return Token::Character;
{prefix}?\"([^"\\\n]|{escape})*\"               return Token::String;
"..."|"->"|"++"|"--"|"&&"|"||"|"##"             return Token::Punctuator;
("<<"|">>"|[-+*/%&|^<>=!])"="?                  return Token::Punctuator;
[][(){}.,;:?~#]                                 return Token::Punctuator;
.                                               return Token::Other;
