#include "runtime/memory/statics.hpp"

#include <algorithm>

namespace zinc {

Value Statics::allocate(Header header) {
  void* start = arena_.allocate((header.words() + 1) * sizeof(Word), alignof(Value));
  return start_block(static_cast<Value*>(start), header);
}

Value Statics::bytes(Tag tag, std::string_view text) {
  const Header header(tag, text.size());
  const Value block = allocate(header);
  block.address()[header.words() - 1] = Value::from_bits(0);
  std::copy(text.begin(), text.end(), block.bytes().begin());
  return block;
}

Value Statics::block(Tag tag, std::span<const Value> fields) {
  const Value block = allocate(Header(tag, fields.size()));
  std::copy(fields.begin(), fields.end(), block.address());
  return block;
}

Value Statics::string(std::string_view text) { return bytes(kStringTag, text); }

Value Statics::real(double x) {
  if (const Value small = Value::small_float(x); small.is_small_float()) return small;
  return write_float(allocate(kFloatHeader), x);
}

Value Statics::symbol(std::string_view key, std::string_view shape) {
  auto found = symbols_.find(key);
  if (found == symbols_.end()) {
    const Value symbol = bytes(kSymbolTag, key);
    found = symbols_.emplace(symbol.text(), Symbol{symbol, block(0, {&symbol, 1}), {}}).first;
  }
  if (!shape.empty()) found->second.shape = shape;
  return found->second.value;
}

Value Statics::constant_constructor(std::string_view key) {
  return symbols_.at(symbol(key).text()).constructor;
}

std::string_view Statics::shape(Value symbol) const {
  const auto found = symbols_.find(symbol.text());
  return found == symbols_.end() ? std::string_view() : found->second.shape;
}

}  // namespace zinc
