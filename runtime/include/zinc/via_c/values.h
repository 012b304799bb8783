/* Values and the operations on them, as runtime/memory/value.hpp and runtime/engine/meanings.hpp
   define them. No operation here can fail or collect: the translator makes those tests first. */
#pragma once

#include <zinc/via_c/machine.h>

typedef z_value value;

#define Z_INLINE static inline __attribute__((always_inline, unused))
#define Z_SELDOM(condition) __builtin_expect((condition), 0)

/* Integers: n is 2n + 1. */

#define INT(n) ((value)(n) << 1 | 1)
#define UNTAG(a) ((int64_t)(a) >> 1)
#define BOOL(condition) ((condition) ? (value)3 : (value)1)
#define IS_TRUE(a) ((a) != 1)
#define NOT(condition) (!(condition))

#define NEG(a) (2 - (a))
#define ADD(a, b) ((a) + ((b)-1))
#define SUB(a, b) ((a) - ((b)-1))
#define MUL(a, b) (((a)-1) * (value)UNTAG(b) + 1)
#define DIV(a, b) INT(UNTAG(a) / UNTAG(b))
#define MOD(a, b) INT(UNTAG(a) % UNTAG(b))
#define AND(a, b) ((a) & (b))
#define OR(a, b) ((a) | (b))
#define XOR(a, b) (((a) ^ (b)) | 1)
#define LSL(a, b) ((((a)-1) << (UNTAG(b) & 63)) + 1)
#define LSR(a, b) ((a) >> (UNTAG(b) & 63) | 1)
#define ASR(a, b) ((value)((int64_t)(a) >> (UNTAG(b) & 63)) | 1)

#define EQ(a, b) ((a) == (b))
#define NE(a, b) ((a) != (b))
#define LT(a, b) ((int64_t)(a) < (int64_t)(b))
#define LE(a, b) ((int64_t)(a) <= (int64_t)(b))
#define GT(a, b) ((int64_t)(a) > (int64_t)(b))
#define GE(a, b) ((int64_t)(a) >= (int64_t)(b))

/* Blocks */

#define Z_CLOSURE_TAG 0xFFF0
#define Z_STRING_TAG 0xFFF8
#define Z_FLOAT_TAG 0xFFF9

#define HEADER(tag, size) ((value)(size) << 24 | (tag))
#define FIELD(a, index) (((value*)(a))[index])
#define Z_TAG(a) ((uint16_t)FIELD(a, -1))
#define Z_SIZE(a) (FIELD(a, -1) >> 24)
#define Z_BYTE(a, index) (((unsigned char*)(a))[index])

#define CONSTANT(number) z_constants[number]
#define GLOBAL(number) z_globals[number]
#define IS_IMMEDIATE(a) ((a)&1)
#define LENGTH(a) INT(Z_SIZE(a))
#define OUTSIDE(a, index) ((value)UNTAG(index) >= Z_SIZE(a))
#define ITEM(a, index) (*(value*)((char*)(a) + 4 * (index)-4))
#define CHAR(a, index) INT(Z_BYTE(a, UNTAG(index)))
#define SET_CHAR(a, index, c) (Z_BYTE(a, UNTAG(index)) = (unsigned char)UNTAG(c))
#define SET(place, a) ((place) = (a))
#define STORE(place, a) z_store(&(place), a)

/* Field 0 of a closure. To the collector it is an integer. */
#define CODE(label, arity) ((value)(arity) << 32 | INT(label))

Z_INLINE int z_has_tag(value a, int tag) { return !IS_IMMEDIATE(a) && Z_TAG(a) == tag; }
Z_INLINE value z_constructor(value a) { return IS_IMMEDIATE(a) ? a >> 1 : Z_TAG(a); }

Z_INLINE int z_in_nursery(value a) { return a - z.nursery_start < z.nursery_bytes; }
Z_INLINE int z_is_young(value a) { return (a & 3) == 0 && z_in_nursery(a); }

