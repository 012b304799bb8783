// Ways to test a block of bytes at once for membership of a set: by vectors where the processor has
// SSE2 or NEON, and in plain C++ everywhere.
//
// Each way has a `width` in bytes. Its `stops` reads exactly that many, and gives a mask that is 0
// if all are members. Otherwise `first` finds in the mask the place of the first that is not.

#pragma once
#include "prelude.hpp"

#if defined(__GNUC__) && !defined(ZINC_LEX_PORTABLE)
#if defined(__AVX2__)
#define zinc_lex_unique_vectors
#include <immintrin.h>
#elif defined(__SSE2__)
#define zinc_lex_unique_vectors
#include <emmintrin.h>
#elif defined(__ARM_NEON) && defined(__AARCH64EL__) && (defined(__clang__) || __GNUC__ >= 9)
#define zinc_lex_unique_vectors
#endif
#endif

namespace zinc_lex_unique {

// Eight bytes in an integer. The first is the lowest, whatever the machine's byte order.
struct Word {
  using Mask = std::uint64_t;
  static constexpr std::ptrdiff_t width = 8;
  static constexpr Mask ones = 0x0101010101010101;
  static constexpr Mask tops = ones * 0x80;

  [[gnu::always_inline]] static Mask load(const char* at) {
    Mask word = 0;
#if defined(_WIN32) || (defined(__BYTE_ORDER__) && __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__)
    std::memcpy(&word, at, sizeof word);
#elif defined(__GNUC__) && __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__
    std::memcpy(&word, at, sizeof word);
    word = __builtin_bswap64(word);
#else
    for (int place = 7; place >= 0; --place)
      word = word << 8 | static_cast<std::uint8_t>(at[place]);
#endif
    return word;
  }

  [[gnu::always_inline]] static std::size_t first(Mask mask) {
#ifdef __GNUC__
    return static_cast<unsigned>(__builtin_ctzll(mask)) / 8;
#else
    const Mask below = (mask - 1) & ~mask;
    return static_cast<std::size_t>((below >> 7 & ones) * ones >> 56);
#endif
  }
};

// Arithmetic on a word. The top bit of each byte is set aside, so that no sum carries into the next
// byte, and then holds the answer. The ranges of a set are disjoint, so `^` joins them.
struct Sums : Word {
  template <class Set, class... Ranges>
  [[gnu::always_inline]] static Mask stops(const char* at) {
    const Mask word = load(at);
    const Mask if_low = (Mask{} ^ ... ^ within<Ranges, 0>(word & ~tops));
    const Mask if_high = (Mask{} ^ ... ^ within<Ranges, 128>(word & ~tops));
    const Mask found = (if_low & ~word) | (if_high & word);
    return (Set::inside ? ~found : found) & tops;
  }

 private:
  // Which bytes of seven bits are in the range, once Base is added to them.
  template <class Range, int Base>
  [[gnu::always_inline]] static Mask within(Mask bytes) {
    constexpr int low = Range::low - Base, high = Range::high - Base;
    bytes |= ones * Range::fold;
    if constexpr (high < 0 || low > 127) {
      return 0;
    } else if constexpr (low == high) {
      return ~((bytes ^ ones * low) + ~tops);
    } else {
      return (low <= 0 ? ~Mask{} : bytes + ones * static_cast<Mask>(128 - low)) ^
             (high >= 127 ? 0 : bytes + ones * static_cast<Mask>(127 - high));
    }
  }
};

// Eight reads of the set's table, with no branch between them. The number of ranges does not
// matter.
struct Lookups : Word {
  template <class Set, class...>
  [[gnu::always_inline]] static Mask stops(const char* at) {
    return gather<Set, 0, 1, 2, 3, 4, 5, 6, 7>(at) ^ ones;
  }

 private:
  template <class Set, int... Places>
  [[gnu::always_inline]] static Mask gather(const char* at) {
    return (... | (Mask{Set::has(at[Places])} << 8 * Places));
  }
};

#ifdef zinc_lex_unique_vectors
// Comparisons in the compiler's notation for vectors. `Lanes` turns their result into a mask.
template <class Lanes>
struct Vector {
  using Bytes = typename Lanes::Bytes;
  using Signed = typename Lanes::Signed;
  using Mask = std::remove_const_t<decltype(Lanes::every_bit)>;
  static constexpr std::ptrdiff_t width = sizeof(Bytes);

  template <class Set, class... Ranges>
  [[gnu::always_inline]] static Mask stops(const char* at) {
    Bytes bytes;
    std::memcpy(&bytes, at, sizeof bytes);
    const Signed found = (Signed{} | ... | within<Ranges>(bytes));
    // Subtracting turns the lowest 0 into the lowest 1, and tests for the end in one instruction.
    return static_cast<Mask>(Lanes::mask(found)) - (Set::inside ? Lanes::every_bit : 0);
  }

  [[gnu::always_inline]] static std::size_t first(Mask mask) {
    return static_cast<unsigned>(__builtin_ctzll(mask)) / Lanes::bits;
  }

 private:
  // SSE2 compares bytes as signed, so the range is moved up until it ends at 127.
  template <class Range>
  [[gnu::always_inline]] static Signed within(Bytes bytes) {
    if constexpr (Range::low == Range::high) {
      return (bytes | Range::fold) == Range::low;
    } else if constexpr (Range::low == 128 && Range::high == 255) {
      return reinterpret_cast<Signed>(bytes) < 0;
    } else {
      const Bytes moved = (bytes | Range::fold) + static_cast<unsigned char>(127 - Range::high);
      return reinterpret_cast<Signed>(moved) >
             static_cast<signed char>(126 - (Range::high - Range::low));
    }
  }
};

struct Lanes16 {
  using Bytes [[gnu::vector_size(16)]] = unsigned char;
  using Signed [[gnu::vector_size(16)]] = signed char;
#ifdef __SSE2__
  static constexpr int bits = 1;
  static constexpr unsigned every_bit = 0xFFFF;
  static int mask(Signed lanes) { return _mm_movemask_epi8(reinterpret_cast<__m128i>(lanes)); }
#else
  // NEON cannot gather one bit from each lane, but its narrowing shift, SHRN, gathers four. It is
  // written without <arm_neon.h>, which is slow to compile.
  static constexpr int bits = 4;
  static constexpr std::uint64_t every_bit = UINT64_MAX;
  static std::uint64_t mask(Signed lanes) {
    using Pairs [[gnu::vector_size(16)]] = std::uint16_t;
    using Halves [[gnu::vector_size(8)]] = unsigned char;
    const Halves halves = __builtin_convertvector(reinterpret_cast<Pairs>(lanes) >> 4, Halves);
    return reinterpret_cast<std::uint64_t>(halves);
  }
#endif
};
using Narrow = Vector<Lanes16>;

#ifdef __AVX2__
struct Lanes32 {
  using Bytes [[gnu::vector_size(32)]] = unsigned char;
  using Signed [[gnu::vector_size(32)]] = signed char;
  static constexpr int bits = 1;
  static constexpr unsigned every_bit = 0xFFFFFFFF;
  static int mask(Signed lanes) { return _mm256_movemask_epi8(reinterpret_cast<__m256i>(lanes)); }
};
using Wide = Vector<Lanes32>;
#else
using Wide = Narrow;
#endif
#endif

}  // namespace zinc_lex_unique
