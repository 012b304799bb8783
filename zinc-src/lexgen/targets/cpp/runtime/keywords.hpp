// A table of keywords, by their first 8 bytes. perfect_hash.mli describes its hash function.

#pragma once
#include "scanners.hpp"

namespace zinc_lex_unique {

// The bits of a word that a name of each length fills.
inline constexpr std::array<std::uint64_t, 16> name_masks = [] {
  std::array<std::uint64_t, 16> masks{};
  for (std::size_t length = 1; length < 16; ++length) masks[length] = masks[length - 1] << 8 | 0xFF;
  return masks;
}();

template <bool Folded, std::uint64_t Chooser, int BucketBits, int SlotBits>
struct Keywords {
  std::uint64_t keys[1 << SlotBits];  // 0 in a free slot
  std::uint32_t sequels[1 << SlotBits];
  std::uint64_t multipliers[1 << BucketBits];
  std::array<std::uint64_t, 16> masks = name_masks;  // a copy, so that one address serves for all

  // The number of the name's sequel, or -1. The bytes after it may be read, up to `end`.
  [[gnu::always_inline]] std::ptrdiff_t find(const Name& name, const char* end) const {
    std::uint64_t key = 0;
    if (rarely(end - name.first < Word::width)) {
      for (const char* at = name.past; at != name.first;) {
        key = key << 8 | static_cast<unsigned char>(*--at);
      }
    } else {
      key = Word::load(name.first);
    }
    if constexpr (Folded) key |= Word::ones * 0x20;
    key &= masks[static_cast<std::size_t>(name.length)];
    std::uint64_t bucket = 0;
    if constexpr (BucketBits > 0) bucket = key * Chooser >> (64 - BucketBits);
    const std::uint64_t slot = key * multipliers[bucket] >> (64 - SlotBits);
    return keys[slot] == key ? static_cast<std::ptrdiff_t>(sequels[slot]) : -1;
  }
};

}  // namespace zinc_lex_unique
