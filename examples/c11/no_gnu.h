/* Defines away the GNU extensions that the standard headers use: gcc -E -std=c11 -include no_gnu.h */
#define __asm(...)
#define __asm__(...)
#define __attribute__(...)
#define __extension__
#define __alignof__ _Alignof
#define __inline inline
#define __inline__ inline
#define __restrict restrict
#define __restrict__ restrict
#define __signed__ signed
#define __thread _Thread_local
#define __builtin_va_list void *
#define __builtin_va_arg(list, type) ((type) (list))
#define __builtin_offsetof(type, member) ((unsigned long) &((type *) 0)->member)
#define __int128 long long
#define _Float32 float
#define _Float32x double
#define _Float64 double
#define _Float64x long double
#define _Float128 long double
