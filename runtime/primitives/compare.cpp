// The structural order, and equality. One walk serves both.
#include <algorithm>
#include <cmath>

#include "runtime/primitives/big_numbers.hpp"
#include "runtime/primitives/data.hpp"
#include "runtime/primitives/runtime.hpp"
#include "runtime/primitives/stoppable.hpp"
#include "runtime/primitives/work_stack.hpp"

namespace zinc {
namespace {

static_assert(std::endian::native == std::endian::little, "strings are compared by words");

// No difference between two 63-bit integers is this.
constexpr int64_t kFunctions = INT64_MIN;
constexpr int64_t kMaxInteger = INT64_MAX / 2;

enum class Question { Equality, Order };

int64_t difference(size_t a, size_t b) { return static_cast<int64_t>(a - b); }

// NaN is put below every other float, so that the order is total.
int64_t compare_floats(double x, double y) {
  if (x < y) return -1;
  if (x > y) return 1;
  return static_cast<int64_t>(std::isnan(y)) - static_cast<int64_t>(std::isnan(x));
}

template <Question kQuestion>
[[gnu::always_inline]] inline int64_t compare_bytes(Value a, Value b) {
  if (kQuestion == Question::Equality) return same_bytes(a, b) ? 0 : 1;
  const size_t common = std::min(a.size(), b.size());
  for (size_t word = 0; word * sizeof(Word) < common; ++word) {
    const Word differing = a.address()[word].bits() ^ b.address()[word].bits();
    if (differing == 0) continue;
    const size_t at = word * sizeof(Word) + std::countr_zero(differing) / 8;
    if (at >= common) break;
    return static_cast<uint8_t>(a.text()[at]) - static_cast<uint8_t>(b.text()[at]);
  }
  return difference(a.size(), b.size());
}

// Two distinct values whose components, if any, are not to be compared. Two constructors of one tag
// come here only when the walk is stopped, and it then gives up as it does at two functions.
template <Question kQuestion>
[[gnu::always_inline]] inline int64_t compare_leaves(Value a, Value b) {
  if (a.is_int() && b.is_int()) return a.as_int() - b.as_int();
  if (a.is_int() || b.is_int()) {
    if (kQuestion == Question::Equality) return 1;
    const Value block = a.is_int() ? b : a;
    if (block.has_tag(kBigIntTag)) return compare_integers(a, b);
    const int64_t position = block.is_block() ? block.tag() : kFloatTag;
    const int64_t order = (a.is_int() ? a : b).as_int() - position;
    const int64_t constant_first = order == 0 ? -1 : order;
    return a.is_int() ? constant_first : -constant_first;
  }
  const Tag tag_a = a.is_block() ? a.tag() : kFloatTag;
  const Tag tag_b = b.is_block() ? b.tag() : kFloatTag;
  if (tag_a < kStringTag && tag_b < kStringTag) {
    if (tag_a == kRatioTag && tag_b == kRatioTag) return compare_ratios(a, b);
    const bool constructors = tag_a != tag_b && std::max(tag_a, tag_b) < kClosureTag;
    return constructors ? tag_a - tag_b : kFunctions;
  }
  if (tag_a != tag_b) return tag_a - tag_b;
  if (tag_a == kFloatTag) return compare_floats(a.as_float(), b.as_float());
  if (kQuestion == Question::Order && tag_a == kBigIntTag) return compare_integers(a, b);
  return compare_bytes<kQuestion>(a, b);
}

// The fields of two blocks that are still to be compared.
struct Siblings {
  const Value* a;
  const Value* b;
  const Value* a_end;
};

template <Question kQuestion>
[[gnu::noinline]] int64_t compare_fields(const Value* first_a, const Value* first_b,
                                         const Value* a_end) {
  WorkStack<Siblings> postponed;
  Siblings next{first_a, first_b, a_end};
  for (;;) {
    const Value a = *next.a++;
    const Value b = *next.b++;
    if (a == b) {
      // Equal, whatever they hold.
    } else if (may_enter(a) && b.is_block() && a.tag() == b.tag()) {
      if (a.size() != b.size()) return difference(a.size(), b.size());
      // Nothing is postponed for a last field, so a list takes no stack.
      if (next.a != next.a_end) postponed.push(next);
      next = {a.address(), b.address(), a.address() + a.size()};
    } else if (const int64_t order = compare_leaves<kQuestion>(a, b); order != 0) {
      return order;
    }
    if (next.a == next.a_end) {
      if (postponed.empty()) return 0;
      next = postponed.pop();
    }
  }
}

// Most blocks are told apart by a tag or by integer fields, before the walk needs a stack.
template <Question kQuestion>
[[gnu::always_inline]] inline int64_t compare(Value a, Value b) {
  if (a == b) return 0;
  if (!has_components(a) || !has_components(b)) return compare_leaves<kQuestion>(a, b);
  if (a.tag() != b.tag()) return a.tag() - b.tag();
  if (a.size() != b.size()) return difference(a.size(), b.size());
  for (size_t i = 0; i < a.size(); ++i) {
    const Value x = a.field(i);
    const Value y = b.field(i);
    if (x == y) continue;
    if (x.is_int() && y.is_int()) return x.as_int() - y.as_int();
    return compare_fields<kQuestion>(a.address() + i, b.address() + i, a.address() + a.size());
  }
  return 0;
}

}  // namespace

Value compare_values(Value a, Value b) {
  const int64_t order = compare<Question::Order>(a, b);
  if (order == kFunctions) return Value::none();
  return Value::integer(std::clamp(order, -kMaxInteger, kMaxInteger));
}

Value equal_values(Value a, Value b) {
  if (a.has_tag(kStringTag) && b.has_tag(kStringTag)) return Value::boolean(same_bytes(a, b));
  const int64_t order = compare<Question::Equality>(a, b);
  return order == kFunctions ? Value::none() : Value::boolean(order == 0);
}

}  // namespace zinc
