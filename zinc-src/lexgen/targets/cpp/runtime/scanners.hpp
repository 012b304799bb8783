// Sets of bytes, and the loops that run through their members.

#pragma once
#include "blocks.hpp"

namespace zinc_lex_unique {

// Moves over spaces a word at a time, for as long as there are whole words.
[[gnu::always_inline]] inline const char* skip_spaces(const char* at, const char* end) {
  for (; !rarely(end - at < Word::width); at += Word::width) {
    const Word::Mask others = Word::load(at) ^ Word::ones * ' ';
    if (!rarely(others == 0)) return at + Word::first(others);
  }
  return at;
}

// The bytes from Low to High, once the bits of Fold are set: 0x20 joins the two cases of letters.
template <unsigned char Low, unsigned char High, unsigned char Fold = 0>
struct Range {
  static constexpr unsigned char low = Low, high = High, fold = Fold;
  static constexpr bool has(std::size_t byte) { return (byte | Fold) - Low <= High - Low; }
};

struct Name {
  const char* first;
  const char* past;
  std::ptrdiff_t length;  // or 15, if it is longer

  // After the bytes that a table of keywords looks at.
  const char* past_key() const { return length < Word::width ? past : first + Word::width; }
};

// The bytes that are in one of the ranges, or with Inside false those that are in none. No two
// ranges overlap.
template <bool Inside, class... Ranges>
class Set {
 public:
  static constexpr bool inside = Inside;

  static bool has(char byte) { return members[static_cast<unsigned char>(byte)]; }

  // The first position from `at` on that holds no member, or `end`.
  [[gnu::always_inline]] static const char* skip(const char* at, const char* end) {
    // The next token waits for a vector's answer, half as long for a word's, and not at all for a
    // predicted branch. Most runs of blanks are one byte, or a line end and its indentation.
    if constexpr (is_blank()) {
      if (rarely(at == end) || !has(*at)) return at;
      at = skip_spaces(at + 1, end);
      if (!rarely(at != end && has(*at))) return at;
    }
#ifdef zinc_lex_unique_vectors
    if constexpr (sizeof...(Ranges) <= most_for_vectors) {
      if (!rarely(end - at < Narrow::width) && step<Narrow>(at, end)) return at;
      return skip_far(at, end);
    }
#endif
    if constexpr (is_blank()) {
      return skip_bytes(at, end);
    } else {
      using Block = std::conditional_t<sizeof...(Ranges) <= most_for_sums, Sums, Lookups>;
      return skip_by<Block>(at, end);
    }
  }

  // The same, for a run that seldom outlasts one vector. With no loop to share them, the vector's
  // constants need not be loaded into registers.
  [[gnu::always_inline]] static Name skip_name(const char* first, const char* end) {
    const char* at = first;
#ifdef zinc_lex_unique_vectors
    if constexpr (sizeof...(Ranges) <= most_for_vectors) {
      if (!rarely(end - at < Narrow::width) && step<Narrow>(at, end))
        return {first, at, at - first};
    }
    at = skip_by<Lookups>(at, end);
#else
    at = skip(at, end);
#endif
    return {first, at, at - first < 15 ? at - first : 15};
  }

 private:
  // With more ranges than these, lookups take fewer instructions.
  static constexpr std::size_t most_for_vectors = 12, most_for_sums = 5;

  static constexpr std::array<bool, 256> members = [] {
    std::array<bool, 256> table{};
    for (std::size_t byte = 0; byte < 256; ++byte) {
      table[byte] = Inside == (... || Ranges::has(byte));
    }
    return table;
  }();

  static constexpr bool is_blank() {
    if (!members[' ']) return false;
    int count = 0;
    for (const bool member : members) count += member;
    return count <= 16;
  }

  static const char* skip_bytes(const char* at, const char* end) {
    while (at != end && has(*at)) ++at;
    return at;
  }

  // Moves over one block, or up to a byte in it that is no member. Says whether there is one.
  template <class Block>
  [[gnu::always_inline]] static bool step(const char*& at, [[maybe_unused]] const char* end) {
    const auto stops = Block::template stops<Set, Ranges...>(at);
    if (rarely(stops == 0)) {
      at += Block::width;
      return false;
    }
    at += Block::first(stops);
#ifdef __GNUC__
    if (at == end) __builtin_unreachable();  // spares the state its own test
#endif
    return true;
  }

  template <class Block>
  [[gnu::always_inline]] static const char* skip_by(const char* at, const char* end) {
    while (!rarely(end - at < Block::width)) {
      if (step<Block>(at, end)) return at;
    }
    return skip_bytes(at, end);
  }

#ifdef zinc_lex_unique_vectors
  // A function that holds wide vectors pays for them on every call, so the lexer itself has none.
#ifdef __AVX2__
  [[gnu::noinline]]
#else
  [[gnu::always_inline]]
#endif
  static const char*
  skip_far(const char* at, const char* end) {
    while (end - at >= Wide::width) {
      if (step<Wide>(at, end)) return at;
    }
    return skip_bytes(at, end);
  }
#endif
};

}  // namespace zinc_lex_unique
