// Blocks that never move and are never freed: a program's constants, and symbols. The collector
// does not look at them, so they must not point into the heap.
#pragma once

#include <memory_resource>
#include <string>
#include <string_view>
#include <unordered_map>

#include "runtime/memory/value.hpp"

namespace zinc {

class Statics {
 public:
  Value block(Tag tag, std::span<const Value> fields);
  Value string(std::string_view text);
  Value real(double x);

  // The one symbol with this key. A shape that is not empty is recorded for it.
  Value symbol(std::string_view key, std::string_view shape = {});
  // The one value of the constant constructor with this key, so that `==` holds of it.
  Value constant_constructor(std::string_view key);
  [[nodiscard]] std::string_view shape(Value symbol) const;

 private:
  struct Symbol {
    Value value;
    Value constructor;
    std::string shape;
  };

  Value allocate(Header header);
  Value bytes(Tag tag, std::string_view text);

  std::pmr::monotonic_buffer_resource arena_;
  std::unordered_map<std::string_view, Symbol> symbols_;
};

}  // namespace zinc
