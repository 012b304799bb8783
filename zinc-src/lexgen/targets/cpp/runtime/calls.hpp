// A call of a rule that stopped for want of input, kept until the same call is made again.

#pragma once
#include "prelude.hpp"

namespace zinc_lex_unique {

// Tells calls apart: the rule's number in the low bits, and a hash of the arguments above it.
using CallKey = std::uint64_t;

inline constexpr unsigned rule_bits = 16;

inline bool same_rule(CallKey one, CallKey other) { return (one ^ other) << (64 - rule_bits) == 0; }

// A reference counts by its address, and a small plain value, such as a pointer or a view, by its
// bytes. So parameters that were kept never point to the arguments of a call that is over.
template <class Declared, class Value>
[[gnu::always_inline]] inline CallKey key_with(CallKey key, Value& argument) {
  const auto mix = [&key](std::uint64_t word) {
    key = (((key >> rule_bits) * 0x9E3779B97F4A7C15 + word) << rule_bits) |
          (key & ((1U << rule_bits) - 1));
  };
  if constexpr (std::is_reference_v<Declared>) {
    mix(reinterpret_cast<std::uintptr_t>(std::addressof(argument)));
  } else if constexpr (std::has_unique_object_representations_v<Value> && sizeof argument <= 32) {
    std::uint64_t words[(sizeof argument + 7) / 8] = {};
    std::memcpy(words, &const_cast<const char&>(reinterpret_cast<const volatile char&>(argument)),
                sizeof argument);
    for (const std::uint64_t word : words) mix(word);
  }
  return key;
}

struct PausedCall {
  CallKey key = 0;
  int rule = 0;  // which the call had reached
  bool is_resumed = false;
  virtual ~PausedCall() = default;
};

struct NoArguments {};

template <class Arguments>
struct PausedCallWith : PausedCall {
  explicit PausedCallWith(Arguments&& given) : arguments(std::move(given)) {}
  Arguments arguments;
};

}  // namespace zinc_lex_unique
