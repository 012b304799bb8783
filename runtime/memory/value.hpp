// A value is one 64-bit word, told apart by its low bits:
//   ...1   a 63-bit integer
//   ..10   a float of ordinary magnitude, held in the word itself
//   ..00   the address of a block's first field; its header is the word before
#pragma once

#include <bit>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <span>
#include <string_view>

#include "runtime/memory/check.hpp"

namespace zinc {

using Word = uint64_t;
using Tag = uint16_t;

// Tags below kClosureTag number constructors. Blocks from kStringTag up hold bytes, not values.
inline constexpr Tag kClosureTag = 0xFFF0;  // field 0 is code
inline constexpr Tag kRatioTag = 0xFFF1;    // primitives/big_numbers.hpp gives the layout
inline constexpr Tag kStringTag = 0xFFF8;
inline constexpr Tag kFloatTag = 0xFFF9;
inline constexpr Tag kSymbolTag = 0xFFFA;  // static; its bytes are its key
inline constexpr Tag kBigIntTag = 0xFFFB;  // primitives/big_numbers.hpp gives the layout
inline constexpr Tag kForwardTag = 0xFFFF;

// The tag in the low 16 bits, and from bit 24 the size: in fields, or in bytes for a block of
// bytes, so that either bounds check is one shift. A string is followed by at least one zero,
// and padded with zeros to a whole word.
class Header {
 public:
  static constexpr int kSizeShift = 24;
  static constexpr size_t kMaxSize = (size_t{1} << (64 - kSizeShift)) - 1;

  constexpr explicit Header(Word bits) : bits_(bits) {}
  constexpr Header(Tag tag, size_t size) : bits_(size << kSizeShift | tag) {}

  [[nodiscard]] constexpr Word bits() const { return bits_; }
  [[nodiscard]] constexpr Tag tag() const { return static_cast<Tag>(bits_); }
  [[nodiscard]] constexpr size_t size() const { return bits_ >> kSizeShift; }
  [[nodiscard]] constexpr bool holds_values() const { return tag() < kStringTag; }
  // The words after the header.
  [[nodiscard]] constexpr size_t words() const {
    return holds_values() ? size() : size() / sizeof(Word) + 1;
  }

 private:
  Word bits_;
};

class Value {
 public:
  static constexpr Word kFloatOffset = Word{5} << 59;
  static constexpr int kFloatRotation = 4;

  Value() = default;
  static constexpr Value from_bits(Word bits) { return Value(bits); }
  static constexpr Value integer(int64_t n) { return Value(static_cast<Word>(n) << 1 | 1); }
  static constexpr Value boolean(bool b) { return integer(b ? 1 : 0); }
  static constexpr Value unit() { return integer(0); }
  // Not a value of any type: the result of a primitive that raised.
  static constexpr Value none() { return Value(0); }
  static Value pointer(const void* address) { return Value(reinterpret_cast<Word>(address)); }

  // Float self-tagging (Melançon, Feeley and Serrano, 2024). The offset makes two exponent bits
  // read 10 for zero, infinity, NaN and magnitudes from 2^-127 to 2^129, and the rotation brings
  // them to the bottom. The result stands for x only if is_small_float(); otherwise x needs a
  // block.
  static constexpr Value small_float(double x) {
    return Value(std::rotl(std::bit_cast<Word>(x) + kFloatOffset, kFloatRotation));
  }

  [[nodiscard]] constexpr Word bits() const { return bits_; }
  [[nodiscard]] constexpr bool is_int() const { return (bits_ & 1) != 0; }
  [[nodiscard]] constexpr bool is_small_float() const { return (bits_ & 3) == 2; }
  [[nodiscard]] constexpr bool is_block() const { return (bits_ & 3) == 0; }
  [[nodiscard]] bool has_tag(Tag wanted) const { return is_block() && tag() == wanted; }
  [[nodiscard]] bool is_float() const { return is_small_float() || has_tag(kFloatTag); }

  [[nodiscard]] int64_t as_int() const {
    check(is_int(), "an integer was expected");
    return static_cast<int64_t>(bits_) >> 1;
  }

  [[nodiscard]] double as_float() const {
    check(is_float(), "a float was expected");
    if ((bits_ & 2) != 0) [[likely]] {
      return std::bit_cast<double>(std::rotr(bits_, kFloatRotation) - kFloatOffset);
    }
    return std::bit_cast<double>(address()->bits_);
  }

  [[nodiscard]] Value* address() const { return std::bit_cast<Value*>(bits_); }

  [[nodiscard]] Header header() const {
    check(is_block() && bits_ != 0, "a block was expected");
    return Header(address()[-1].bits_);
  }
  [[nodiscard]] Tag tag() const { return header().tag(); }
  [[nodiscard]] size_t size() const { return header().size(); }

  // To write a field of any but the block allocated last, use Heap::store.
  [[nodiscard]] Value& field(size_t index) const {
    check(!kChecked || (header().holds_values() && index < size()), "the block has no such field");
    return address()[index];
  }
  [[nodiscard]] std::span<Value> fields() const {
    check(!kChecked || header().holds_values(), "a block of values was expected");
    return {address(), size()};
  }

  // Both views last until the next allocation.
  [[nodiscard]] std::span<char> bytes() const {
    check(!kChecked || !header().holds_values(), "a string was expected");
    return {std::bit_cast<char*>(bits_), size()};
  }
  [[nodiscard]] std::string_view text() const { return {bytes().data(), size()}; }

  friend constexpr bool operator==(Value, Value) = default;

 private:
  constexpr explicit Value(Word bits) : bits_(bits) {}
  Word bits_;
};

// Writes a header at `start` and returns the block that follows it.
inline Value start_block(Value* start, Header header) {
  *start = Value::from_bits(header.bits());
  return Value::pointer(start + 1);
}

// A float in a block takes one word: seven bytes, and the one that always follows.
inline constexpr Header kFloatHeader(kFloatTag, sizeof(double) - 1);

inline Value write_float(Value block, double x) {
  *block.address() = Value::from_bits(std::bit_cast<Word>(x));
  return block;
}

}  // namespace zinc
