/* Runs a flex scanner from standard input to standard output. */
#include "driver.h"
#include "lex.yy.c"

static uint64_t work(char *text, size_t length) {
    yylex();
    if (putchar('\n') == EOF || fflush(stdout)) fail("cannot write the output");
    return 0;
}