Z_INLINE void z_store(value* place, value a) {
  const int is_news = z_is_young(a) && !z_in_nursery((value)place) && !z_is_young(*place);
  *place = a;
  if (Z_SELDOM(is_news)) z_remember(place);
}

Z_INLINE value z_span(value string, value start, value table) {
  const value size = Z_SIZE(string);
  value index = (value)UNTAG(start);
  while (index < size && Z_BYTE(table, Z_BYTE(string, index)) != 0) index++;
  return INT(index);
}

/* Structural comparisons. Both give 0 if they fail. */

Z_INLINE value z_equal(value a, value b) {
  if (a == b) return BOOL(1);
  if (IS_IMMEDIATE(a | b)) return BOOL(0);
  if (((a | b) & 2) == 0 && Z_TAG(a) == Z_STRING_TAG) {
    if (FIELD(a, -1) != FIELD(b, -1) || FIELD(a, 0) != FIELD(b, 0)) return BOOL(0);
    if (Z_SIZE(a) <= sizeof(value)) return BOOL(1);
  }
  return z_equal_values(a, b);
}

Z_INLINE value z_compare(value a, value b) {
  int64_t difference;
  if (IS_IMMEDIATE(a & b) && !__builtin_sub_overflow((int64_t)a, (int64_t)b, &difference)) {
    return (value)difference + 1;
  }
  return z_compare_values(a, b);
}

/* Floats. A product is rounded before it is added, as on the other engines. */

#if defined __FAST_MATH__ || __FINITE_MATH_ONLY__
#error "-ffast-math and its parts would change the results of the program's floats"
#elif defined __clang__
#pragma STDC FP_CONTRACT OFF
#endif

#define Z_FLOAT_OFFSET ((value)5 << 59)

union z_word {
  value bits;
  double real;
};

#define REAL(a) ((union z_word){.bits = (a)}.real)
#define BITS(x) ((union z_word){.real = (x)}.bits)

Z_INLINE double z_unbox(value a) {
  return REAL(Z_SELDOM((a & 2) == 0) ? FIELD(a, 0) : (a >> 4 | a << 60) - Z_FLOAT_OFFSET);
}

/* Two words must have been reserved. */
#define BOX(x)                                        \
  __extension__({                                     \
    const value bits = BITS(x);                       \
    const value moved = bits + Z_FLOAT_OFFSET;        \
    value boxed = moved << 4 | moved >> 60;           \
    if (Z_SELDOM((boxed & 3) != 2)) {                 \
      hp -= 2;                                        \
      hp[0] = HEADER(Z_FLOAT_TAG, sizeof(value) - 1); \
      hp[1] = bits;                                   \
      boxed = (value)(hp + 1);                        \
    }                                                 \
    boxed;                                            \
  })

Z_INLINE value z_truncate(double x) { return INT(__builtin_fabs(x) < 0x1p63 ? (int64_t)x : 0); }

#define FLOAT(a) ((double)UNTAG(a))
#define FNEG(x) (-(x))
#define FABS(x) __builtin_fabs(x)
#define FSQRT(x) __builtin_sqrt(x)
#define FADD(x, y) ((x) + (y))
#define FSUB(x, y) ((x) - (y))
#define FMUL(x, y) ((x) * (y))
#define FDIV(x, y) ((x) / (y))
#define FLT(x, y) ((x) < (y))
#define FLE(x, y) ((x) <= (y))
#define FGT(x, y) ((x) > (y))
#define FGE(x, y) ((x) >= (y))

/* The C library's, under other names: a compiler that knew them would work out some results itself,
   and might round them differently. */
#define Z_LIBRARY(name) double z_##name(double) __asm__(#name) __attribute__((const))
Z_LIBRARY(exp);
Z_LIBRARY(log);
Z_LIBRARY(sin);
Z_LIBRARY(cos);
Z_LIBRARY(tan);
Z_LIBRARY(atan);
Z_LIBRARY(floor);
Z_LIBRARY(ceil);
