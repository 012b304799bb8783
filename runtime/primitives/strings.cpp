// Strings.
#include <algorithm>
#include <array>

#include "runtime/primitives/bind.hpp"
#include "runtime/primitives/data.hpp"
#include "runtime/primitives/text.hpp"

namespace zinc {
namespace {

constexpr int64_t kMaxStringLength = (int64_t{1} << 57) - 9;

size_t checked_length(int64_t length, std::string_view name) {
  if (length < 0 || length > kMaxStringLength) raise_invalid_argument(name);
  if (static_cast<size_t>(length) > Header::kMaxSize) throw std::bad_alloc();
  return length;
}

char* put(char* place, std::string_view text) {
  std::memcpy(place, text.data(), text.size());
  return place + text.size();
}

Value create_string(Runtime& runtime, int64_t length) {
  return runtime.heap.string(checked_length(length, "create_string"));
}

Value make_string(Runtime& runtime, int64_t length, int64_t byte) {
  const Value string = blank_string(runtime.heap, checked_length(length, "make_string"));
  std::memset(string.bytes().data(), static_cast<uint8_t>(byte), length);
  return string;
}

Value concat_string(Runtime& runtime, const Root& left, const Root& right) {
  const Value both = blank_string(runtime.heap, left->size() + right->size());
  put(put(both.bytes().data(), left->text()), right->text());
  return both;
}

Value concat_string_list(Runtime& runtime, const Root& list) {
  size_t length = 0;
  for_each_element(*list, [&](Value piece) {
    length += piece.size();
    if (length > Header::kMaxSize) throw std::bad_alloc();
  });
  const Value all = blank_string(runtime.heap, length);
  char* place = all.bytes().data();
  for_each_element(*list, [&](Value piece) { place = put(place, piece.text()); });
  return all;
}

OrRaise<Value> sub_string(Runtime& runtime, const Root& string, int64_t start, int64_t length) {
  if (!in_range(string->size(), start, length)) return invalid_argument("sub_string");
  const Value part = blank_string(runtime.heap, length);
  std::memcpy(part.bytes().data(), string->bytes().data() + start, length);
  return part;
}

void fill_string(Value string, int64_t start, int64_t length, int64_t byte) {
  require_range(string.size(), start, length, "fill_string");
  std::memset(string.bytes().data() + start, static_cast<uint8_t>(byte), length);
}

void blit_string(Value source, int64_t from, Value target, int64_t to, int64_t length) {
  require_range(source.size(), from, length, "blit_string");
  require_range(target.size(), to, length, "blit_string");
  std::memmove(target.bytes().data() + to, source.bytes().data() + from, length);
}

int64_t compare_strings(std::string_view a, std::string_view b) {
  const int order = std::memcmp(a.data(), b.data(), std::min(a.size(), b.size()));
  if (order != 0) return order < 0 ? -1 : 1;
  if (a.size() == b.size()) return 0;
  return a.size() < b.size() ? -2 : 2;
}

// In both searches, npos becomes -1.
int64_t find_byte(std::string_view text, int64_t start, int64_t byte) {
  return static_cast<int64_t>(text.find(static_cast<char>(byte), start));
}

int64_t find_byte_backward(std::string_view text, int64_t start, int64_t byte) {
  return static_cast<int64_t>(text.rfind(static_cast<char>(byte), start));
}

std::string string_for_read(std::string_view text) { return escape(text, '"'); }

}  // namespace

std::string escape(std::string_view text, char quote) {
  std::string escaped;
  for (const char c : text) {
    const auto code = static_cast<uint8_t>(c);
    if (c == quote || c == '\\') {
      escaped += {'\\', c};
    } else if (c == '\n') {
      escaped += "\\n";
    } else if (c == '\t') {
      escaped += "\\t";
    } else if (code >= ' ' && code <= '~') {
      escaped += c;
    } else {
      escaped += '\\';
      for (const int unit : {100, 10, 1}) escaped += static_cast<char>('0' + code / unit % 10);
    }
  }
  return escaped;
}

std::span<const Primitive> string_primitives() {
  static constexpr std::array kTable{
      primitive<create_string>("create_string"),
      primitive<make_string>("make_string"),
      primitive<concat_string>("concat_string"),
      primitive<concat_string_list>("concat_string_list"),
      primitive<sub_string>("sub_string"),
      primitive<fill_string>("fill_string"),
      primitive<blit_string>("blit_string"),
      primitive<compare_strings>("compare_strings"),
      primitive<find_byte>("find_byte"),
      primitive<find_byte_backward>("find_byte_backward"),
      primitive<string_for_read>("string_for_read"),
  };
  return kTable;
}

}  // namespace zinc
