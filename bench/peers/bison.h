/* The prologue of every grammar for Bison. */
#include "driver.h"

static int yylex(void);
static uint64_t result;

static void yyerror(const char *message) { fail(message); }
