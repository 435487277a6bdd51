typedef struct node { int key; struct node *next; } Node;
Node *reverse(Node *head) {
    Node *done = 0;
    while (head) { Node *rest = head->next; head->next = done; done = head; head = rest; }
    return done;
}
/* next */
static void sort(int *items, int count) {
    for (int i = 1; i < count; i++) {
        int j = i, item = items[i];
        for (; j > 0 && items[j - 1] > item; --j) items[j] = items[j - 1];
        items[j] = item;
    }
}
/* next */
enum kind { BLANK, DIGIT = 4, OTHER };
enum kind classify(char c, unsigned *lines) {
    switch (c) {
    case '\n': ++*lines;
    case ' ': return BLANK;
    default: break;
    }
    return c >= '0' && c <= '9' ? DIGIT : OTHER;
}
/* next */
typedef unsigned long size;
extern void *grow(void *, size);
struct buffer { char *bytes; size used, room; unsigned failed : 1; };
int append(struct buffer *b, const char *text) {
    do {
        if (b->used == b->room && !(b->bytes = grow(b->bytes, b->room *= 2))) goto fail;
        b->bytes[b->used++] = *text;
    } while (*text++);
    return 0;
fail:
    b->failed = 1;
    return -1;
}
/* next */
int printf(const char *restrict format, ...);
static const char *const names[] = { "zero", "one", [5] = "five" };
int main(int argc, char **argv) {
    if (argc < 2) { printf("usage: %s N\n", argv[0]); return 1; }
    else if (argc > (int) (sizeof names / sizeof *names)) printf("many\n");
    else printf("%s\n", names[argc]);
    return 0;
}
/* next */
typedef double Matrix[3][3];
typedef union { long bits; double real; } Word;
_Static_assert(sizeof(Word) == 8, "a word");
inline double trace(Matrix m, double (*weigh)(double)) {
    Word sum = { .real = 0 };
    for (int k = 0; k != 3; k += 1) sum.real += weigh(m[k][k]) * (k + 1);
    return sum.real;
}
/* next */
unsigned hash(const unsigned char *p, volatile int *stop) {
    register unsigned h = 0x811c9dc5u;
    while (*p && !*stop) {
        if (*p == '_') { p++; continue; }
        h ^= *p++;
        h = (h << 5 | h >> 27) + ~h % 31;
    }
    return h & 0xffff;
}
/* next */
struct tree { struct tree *left, *right; long weight; };
static long larger(long a, long b) { return a > b ? a : b; }
long heaviest(const struct tree *t) {
    if (!t) return 0;
    return t->weight + larger(heaviest(t->left), heaviest(t->right));
}
