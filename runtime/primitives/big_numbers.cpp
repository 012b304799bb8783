#include "runtime/primitives/big_numbers.hpp"

#include <utility>
#include <vector>

namespace zinc {
namespace {

using Magnitude = std::span<const Word>;
using DoubleLimb = __uint128_t;

int order_of(auto a, auto b) { return static_cast<int>(a > b) - static_cast<int>(a < b); }

int compare_magnitudes(Magnitude a, Magnitude b) {
  if (a.size() != b.size()) return order_of(a.size(), b.size());
  for (size_t i = a.size(); i-- > 0;) {
    if (a[i] != b[i]) return order_of(a[i], b[i]);
  }
  return 0;
}

// Long multiplication of two magnitudes that are not zero.
std::vector<Word> long_product(Magnitude a, Magnitude b) {
  std::vector<Word> product(a.size() + b.size());
  for (size_t i = 0; i < a.size(); ++i) {
    DoubleLimb carry = 0;
    for (size_t j = 0; j < b.size(); ++j, carry >>= 64) {
      carry += DoubleLimb{a[i]} * b[j] + product[i + j];
      product[i + j] = static_cast<Word>(carry);
    }
    product[i + b.size()] = static_cast<Word>(carry);
  }
  if (product.back() == 0) product.pop_back();
  return product;
}

// In order: 0/0, minus infinity, the negative ratios, zero, the positive ratios, infinity.
int ratio_rank(const IntegerView& numerator, const IntegerView& denominator) {
  if (denominator.sign() != 0) return numerator.sign();
  return numerator.sign() == 0 ? -3 : 2 * numerator.sign();
}

// Stored hash tables depend on this prime.
constexpr Word kModulus = (Word{1} << 61) - 1;

// A magnitude that is not zero, as kModulus to some power, times a factor that it does not divide.
struct Factored {
  Word power;
  Word residue;  // of the factor
};

Factored factor_out_modulus(Magnitude magnitude) {
  std::vector<Word> rest(magnitude.begin(), magnitude.end());
  for (Word power = 0;; ++power) {
    Word remainder = 0;
    for (size_t i = rest.size(); i-- > 0;) {
      const DoubleLimb part = DoubleLimb{remainder} << 64 | rest[i];
      rest[i] = static_cast<Word>(part / kModulus);
      remainder = static_cast<Word>(part) - rest[i] * kModulus;
    }
    if (remainder != 0) return {power, remainder};
  }
}

// By Euclid's extended algorithm.
Word modular_inverse(Word residue) {
  int64_t factor = 0;
  int64_t next_factor = 1;
  for (Word a = kModulus, b = residue; b != 0; a = std::exchange(b, a % b)) {
    factor = std::exchange(next_factor, factor - static_cast<int64_t>(a / b) * next_factor);
  }
  return factor < 0 ? factor + kModulus : factor;
}

}  // namespace

int compare_integers(Value a, Value b) {
  const IntegerView x(a);
  const IntegerView y(b);
  if (x.sign() != y.sign()) return order_of(x.sign(), y.sign());
  return x.sign() * compare_magnitudes(x.limbs(), y.limbs());
}

int compare_ratios(Value a, Value b) {
  const IntegerView a_above(a.field(0));
  const IntegerView a_below(a.field(1));
  const IntegerView b_above(b.field(0));
  const IntegerView b_below(b.field(1));
  const int rank = ratio_rank(a_above, a_below);
  const int other_rank = ratio_rank(b_above, b_below);
  if (rank != other_rank || (rank != 1 && rank != -1)) return order_of(rank, other_rank);
  if (compare_magnitudes(a_below.limbs(), b_below.limbs()) == 0) {
    return rank * compare_magnitudes(a_above.limbs(), b_above.limbs());
  }
  return rank * compare_magnitudes(long_product(a_above.limbs(), b_below.limbs()),
                                   long_product(b_above.limbs(), a_below.limbs()));
}

// A common factor cancels in the quotient modulo a prime, so no greatest divisor is needed.
Word ratio_residue(Value ratio) {
  const IntegerView numerator(ratio.field(0));
  const IntegerView denominator(ratio.field(1));
  const int rank = ratio_rank(numerator, denominator);
  if (rank != 1 && rank != -1) return static_cast<Word>(rank) << 61;
  const Factored above = factor_out_modulus(numerator.limbs());
  const Factored below = factor_out_modulus(denominator.limbs());
  const DoubleLimb quotient = DoubleLimb{above.residue} * modular_inverse(below.residue) % kModulus;
  return (static_cast<Word>(quotient) + (above.power - below.power) * kModulus) * rank;
}

}  // namespace zinc
