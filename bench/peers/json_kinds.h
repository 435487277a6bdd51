/* After `End`, in the order of `Token` in src/workloads/json.rs. */
enum {
    End, OpenBrace, CloseBrace, OpenBracket, CloseBracket, Comma, Colon, True, False, Null, Number,
    String
};
