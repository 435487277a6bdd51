//! The functions of C's library, and those of lex and yacc.

use self::Passed::{
    Data, Double, EndOfText, Float, Int, Long, Size, Stream, Text, Truth, Unsigned, Void,
};
use super::token::is_among;
use super::tree::Classic;
use super::types::{Integer, Rank, Type};

#[derive(Clone, Debug)]
pub struct Prototype {
    pub returns: Type,
    pub parameters: Vec<Type>,
    pub is_variadic: bool,
}

#[derive(Clone, Copy)]
enum Passed {
    Void,
    Truth,
    Int,
    Unsigned,
    Long,
    Size,
    Float,
    Double,
    Text,
    EndOfText,
    Data,
    Stream,
}

/// Names, what they return, and what they take.
const LIBRARY: &[(&str, Passed, &[Passed])] = &[
    // stdio.h
    ("printf scanf puts remove unlink", Int, &[Text]),
    ("fprintf fscanf", Int, &[Stream, Text]),
    ("sprintf sscanf rename", Int, &[Text, Text]),
    ("snprintf", Int, &[Text, Size, Text]),
    ("fopen", Stream, &[Text, Text]),
    ("freopen", Stream, &[Text, Text, Stream]),
    ("fclose fflush fgetc getc feof ferror", Int, &[Stream]),
    ("fputc putc ungetc", Int, &[Int, Stream]),
    ("fputs", Int, &[Text, Stream]),
    ("fgets", Text, &[Text, Int, Stream]),
    ("gets", Text, &[Text]),
    ("getchar", Int, &[]),
    ("putchar putch", Int, &[Int]),
    ("perror", Void, &[Text]),
    ("rewind clearerr", Void, &[Stream]),
    ("fseek", Int, &[Stream, Long, Int]),
    ("ftell", Long, &[Stream]),
    ("fread fwrite", Size, &[Data, Size, Size, Stream]),
    ("setbuf", Void, &[Stream, Text]),
    ("setvbuf", Int, &[Stream, Text, Int, Size]),
    // assert.h, time.h and unistd.h
    ("assert", Void, &[Truth]),
    ("time", Long, &[Data]),
    ("clock", Long, &[]),
    ("sleep usleep", Int, &[Unsigned]),
    // stdlib.h
    ("atoi system", Int, &[Text]),
    ("atol atoll", Long, &[Text]),
    ("atof", Double, &[Text]),
    ("strtol strtoll", Long, &[Text, EndOfText, Int]),
    ("strtoul strtoull", Size, &[Text, EndOfText, Int]),
    ("strtod", Double, &[Text, EndOfText]),
    ("strtof", Float, &[Text, EndOfText]),
    ("malloc", Data, &[Size]),
    ("calloc", Data, &[Size, Size]),
    ("realloc", Data, &[Data, Size]),
    ("free", Void, &[Data]),
    ("exit", Void, &[Int]),
    ("abort", Void, &[]),
    ("abs", Int, &[Int]),
    ("labs llabs", Long, &[Long]),
    ("rand", Int, &[]),
    ("srand", Void, &[Unsigned]),
    ("getenv", Text, &[Text]),
    // string.h and strings.h
    ("strlen", Size, &[Text]),
    ("strcmp strcasecmp", Int, &[Text, Text]),
    ("strncmp strncasecmp strnicmp", Int, &[Text, Text, Size]),
    ("strcpy strcat strstr strtok strpbrk", Text, &[Text, Text]),
    ("strncpy strncat", Text, &[Text, Text, Size]),
    ("strchr strrchr", Text, &[Text, Int]),
    ("strspn strcspn", Size, &[Text, Text]),
    ("strdup", Text, &[Text]),
    ("strndup", Text, &[Text, Size]),
    ("memset", Data, &[Data, Int, Size]),
    ("memcpy memmove", Data, &[Data, Data, Size]),
    ("memcmp", Int, &[Data, Data, Size]),
    ("bzero", Void, &[Data, Size]),
    // ctype.h
    ("isalnum isalpha isascii isblank iscntrl isdigit isgraph islower isprint", Int, &[Int]),
    ("ispunct isspace isupper isxdigit tolower toupper toascii", Int, &[Int]),
    // math.h
    ("sin cos tan asin acos atan sinh cosh tanh exp exp2 log log2 log10", Double, &[Double]),
    ("sqrt cbrt fabs floor ceil round trunc rint nearbyint", Double, &[Double]),
    ("pow fmod atan2 hypot fmin fmax copysign", Double, &[Double, Double]),
    ("isnan", Int, &[Double]),
    ("sinf cosf tanf expf logf log10f sqrtf fabsf floorf ceilf roundf", Float, &[Float]),
    ("powf fmodf", Float, &[Float, Float]),
    // conio.h, and what else the compilers for DOS and Windows have
    ("getch getche", Int, &[]),
    ("clrscr", Void, &[]),
    ("strrev strupr strlwr", Text, &[Text]),
    ("stricmp strcmpi", Int, &[Text, Text]),
    ("itoa", Text, &[Int, Text, Int]),
];

