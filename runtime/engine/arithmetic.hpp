// Integer operations on tagged words, where n is 2n + 1, and the float operations that C++ has no
// function object for.
#pragma once

#include <cmath>

#include "runtime/memory/value.hpp"

namespace zinc::engine {

inline Word word(Value n) {
  check(n.is_int(), "an integer was expected");
  return n.bits();
}
inline int64_t signed_word(Value n) { return static_cast<int64_t>(word(n)); }
inline int shift_count(Value n) { return static_cast<int>(n.as_int() & 63); }

inline Word add(Value a, Value b) { return word(a) + word(b) - 1; }
inline Word subtract(Value a, Value b) { return word(a) - word(b) + 1; }
inline Word multiply(Value a, Value b) { return (word(a) - 1) * static_cast<Word>(b.as_int()) + 1; }
inline Word bit_and(Value a, Value b) { return word(a) & word(b); }
inline Word bit_or(Value a, Value b) { return word(a) | word(b); }
inline Word bit_xor(Value a, Value b) { return (word(a) ^ word(b)) | 1; }
inline Word shift_left(Value a, Value b) { return ((word(a) - 1) << shift_count(b)) + 1; }
inline Word shift_right(Value a, Value b) { return word(a) >> shift_count(b) | 1; }
inline Word shift_signed(Value a, Value b) { return signed_word(a) >> shift_count(b) | 1; }

// With 63 bits, no division overflows the processor's 64.
inline int64_t quotient(int64_t a, int64_t b) { return a / b; }
inline int64_t remainder(int64_t a, int64_t b) { return a % b; }

// Division by a constant from 2 to 2^31, as a multiplication (Granlund and Montgomery, 1994).
struct Reciprocal {
  explicit Reciprocal(uint64_t divisor)
      : shift(static_cast<int>(std::bit_width(divisor - 1)) - 1),
        multiplier(static_cast<Word>((__uint128_t{1} << (63 + shift)) / divisor) + 1) {}

  int shift;
  Word multiplier;
};

inline int64_t quotient_by(Value a, Word multiplier, int shift) {
  const __int128_t product = __int128_t{signed_word(a) - 1} * static_cast<int64_t>(multiplier);
  return (static_cast<int64_t>(product >> 64) >> shift) - (signed_word(a) >> 63);
}

inline bool eq(Value a, Value b) { return a == b; }
inline bool ne(Value a, Value b) { return a != b; }
inline bool lt(Value a, Value b) { return signed_word(a) < signed_word(b); }
inline bool le(Value a, Value b) { return signed_word(a) <= signed_word(b); }
inline bool gt(Value a, Value b) { return signed_word(a) > signed_word(b); }
inline bool ge(Value a, Value b) { return signed_word(a) >= signed_word(b); }

inline double negated(double x) { return -x; }
inline double magnitude(double x) { return std::fabs(x); }
inline double root(double x) { return std::sqrt(x); }

// 0 where the result would not fit, as for a NaN.
inline int64_t truncated(double x) { return std::fabs(x) < 0x1p63 ? static_cast<int64_t>(x) : 0; }

}  // namespace zinc::engine
