/* specs/json.y for Bison. The scanner is specs/json.l. */
%{
#include "driver.h"

static int yylex(void);
static uint64_t result;

static void yyerror(const char *message) { fail(message); }
%}

%define api.value.type {uint64_t}

%token STRING NUMBER TRUE FALSE NIL

%%
text     : value                         { result = $1; }
         ;

value    : NIL                           { $$ = 1; }
         | TRUE                          { $$ = 2; }
         | FALSE                         { $$ = 3; }
         | NUMBER                        { $$ = mix(4, $1); }
         | STRING                        { $$ = mix(5, $1); }
         | '[' ']'                       { $$ = 6; }
         | '[' elements ']'              { $$ = mix(7, $2); }
         | '{' '}'                       { $$ = 8; }
         | '{' members '}'               { $$ = mix(9, $2); }
         ;

elements : value
         | elements ',' value            { $$ = mix($1, $3); }
         ;

members  : STRING ':' value              { $$ = mix($1, $3); }
         | members ',' STRING ':' value  { $$ = mix(mix($1, $3), $5); }
         ;
%%
/* Gives the scanner's `return STRING(yyleng)` its meaning. */
#define STRING(value) (yylval = (value), STRING)
#define NUMBER(value) (yylval = (value), NUMBER)
#include "flex.h"

static uint64_t work(char *text, size_t length) {
    start_scanning(text, length);
    yyparse();
    return result;
}
