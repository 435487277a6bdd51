/* Gives Bison the tokens of a file that src/workloads/parsing/ready.rs wrote. */
static const struct token { uint64_t kind, length; } *next, *end;

static int yylex(void) {
    if (next == end) return YYEOF;
    yylval = next->length;
    return T0 + next++->kind;
}

static uint64_t work(char *text, size_t length) {
    next = (const struct token *) text;
    end = next + length / sizeof *next;
    yyparse();
    return result;
}
