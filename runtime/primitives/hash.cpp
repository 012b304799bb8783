// The structural hash. Programs store hash tables with output_value, so its results never change.
#include <cmath>

#include "runtime/primitives/big_numbers.hpp"
#include "runtime/primitives/bind.hpp"
#include "runtime/primitives/data.hpp"
#include "runtime/primitives/stoppable.hpp"
#include "runtime/primitives/work_stack.hpp"

namespace zinc {
namespace {

constexpr int64_t kDefaultLeaves = 32;
constexpr int64_t kDefaultNodes = 128;
constexpr int kResultBits = 30;

class Hasher {
 public:
  // Folding the two halves of a full product lets every bit of the input reach every other.
  void add(Word word) {
    const auto product = static_cast<__uint128_t>(state_ ^ word) * kGoldenRatio;
    state_ = static_cast<Word>(product) ^ static_cast<Word>(product >> 64);
  }

  // Anything but a block with components. All functions hash alike: their code is an address.
  void add_leaf(Value value) {
    if (value.is_int()) {
      add(value.as_int());
    } else if (value.is_float()) {
      const double x = value.as_float();
      add(x == 0 || std::isnan(x) ? 0 : std::bit_cast<Word>(x));
    } else if (!value.header().holds_values()) {
      const size_t last = value.size() / sizeof(Word);
      for (size_t i = 0; i < last; ++i) add(value.address()[i].bits());
      // The last byte is padding, so the length can stand there.
      add(value.address()[last].bits() | value.size() << 56);
    } else if (value.tag() == kRatioTag) {
      add(ratio_residue(value));
    }
  }

  [[nodiscard]] int64_t finish() const {
    return static_cast<int64_t>(state_ * kGoldenRatio >> (64 - kResultBits));
  }

 private:
  static constexpr Word kGoldenRatio = 0x9E3779B97F4A7C15;
  Word state_ = 0x243F6A8885A308D3;  // the fraction of pi
};

// Depth first, from left to right, until either allowance runs out. Those that a program gives may
// be so large that a cycle is followed for ever.
template <bool kStoppable>
int64_t hash_param(int64_t leaves, int64_t nodes, Value root) {
  Hasher hasher;
  WorkStack<Fields> postponed;
  Fields rest{&root, &root + 1};
  for (; leaves > 0 && nodes > 0; --nodes) {
    if (rest.done()) {
      if (postponed.empty()) break;
      rest = postponed.pop();
    }
    const Value value = *rest.next++;
    if (has_components(value)) {
      if (kStoppable && walks_are_stopped()) raise_break();
      hasher.add(Word{value.tag()} << 48 | value.size());
      if (!rest.done()) postponed.push(rest);
      rest = Fields::of(value);
    } else {
      hasher.add_leaf(value);
      --leaves;
    }
  }
  return hasher.finish();
}

int64_t hash(Value value) {
  if (has_components(value)) return hash_param<false>(kDefaultLeaves, kDefaultNodes, value);
  Hasher hasher;
  hasher.add_leaf(value);
  return hasher.finish();
}

}  // namespace

std::span<const Primitive> hash_primitives() {
  static constexpr std::array kTable{
      primitive<hash>("hash"),
      primitive<hash_param<true>>("hash_param"),
  };
  return kTable;
}

}  // namespace zinc
