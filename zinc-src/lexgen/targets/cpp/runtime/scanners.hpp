// Sets of bytes, and the loops that run through their members.

#pragma once
#include "prelude.hpp"

#if defined(__GNUC__) && defined(__SSE2__) && !defined(ZINC_LEX_PORTABLE)
#define zinc_lex_unique_vectors
#ifdef __AVX2__
#include <immintrin.h>
#else
#include <emmintrin.h>
#endif
#endif

namespace zinc_lex_unique {

#ifdef zinc_lex_unique_vectors
struct Narrow {
  using Bytes [[gnu::vector_size(16)]] = unsigned char;
  using Signed [[gnu::vector_size(16)]] = signed char;
  static constexpr std::ptrdiff_t width = 16;
  static constexpr unsigned every_bit = 0xFFFF;
  static int top_bits(Signed lanes) { return _mm_movemask_epi8(reinterpret_cast<__m128i>(lanes)); }
};

#ifdef __AVX2__
struct Wide {
  using Bytes [[gnu::vector_size(32)]] = unsigned char;
  using Signed [[gnu::vector_size(32)]] = signed char;
  static constexpr std::ptrdiff_t width = 32;
  static constexpr unsigned every_bit = 0xFFFFFFFF;
  static int top_bits(Signed lanes) {
    return _mm256_movemask_epi8(reinterpret_cast<__m256i>(lanes));
  }
};
#else
using Wide = Narrow;
#endif

// Moves over spaces a word at a time, for as long as there are whole words.
[[gnu::always_inline]] inline const char* skip_spaces(const char* at, const char* end) {
  for (std::uint64_t word = 0; !rarely(end - at < 8); at += 8) {
    std::memcpy(&word, at, 8);
    word ^= 0x2020202020202020;
    if (!rarely(word == 0)) return at + static_cast<unsigned>(__builtin_ctzll(word)) / 8;
  }
  return at;
}
#endif

// The bytes from Low to High, once the bits of Fold are set: 0x20 joins the two cases of letters.
template <unsigned char Low, unsigned char High, unsigned char Fold = 0>
struct Range {
  static constexpr bool has(std::size_t byte) { return (byte | Fold) - Low <= High - Low; }

  // Vectors are compared as signed, so the range is moved up until it ends at 127.
  template <class Vector>
  [[gnu::always_inline]] static typename Vector::Signed lanes(typename Vector::Bytes bytes) {
    if constexpr (Low == High) {
      return (bytes | Fold) == Low;
    } else {
      const auto moved = (bytes | Fold) + static_cast<unsigned char>(127 - High);
      return reinterpret_cast<typename Vector::Signed>(moved) >
             static_cast<signed char>(126 - (High - Low));
    }
  }
};

// The bytes that are in one of the ranges, or with Inside false those that are in none.
template <bool Inside, class... Ranges>
class Set {
 public:
  static bool has(char byte) { return members[static_cast<unsigned char>(byte)]; }

  // The first position from `at` on that holds no member, or `end`.
  [[gnu::always_inline]] static const char* skip(const char* at, const char* end) {
#ifdef zinc_lex_unique_vectors
    if constexpr (sizeof...(Ranges) <= most_ranges) {
      // The next token waits for a vector's answer, half as long for a word's, and not at all for
      // a predicted branch. Most runs of blanks are one byte, or a line end and its indentation.
      if constexpr (is_blank) {
        if (rarely(at == end) || !has(*at)) return at;
        at = skip_spaces(at + 1, end);
        if (!rarely(at != end && has(*at))) return at;
      }
      if (!rarely(end - at < Narrow::width) && step<Narrow>(at)) return at;
      return skip_far(at, end);
    }
#endif
    return skip_bytes(at, end);
  }

 private:
  static const char* skip_bytes(const char* at, const char* end) {
    while (at != end && has(*at)) ++at;
    return at;
  }

  static constexpr std::array<bool, 256> members = [] {
    std::array<bool, 256> table{};
    for (std::size_t byte = 0; byte < 256; ++byte) {
      table[byte] = Inside == (... || Ranges::has(byte));
    }
    return table;
  }();

#ifdef zinc_lex_unique_vectors
  static constexpr std::size_t most_ranges = 12;

  static constexpr bool is_blank = [] {
    int count = 0;
    for (const bool member : members) count += member;
    return count <= 16 && members[' '];
  }();

  // Moves over one vector, or up to a byte in it that is no member. Says whether there is one.
  template <class Vector>
  [[gnu::always_inline]] static bool step(const char*& at) {
    typename Vector::Bytes bytes;
    std::memcpy(&bytes, at, sizeof bytes);
    const auto found = (typename Vector::Signed{} | ... | Ranges::template lanes<Vector>(bytes));
    const unsigned stops =
        static_cast<unsigned>(Vector::top_bits(found)) ^ (Inside ? Vector::every_bit : 0);
    if (rarely(stops == 0)) {
      at += Vector::width;
      return false;
    }
    at += __builtin_ctzll(stops);
    return true;
  }

  // A function that holds wide vectors pays for them on every call, so the lexer itself has none.
#ifdef __AVX2__
  [[gnu::noinline]]
#else
  [[gnu::always_inline]]
#endif
  static const char*
  skip_far(const char* at, const char* end) {
    while (end - at >= Wide::width) {
      if (step<Wide>(at)) return at;
    }
    return skip_bytes(at, end);
  }
#endif
};

}  // namespace zinc_lex_unique
