/* Gives Bison the tokens of a flex scanner. */
#include "flex.h"

static uint64_t work(char *text, size_t length) {
    start_scanning(text, length);
    yyparse();
    return result;
}
