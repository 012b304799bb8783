// The integers and ratios of the `num` library, as far as every runtime must know them in order to
// compare, hash and store them. Their arithmetic is in runtime/libraries/num/.
//
// An integer has one form only. If it fits in 63 bits it is an ordinary integer. Otherwise it is a
// block of kBigIntTag, whose bytes are the limbs of its magnitude, lowest first, and the highest
// not zero. The word after the limbs is 1 if the integer is negative, and otherwise 0.
//
// A ratio is a block of kRatioTag: a numerator, a denominator that is not negative, and a boolean
// that says whether they are reduced. The library reduces a ratio in place, even to print it, so
// only its value may count in its order and its hash.
#pragma once

#include <span>

#include "runtime/memory/value.hpp"

namespace zinc {

inline constexpr Header kRatioHeader(kRatioTag, 3);

inline bool is_integer(Value value) { return value.is_int() || value.has_tag(kBigIntTag); }

// Whether the integer of this one limb is an ordinary one.
constexpr bool fits_small(Word limb, bool negative) {
  return limb < (Word{1} << 62) + (negative ? 1 : 0);
}

// The sign and the magnitude of an integer of either form. It lasts until the next allocation.
class IntegerView {
 public:
  explicit IntegerView(Value integer) {
    check(is_integer(integer), "a big_int was expected");
    if (integer.is_int()) {
      const int64_t n = integer.as_int();
      negative_ = n < 0;
      only_limb_ = negative_ ? -n : n;
      limbs_ = {&only_limb_, n == 0 ? size_t{0} : size_t{1}};
    } else {
      const size_t count = integer.size() / sizeof(Word);
      negative_ = integer.address()[count].bits() != 0;
      limbs_ = {std::bit_cast<const Word*>(integer), count};
    }
  }
  IntegerView(const IntegerView&) = delete;
  IntegerView& operator=(const IntegerView&) = delete;

  [[nodiscard]] std::span<const Word> limbs() const { return limbs_; }
  [[nodiscard]] bool negative() const { return negative_; }
  [[nodiscard]] int sign() const { return negative_ ? -1 : static_cast<int>(!limbs_.empty()); }

 private:
  Word only_limb_ = 0;
  std::span<const Word> limbs_;
  bool negative_;
};

// Turns a new string, whose bytes are limbs, into the integer that has them.
inline Value as_big_int(Value string, bool negative) {
  string.address()[string.size() / sizeof(Word)] = Value::from_bits(negative ? 1 : 0);
  return start_block(string.address() - 1, Header(kBigIntTag, string.size()));
}

// Both give -1, 0 or 1. Among ratios n/0 is an infinity, and 0/0 comes before all the others.
int compare_integers(Value a, Value b);
int compare_ratios(Value a, Value b);

// A word that is the same for all ratios of one value.
Word ratio_residue(Value ratio);

}  // namespace zinc
