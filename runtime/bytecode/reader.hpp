// Reads the numbers, strings and lists that images are made of (docs/internals/bytecode.md).
#pragma once

#include <limits>

#include "runtime/bytecode/image.hpp"

namespace zinc::bytecode {

// LEB128: seven bits to a byte, the lowest first; the top bit says that more follow.
inline constexpr uint8_t kDigit = 0x7F;
inline constexpr uint8_t kMore = 0x80;
inline constexpr uint8_t kSign = 0x40;

[[noreturn, gnu::noinline]] inline void malformed(const char* part, std::string_view problem) {
  throw BadImage("the image is malformed in its " + std::string(part) + ": " +
                 std::string(problem));
}

// Every read is checked against the end of the bytes.
class Reader {
 public:
  explicit Reader(std::string_view bytes) : bytes_(bytes) {}

  // A reader of the named part, which begins at an offset in the bytes.
  static Reader at(std::string_view bytes, size_t offset, const char* part) {
    if (offset > bytes.size()) malformed(part, "an offset passes the end");
    Reader in(bytes.substr(offset));
    in.enter(part);
    return in;
  }

  // Names the part being read, for the sake of errors.
  void enter(const char* part) { part_ = part; }

  [[noreturn]] void fail(std::string_view problem) const { malformed(part_, problem); }

  [[nodiscard]] std::string_view rest() const { return bytes_; }

  void expect_end() const {
    if (!bytes_.empty()) fail("bytes are left over");
  }

  uint8_t byte() {
    if (bytes_.empty()) fail("the data ends too soon");
    const char first = bytes_.front();
    bytes_.remove_prefix(1);
    return static_cast<uint8_t>(first);
  }

  uint64_t fixed(size_t size) {
    uint64_t value = 0;
    for (size_t i = 0; i < size; ++i) value |= uint64_t{byte()} << (8 * i);
    return value;
  }

  // Never negative: nine bytes at most, which hold 63 bits.
  int64_t number() {
    int64_t value = byte();
    if ((value & kMore) == 0) return value;
    value &= kDigit;
    for (int shift = 7; shift < 63; shift += 7) {
      const uint8_t next = byte();
      value |= static_cast<int64_t>(next & kDigit) << shift;
      if ((next & kMore) == 0) return value;
    }
    fail("a number is too large");
  }

  int64_t integer() {
    uint64_t value = 0;
    for (int shift = 0; shift < 64; shift += 7) {
      const uint8_t next = byte();
      if (shift == 63 && next != 0 && next != kDigit) break;  // only the sign is left
      value |= static_cast<uint64_t>(next & kDigit) << shift;
      if ((next & kMore) != 0) continue;
      if ((next & kSign) != 0 && shift < 63) value |= ~uint64_t{0} << (shift + 7);
      return static_cast<int64_t>(value);
    }
    fail("an integer is too large");
  }

  // Each item of a list takes at least a byte, so the file's size bounds what a count allocates.
  size_t count() {
    const auto items = static_cast<size_t>(number());
    if (items > bytes_.size()) fail("a length of " + std::to_string(items) + " passes the end");
    return items;
  }

  std::string_view string() {
    const size_t size = count();
    const std::string_view text = bytes_.substr(0, size);
    bytes_.remove_prefix(size);
    return text;
  }

  std::vector<uint32_t> numbers() {
    std::vector<uint32_t> items(count());
    for (uint32_t& item : items) {
      const int64_t value = number();
      if (value > std::numeric_limits<uint32_t>::max()) fail("an index is too large");
      item = static_cast<uint32_t>(value);
    }
    return items;
  }

 private:
  std::string_view bytes_;
  const char* part_ = "header";
};

}  // namespace zinc::bytecode
