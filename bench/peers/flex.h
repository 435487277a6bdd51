/* flex's scanner, which works in place or, with FROM_READER, refills its buffer from the text. */
#define YY_DECL static int yylex(void)
#define ECHO fail("unmatched input")

#ifdef FROM_READER
static const char *unread, *unread_end;

static size_t refill(char *buffer, size_t room) {
    size_t left = unread_end - unread, length = left < room ? left : room;
    memcpy(buffer, unread, length);
    unread += length;
    return length;
}

#define YY_INPUT(buffer, result, room) result = refill(buffer, room)
#endif

#include "lex.yy.c"

static void start_scanning(char *text, size_t length) {
#ifdef FROM_READER
    unread = text;
    unread_end = text + length;
#else
    yy_scan_buffer(text, length + 2);
#endif
}
