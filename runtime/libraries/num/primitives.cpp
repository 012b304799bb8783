// The arithmetic of `big_int`. Each operation on two small integers that gives a small one is done
// here, and allocates nothing; GMP does the rest. Ratios and `num` are written in ZINC, on top.
#include <cfloat>
#include <cmath>
#include <numeric>

#include "runtime/libraries/num/workspace.hpp"
#include "runtime/libraries/tables.hpp"
#include "runtime/primitives/data.hpp"

namespace zinc::num {
namespace {

constexpr size_t kLimbBits = 64;

bool are_small(const Root& a, const Root& b) { return a->is_int() && b->is_int(); }
bool is_small(int64_t n) { return Value::integer(n).as_int() == n; }

using Operation = void (*)(mpz_ptr, mpz_srcptr, mpz_srcptr);

[[gnu::noinline]] Value by_gmp(Runtime& runtime, Operation operation, const Root& a,
                               const Root& b) {
  return with_gmp(runtime.heap, [&](Workspace& workspace) {
    Result result;
    operation(result, Operand(*a), Operand(*b));
    return workspace.integer(result);
  });
}

// Arithmetic

Value add(Runtime& runtime, const Root& a, const Root& b) {
  if (are_small(a, b)) {
    if (const int64_t sum = a->as_int() + b->as_int(); is_small(sum)) return Value::integer(sum);
  }
  return by_gmp(runtime, mpz_add, a, b);
}

Value subtract(Runtime& runtime, const Root& a, const Root& b) {
  if (are_small(a, b)) {
    if (const int64_t rest = a->as_int() - b->as_int(); is_small(rest)) return Value::integer(rest);
  }
  return by_gmp(runtime, mpz_sub, a, b);
}

Value multiply(Runtime& runtime, const Root& a, const Root& b) {
  int64_t product = 0;
  if (are_small(a, b) && !__builtin_mul_overflow(a->as_int(), b->as_int(), &product) &&
      is_small(product)) {
    return Value::integer(product);
  }
  return by_gmp(runtime, mpz_mul, a, b);
}

// Division is Euclid's: the remainder is never negative.

void require_divisor(Value divisor) {
  if (divisor == Value::integer(0)) throw Raise{"std/int.Division_by_zero", std::nullopt};
}

int64_t small_remainder(int64_t a, int64_t b) { return a % b + (a % b < 0 ? std::abs(b) : 0); }

void euclid_quotient(mpz_ptr quotient, mpz_srcptr a, mpz_srcptr b) {
  (mpz_sgn(b) > 0 ? mpz_fdiv_q : mpz_cdiv_q)(quotient, a, b);
}

Value quotient(Runtime& runtime, const Root& a, const Root& b) {
  require_divisor(*b);
  if (are_small(a, b)) {
    const int64_t whole = (a->as_int() - small_remainder(a->as_int(), b->as_int())) / b->as_int();
    if (is_small(whole)) return Value::integer(whole);
  }
  return by_gmp(runtime, euclid_quotient, a, b);
}

Value remainder(Runtime& runtime, const Root& a, const Root& b) {
  require_divisor(*b);
  if (are_small(a, b)) return Value::integer(small_remainder(a->as_int(), b->as_int()));
  return by_gmp(runtime, mpz_mod, a, b);
}

Value quotient_and_remainder(Runtime& runtime, const Root& a, const Root& b) {
  require_divisor(*b);
  return with_gmp(runtime.heap, [&](Workspace& workspace) {
    Result whole;
    Result rest;
    const auto divide = IntegerView(*b).negative() ? mpz_cdiv_qr : mpz_fdiv_qr;
    divide(whole, rest, Operand(*a), Operand(*b));
    const Root first(runtime.heap, workspace.integer(whole));
    return make_pair(runtime.heap, 0, first, Root(runtime.heap, workspace.integer(rest)));
  });
}

Value gcd(Runtime& runtime, const Root& a, const Root& b) {
  if (are_small(a, b)) {
    const int64_t divisor = std::gcd(a->as_int(), b->as_int());
    if (is_small(divisor)) return Value::integer(divisor);
  }
  return by_gmp(runtime, mpz_gcd, a, b);
}

Value square_root(Runtime& runtime, const Root& a) {
  if (IntegerView(*a).negative()) raise_invalid_argument("sqrt_big_int");
  return with_gmp(runtime.heap, [&](Workspace& workspace) {
    Result root;
    mpz_sqrt(root, Operand(*a));
    return workspace.integer(root);
  });
}

// Of the magnitude; 0 for 0.
int64_t bit_length(Value integer) {
  const IntegerView view(integer);
  if (view.sign() == 0) return 0;
  const size_t bits = view.limbs().size() * kLimbBits - std::countl_zero(view.limbs().back());
  return static_cast<int64_t>(bits);
}

Value power(Runtime& runtime, const Root& base, const Root& exponent) {
  const IntegerView times(*exponent);
  if (times.negative()) raise_invalid_argument("big_power");
  if (times.sign() == 0) return Value::integer(1);
  const Word count = times.limbs()[0];
  const size_t bits = bit_length(*base);
  // Only 0, 1 and -1 can take any exponent.
  if (bits <= 1) return count % 2 == 0 ? Value::integer(std::abs(base->as_int())) : *base;
  if (!exponent->is_int() || count > kMostLimbs * kLimbBits / (bits - 1)) throw std::bad_alloc();
  return with_gmp(runtime.heap, [&](Workspace& workspace) {
    Result result;
    mpz_pow_ui(result, Operand(*base), count);
    return workspace.integer(result);
  });
}

// Conversions

// Neither of these two may be `%identity`. The optimiser would then know that a `big_int` is an
// integer, and take whatever it is compared with for one too.
int64_t of_int(int64_t n) { return n; }

int64_t to_int(Value integer) {
  if (!integer.is_int()) raise_failure("int_of_big_int");
  return integer.as_int();
}

// The highest 64 bits are rounded by the processor. The lowest of them is set if any below is, so
// that a number just above a tie is not taken for the tie.
double to_float(Value integer) {
  if (integer.is_int()) return static_cast<double>(integer.as_int());
  const IntegerView view(integer);
  const std::span<const Word> limbs = view.limbs();
  const size_t below = std::max<size_t>(bit_length(integer), kLimbBits) - kLimbBits;
  if (below > static_cast<size_t>(DBL_MAX_EXP)) return view.sign() * HUGE_VAL;
  const size_t at = below / kLimbBits;
  const size_t shift = below % kLimbBits;
  Word highest = limbs[at] >> shift;
  if (shift != 0) highest |= limbs[at + 1] << (kLimbBits - shift);
  if (mpn_scan1(limbs.data(), 0) < below) highest |= 1;
  return view.sign() * std::ldexp(static_cast<double>(highest), static_cast<int>(below));
}

int checked_base(int64_t base, std::string_view name) {
  if (base < 2 || base > 16) raise_invalid_argument(name);
  return static_cast<int>(base);
}

Value to_digits(Runtime& runtime, int64_t base, const Root& integer) {
  const int upper_case = -checked_base(base, "sys_string_of_big_int");
  return with_gmp(runtime.heap, [&](Workspace& workspace) {
    return workspace.string(mpz_get_str(nullptr, upper_case, Operand(*integer)));
  });
}

Value of_digits(Runtime& runtime, int64_t base, const Root& digits) {
  const int radix = checked_base(base, "sys_big_int_of_string");
  if (digits->size() == 0) return Value::integer(0);
  if (digits->size() > kMostLimbs * kLimbBits / 4) throw std::bad_alloc();
  return with_gmp(runtime.heap, [&](Workspace& workspace) {
    Result result;
    // A string of the heap is followed by a zero.
    if (mpz_set_str(result, digits->bytes().data(), radix) != 0) raise_failure("invalid digit");
    return workspace.integer(result);
  });
}

// Compiled code cannot make a block with this tag.
Value make_ratio(Runtime& runtime, const Root& numerator, const Root& denominator, bool reduced) {
  Heap& heap = runtime.heap;
  const Value ratio = heap.block(kRatioTag, kRatioHeader.size());
  heap.store(ratio.field(0), *numerator);
  heap.store(ratio.field(1), *denominator);
  heap.store(ratio.field(2), Value::boolean(reduced));
  return ratio;
}

}  // namespace
}  // namespace zinc::num

std::span<const zinc::Primitive> zinc::num_primitives() {
  static constexpr std::array kTable{
      primitive<num::add>("big_add"),
      primitive<num::subtract>("big_sub"),
      primitive<num::multiply>("big_mul"),
      primitive<num::quotient>("big_div"),
      primitive<num::remainder>("big_mod"),
      primitive<num::quotient_and_remainder>("big_quomod"),
      primitive<num::gcd>("big_gcd"),
      primitive<num::square_root>("big_sqrt"),
      primitive<num::power>("big_power"),
      primitive<num::bit_length>("big_bit_length"),
      primitive<num::of_int>("big_of_int"),
      primitive<num::to_int>("big_to_int"),
      primitive<num::to_float>("big_to_float"),
      primitive<num::to_digits>("big_to_digits"),
      primitive<num::of_digits>("big_of_digits"),
      primitive<num::make_ratio>("make_ratio"),
  };
  return kTable;
}
