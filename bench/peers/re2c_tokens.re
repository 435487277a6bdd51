/* Sums the tokens of a re2c scanner. KINDS names the header that numbers them.
   The NUL after the text ends the scan, which spares re2c every bounds check. */
#include "driver.h"
#include KINDS

typedef const unsigned char *Place;

static inline int scan(Place *start, Place *cursor) {
    Place marker;
    for (;;) {
        *start = *cursor;
        /*!re2c
            re2c:define:YYCTYPE = "unsigned char";
            re2c:define:YYCURSOR = "(*cursor)";
            re2c:define:YYMARKER = marker;
            re2c:yyfill:enable = 0;
            re2c:sentinel = 0;

            !include "rules.re";
            [\x00] { return End; }
            * { fail("unmatched input"); }
        */
    }
}

static uint64_t work(char *text, size_t length) {
    uint64_t sum = 0;
    Place start, cursor = (Place)text;
    for (int kind; (kind = scan(&start, &cursor)) != End;)
        sum = add_token(sum, kind - 1, cursor - start);
    return sum;
}
