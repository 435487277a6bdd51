// A hidden typedef name is no type.
typedef int T;
void f(void) { T T;
    T x; /* here */
}

// Nor is one that a parameter hides.
typedef int T;
void f(int T,
    T x); /* here */

// Nor in the body.
typedef int T;
void f(int (*T)) {
    T x; /* here */
}

// Nor one that an enumerator hides.
typedef int T;
void f(void) { enum { T };
    T x; /* here */
}

// A typedef ends with its block.
void f(void) { typedef int T; }
T x; /* here */
int y;

// A typedef name is no value, once the loop that hid it has ended.
typedef int T;
void f(void) { for (int T;;) if (T) ;
    T = 1; /* here */
}

// Two types.
typedef int T;
T int x; /* here */
int y;

// A missing semicolon does not begin an old-style definition.
int x /* here */
int y;
int z;

// Nor does it after a prototype.
int f(int a,
      int b) /* here */
int y;

// Only a function has a body.
int (*f)(void) { /* here */
}

// A missing operand.
int f(void) {
    return 1 +
    ; /* here */
}

// A sum cannot be assigned to.
void f(int a) {
    a + a = 1; /* here */
}

// An `else` without an `if`.
void f(void) {
    if (1) ; ;
    else ; /* here */
}

// An octal constant with a 9.
int a;
int b = 09; /* here */

// A string that does not end.
char *s = "a; /* here */
int b;

// A stray character.
int a;
int @b; /* here */
