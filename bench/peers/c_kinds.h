/* After `End`, in the order of `ctokens::Token`. */
enum {
    End, Comment, Identifier, Number, Character, String, Punctuator, Other, Auto, Break, Case, Char,
    Const, Continue, Default, Do, Double, Else, Enum, Extern, Float, For, Goto, If, Inline, Int,
    Long, Register, Restrict, Return, Short, Signed, Sizeof, Static, Struct, Switch, Typedef, Union,
    Unsigned, Void, Volatile, While, Alignas, Alignof, Atomic, Bool, Complex, Generic, Imaginary,
    Noreturn, StaticAssert, ThreadLocal
};
