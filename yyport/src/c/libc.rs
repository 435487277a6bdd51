//! The functions of C's library: their prototypes, and the sets that the later stages ask about.

use std::fmt;

use self::Libc::*;
use super::signature::{Passed, Prototype, prototype};

/// Declares the enum and its prototypes from one table.
macro_rules! functions {
    ($($($name:ident)+: ($($parameter:ident),*) -> $returns:ident;)+) => {
        /// Spelled as in C, so that a search for a function finds all that is done with it.
        #[allow(non_camel_case_types)]
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Libc {
            $($($name,)+)+
        }

        impl Libc {
            pub fn named(name: &str) -> Option<Self> {
                match name {
                    $($(stringify!($name) => Some(Self::$name),)+)+
                    _ => None,
                }
            }

            pub fn name(self) -> &'static str {
                match self {
                    $($(Self::$name => stringify!($name),)+)+
                }
            }

            pub fn prototype(self) -> Prototype {
                let fixed = match self {
                    $($(Self::$name)|+ => prototype(Passed::$returns, &[$(Passed::$parameter),*]),)+
                };
                Prototype { is_variadic: self.is_variadic(), ..fixed }
            }
        }
    };
}

functions! {
    // stdio.h
    printf scanf puts remove unlink: (Text) -> Int;
    fprintf fscanf: (Stream, Text) -> Int;
    sprintf sscanf rename: (Text, Text) -> Int;
    snprintf: (Text, Size, Text) -> Int;
    fopen: (Text, Text) -> Stream;
    freopen: (Text, Text, Stream) -> Stream;
    fclose fflush fgetc getc feof ferror: (Stream) -> Int;
    fputc putc ungetc: (Int, Stream) -> Int;
    fputs: (Text, Stream) -> Int;
    fgets: (Text, Int, Stream) -> Text;
    gets: (Text) -> Text;
    getchar: () -> Int;
    putchar putch: (Int) -> Int;
    perror: (Text) -> Void;
    rewind clearerr: (Stream) -> Void;
    fseek: (Stream, Long, Int) -> Int;
    ftell: (Stream) -> Long;
    fread fwrite: (Data, Size, Size, Stream) -> Size;
    setbuf: (Stream, Text) -> Void;
    setvbuf: (Stream, Text, Int, Size) -> Int;
    // assert.h, time.h and unistd.h
    assert: (Truth) -> Void;
    time: (Data) -> Long;
    clock: () -> Long;
    sleep usleep: (Unsigned) -> Int;
    // stdlib.h
    atoi system: (Text) -> Int;
    atol atoll: (Text) -> Long;
    atof: (Text) -> Double;
    strtol strtoll: (Text, EndOfText, Int) -> Long;
    strtoul strtoull: (Text, EndOfText, Int) -> Size;
    strtod: (Text, EndOfText) -> Double;
    strtof: (Text, EndOfText) -> Float;
    malloc: (Size) -> Data;
    calloc: (Size, Size) -> Data;
    realloc: (Data, Size) -> Data;
    free: (Data) -> Void;
    exit: (Int) -> Void;
    abort: () -> Void;
    abs: (Int) -> Int;
    labs llabs: (Long) -> Long;
    rand: () -> Int;
    srand: (Unsigned) -> Void;
    getenv: (Text) -> Text;
    // string.h and strings.h
    strlen: (Text) -> Size;
    strcmp strcasecmp: (Text, Text) -> Int;
    strncmp strncasecmp strnicmp: (Text, Text, Size) -> Int;
    strcpy strcat strstr strtok strpbrk: (Text, Text) -> Text;
    strncpy strncat: (Text, Text, Size) -> Text;
    strchr strrchr: (Text, Int) -> Text;
    strspn strcspn: (Text, Text) -> Size;
    strdup: (Text) -> Text;
    strndup: (Text, Size) -> Text;
    memset: (Data, Int, Size) -> Data;
    memcpy memmove: (Data, Data, Size) -> Data;
    memcmp: (Data, Data, Size) -> Int;
    bzero: (Data, Size) -> Void;
    // ctype.h
    isalnum isalpha isascii isblank iscntrl isdigit isgraph islower isprint: (Int) -> Int;
    ispunct isspace isupper isxdigit tolower toupper toascii: (Int) -> Int;
    // math.h
    sin cos tan asin acos atan sinh cosh tanh exp exp2 log log2 log10: (Double) -> Double;
    sqrt cbrt fabs floor ceil round trunc rint nearbyint: (Double) -> Double;
    pow fmod atan2 hypot fmin fmax copysign: (Double, Double) -> Double;
    isnan: (Double) -> Int;
    sinf cosf tanf expf logf log10f sqrtf fabsf floorf ceilf roundf: (Float) -> Float;
    powf fmodf: (Float, Float) -> Float;
    // conio.h, and what else the compilers for DOS and Windows have
    getch getche: () -> Int;
    clrscr: () -> Void;
    strrev strupr strlwr: (Text) -> Text;
    stricmp strcmpi: (Text, Text) -> Int;
    itoa: (Int, Text, Int) -> Text;
}

impl Libc {
    fn is_variadic(self) -> bool {
        [printf, scanf, fprintf, fscanf, sprintf, sscanf, snprintf].contains(&self)
    }

    /// It gives a block of memory that has no type yet.
    pub fn allocates(self) -> bool {
        [malloc, calloc, realloc].contains(&self)
    }

    pub fn allocates_or_frees(self) -> bool {
        self.allocates() || self == free
    }

    /// Nothing else points into what it gives.
    pub fn gives_fresh_memory(self) -> bool {
        self.allocates() || [strdup, strndup].contains(&self)
    }

    /// It gives the order of two strings or blocks.
    pub fn compares(self) -> bool {
        [strcmp, strncmp, strnicmp, memcmp, stricmp, strcmpi].contains(&self)
            || [strcasecmp, strncasecmp].contains(&self)
    }

    /// It is known to touch nothing but its arguments.
    pub fn is_inward(self) -> bool {
        let tests = [
            isalnum, isalpha, isascii, isblank, iscntrl, isdigit, isgraph, islower, isprint,
            ispunct, isspace, isupper, isxdigit, isnan,
        ];
        let of_memory = [
            strtol, strtoll, strtoul, strtoull, strtod, strtof, strlen, strcpy, strcat, strstr,
            strpbrk, strncpy, strncat, strchr, strrchr, strspn, strcspn, strdup, strndup, memset,
            memcpy, memmove, strrev, strupr, strlwr,
        ];
        let others = [
            atoi, atol, atoll, atof, abs, labs, fabs, toupper, tolower, pow, sqrt, sin, cos, tan,
            log, log10, log2, exp, floor, ceil, round, fmod, sprintf, snprintf, sscanf,
        ];
        self.compares()
            || self.allocates_or_frees()
            || tests.contains(&self)
            || of_memory.contains(&self)
            || others.contains(&self)
    }
}

impl fmt::Display for Libc {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name())
    }
}
