// A typedef name is hidden by a variable, until the block ends.
typedef int T;
void f(void) { T T; T = 1; }
void g(void) { { unsigned T; T++; } T x; const T T; }
void h(void) { int (T), a[sizeof T]; }

// A name is in scope in its own initializer and in later declarators, but not in its declarator.
typedef int T;
void f(void) { T T = sizeof T, b = T + 1; }
void g(void) { int T[sizeof(T *)]; }
typedef int A, B[sizeof(A *)];

// A typedef hides a variable, wherever the word stands, and may be repeated.
int x;
void f(void) { { long typedef const x; x y; } x = 1; }
typedef int T; typedef T T; T typedef T;

// Parameters hide it in the rest of the list and in the body.
typedef int T;
void f(int T, int a[T]);
T g(T T) { return T * 2; }
T h(T (*T)(T), int n) { return T(n); }
T after;

// Only the list closest to the name reaches the body.
typedef int T, U;
int (*f(int T))(int U) { U u = T; return 0; }
void g(void callback(int T)) { T x; }
int *(h)(int T) { return &T; }

// In a parameter, a typedef name after a parenthesis is a type.
typedef int T;
void f(int (T), T x);
void g(int *((T)), int (T, T), int (*(T)), T x);

// An enumerator hides it from the end of the enumerator.
typedef int T;
void f(void) { enum { T = sizeof(T *), U = T + 1, }; int x = T; }
void g(void) { struct { enum { T } e; } s; int x = T; }
int h(enum { T } e) { return T; }
T after;

// Members, tags and labels hide nothing.
typedef int T;
struct T { T T; T x; unsigned : 1; T : 2; struct { T y; }; };
union U { unsigned T : 3; const T z; };
void f(struct T *p) { T: p->T = (*p).T; T x; goto T; struct T s = { .T = 1 }; }
void g(void) { enum T { A }; enum T e; T x; }

// A loop's scope ends even where the parser has looked ahead for an `else`.
typedef int T;
void f(void) { for (int T = 0; T < 1; T++) if (T) T--; T x; }
void g(void) { for (T T;;) for (;;) if (1) ; else if (2) { } T: ; T x; }

// Selections and their bodies are scopes.
typedef int T;
void f(void) { if (sizeof(enum { T })) (void) T; else (void) T; T x; }
void g(void) { if (1) (void) sizeof(enum { T }); else (void) (T) 1; }
void h(void) { do (void) sizeof(enum { T }); while ((T) 0); switch (sizeof(enum { T })) case T: default: ; T x; }

// Old-style definitions.
typedef int T;
int f(a, b) T a; register char *b; { return a; }
int g() { return 0; }

// What C11 added.
_Static_assert(1, "a" "b");
_Atomic(int) a; _Atomic int b; int _Atomic c, *_Atomic d; const _Atomic(int *) e;
static _Thread_local _Alignas(16) _Alignas(long) char buffer[_Alignof(int[2])];
struct S { _Static_assert(1, ""); _Alignas(8) int i; };
_Noreturn static inline void stop(void) { for (;;); }
int f(void) { return _Generic(1, int: 1, char *: 2, default: 3); }

// Arrays, abstract declarators and initializers.
void f(int n, int a[static 1], int b[const static 2], int c[static const n], int d[*], int e[restrict], int [][*], ...);
int n = sizeof(int (*(*)[3])(void)) + sizeof(int (*)()) + sizeof (int[]){ 1, [3] = 2, };
struct { int a[2]; struct { int b; } c; } s = { .a[1] = 1, .c.b = 2 };

// Constants, strings, digraphs and operators.
double _Complex z; long double d = 1. + .5e-3L + 1E9f + 0x1.8p+1 + 0XAP2 + 0x.1p0;
long long i = 0 + 017u + 0xFFull + 1LLU + 'a' + '\'' + L'\x41' + u'\0' + U'\u00e9';
char s<::> = u8"a\"\\" /* * / */ "\177\?"; int caf\u00e9;
void f(int a) <% a <<= a >>= a %= a ^= a |= a &= a+++ ~a ? a, !a : a != a >= a || a && -a / a; %>
