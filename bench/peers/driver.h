/* The `main` of every peer in C: times `work` on a file, and reports as src/sample.rs expects. */
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

/* Returns the checksum. Two NULs follow the text. */
static uint64_t work(char *text, size_t length);

/* These two agree with src/checksum.rs. */
static inline uint64_t mix(uint64_t sum, uint64_t value) {
    return ((sum << 5 | sum >> 59) ^ value) * 0x517cc1b727220a95;
}

static inline uint64_t add_token(uint64_t sum, uint64_t kind, uint64_t length) {
    return mix(sum, length << 16 | kind);
}

static _Noreturn void fail(const char *message) {
    fprintf(stderr, "%s\n", message);
    exit(1);
}

static uint64_t thread_nanoseconds(void) {
    struct timespec now;
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
    return now.tv_sec * UINT64_C(1000000000) + now.tv_nsec;
}

int main(int count, char **arguments) {
    FILE *file = count == 2 ? fopen(arguments[1], "rb") : NULL;
    if (!file || fseek(file, 0, SEEK_END)) fail("cannot open the input");
    size_t length = ftell(file);
    rewind(file);
    char *text = calloc(length + 2, 1);
    if (!text || fread(text, 1, length, file) != length) fail("cannot read the input");

    uint64_t start = thread_nanoseconds();
    volatile uint64_t checksum = work(text, length);
    uint64_t time = thread_nanoseconds() - start;
    printf("%" PRIu64 " %" PRIu64 "\n", checksum, time);
}