type ClassicRow = (&'static str, Classic, Passed, &'static [Passed]);

const OF_LEX: &[ClassicRow] = &[
    ("yylex", Classic::Lex, Int, &[]),
    ("yyrestart", Classic::Restart, Void, &[Stream]),
    ("yy_scan_string", Classic::ScanString, Void, &[Text]),
    ("ECHO", Classic::Echo, Void, &[]),
    ("BEGIN", Classic::Begin, Void, &[Int]),
    ("REJECT", Classic::Reject, Void, &[]),
    ("yyless", Classic::Less, Void, &[Int]),
    ("yymore", Classic::More, Void, &[]),
    ("unput", Classic::Unput, Void, &[Int]),
    ("input yyinput", Classic::Input, Int, &[]),
    ("yyterminate", Classic::Terminate, Void, &[]),
    ("yy_push_state", Classic::PushState, Void, &[Int]),
    ("yy_pop_state", Classic::PopState, Void, &[]),
    ("yy_top_state", Classic::TopState, Int, &[]),
];

const OF_YACC: &[ClassicRow] = &[
    ("yyparse", Classic::Parse, Int, &[]),
    ("yyerror", Classic::Error, Int, &[Text]),
    ("YYACCEPT", Classic::Accept, Void, &[]),
    ("YYABORT", Classic::Abort, Void, &[]),
    ("YYERROR", Classic::Recover, Void, &[]),
    ("yyerrok", Classic::ErrorOk, Void, &[]),
    ("yyclearin", Classic::ClearIn, Void, &[]),
    ("YYRECOVERING", Classic::Recovering, Int, &[]),
];

/// The macros that are written without parentheses.
pub const BARE_WORDS: &str = "ECHO REJECT YYACCEPT YYABORT YYERROR yyerrok yyclearin";

pub fn library(name: &str) -> Option<(&'static str, Prototype)> {
    LIBRARY.iter().find_map(|(names, returns, parameters)| {
        let name = names.split(' ').find(|known| *known == name)?;
        let is_variadic = name.ends_with("printf") || name.ends_with("scanf");
        Some((name, Prototype { is_variadic, ..prototype(*returns, parameters) }))
    })
}

pub fn of_lex(name: &str) -> Option<(Classic, Prototype)> {
    classic(OF_LEX, name)
}

pub fn of_yacc(name: &str) -> Option<(Classic, Prototype)> {
    classic(OF_YACC, name)
}

fn classic(rows: &[ClassicRow], name: &str) -> Option<(Classic, Prototype)> {
    let (_, classic, returns, parameters) = rows.iter().find(|row| is_among(name, row.0))?;
    Some((*classic, prototype(*returns, parameters)))
}

fn prototype(returns: Passed, parameters: &[Passed]) -> Prototype {
    let parameters = parameters.iter().copied().map(type_of).collect();
    Prototype { returns: type_of(returns), parameters, is_variadic: false }
}

fn type_of(passed: Passed) -> Type {
    let pointer = |to| Type::Pointer(Box::new(to));
    match passed {
        Void => Type::Void,
        Truth => Type::Bool,
        Int => Type::INT,
        Unsigned => Type::Integer(Integer { rank: Rank::Int, is_signed: false }),
        Long => Type::LONG,
        Size => Type::SIZE,
        Float => Type::Float,
        Double => Type::Double,
        Text => pointer(Type::CHAR),
        EndOfText => pointer(pointer(Type::CHAR)),
        Data => pointer(Type::Void),
        Stream => pointer(Type::File),
    }
}
