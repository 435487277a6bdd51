/* Sums the tokens of a flex scanner. KINDS names the header that numbers them. */
#include "driver.h"
#include KINDS
#include "flex.h"

static uint64_t work(char *text, size_t length) {
    uint64_t sum = 0;
    start_scanning(text, length);
    for (int kind; (kind = yylex()) != End;) sum = add_token(sum, kind - 1, yyleng);
    return sum;
}
