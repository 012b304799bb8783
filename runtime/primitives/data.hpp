// Taking apart and building the values that primitives exchange with the program.
#pragma once

#include <algorithm>
#include <array>
#include <new>
#include <span>
#include <string>

#include "runtime/memory/heap.hpp"

namespace zinc {

inline constexpr Tag kConsTag = 1;

// A tuple, record, vector or constructor with arguments; not a function, a string or a float.
inline bool has_components(Value value) { return value.is_block() && value.tag() < kClosureTag; }

// Of two strings. The padding is zero, so whole words can be compared.
inline bool same_bytes(Value a, Value b) {
  if (a.size() != b.size()) return false;
  const size_t last = a.size() / sizeof(Word);
  for (size_t word = 0; a.address()[word] == b.address()[word]; ++word) {
    if (word == last) return true;
  }
  return false;
}

// The fields of a block that a walk has still to visit.
struct Fields {
  static Fields of(Value block) { return {block.address(), block.address() + block.size()}; }
  [[nodiscard]] bool done() const { return next == end; }

  Value* next;
  Value* end;
};

// The list from the first element that passes `test`, which must not allocate. A cyclic list is
// an infinite one, so it exhausts memory: the walk goes by ever longer stretches, and notices when
// one comes back to the cell where it began.
template <class Test>
Value list_from(Value list, Test test) {
  for (size_t stretch = 1024;; stretch *= 2) {
    const Value start = list;
    for (size_t left = stretch; left > 0; --left) {
      if (list.is_int() || test(list.field(0))) return list;
      list = list.field(1);
      if (list == start) throw std::bad_alloc();
    }
  }
}

template <class Visit>
void for_each_element(Value list, Visit visit) {
  list_from(list, [&](Value element) {
    visit(element);
    return false;
  });
}

// A block with unspecified contents from the nursery, or Value::none() if it does not fit there.
inline Value try_young(Heap& heap, Header header) {
  const size_t words = header.words();
  if (words >= Heap::kMaxYoungWords || heap.top - heap.limit <= static_cast<ptrdiff_t>(words)) {
    return Value::none();
  }
  heap.top -= words + 1;
  return start_block(heap.top, header);
}

// A string whose every byte the caller will write.
inline Value blank_string(Heap& heap, size_t length) {
  const Value string = try_young(heap, Header(kStringTag, length));
  if (string == Value::none()) [[unlikely]] {
    return heap.string(length);
  }
  string.address()[length / sizeof(Word)] = Value::from_bits(0);
  return string;
}

inline Value make_pair(Heap& heap, Tag tag, const Root& first, const Root& second) {
  const Value pair = heap.block(tag, 2);
  heap.store(pair.field(0), *first);
  heap.store(pair.field(1), *second);
  return pair;
}

// A tuple or a record of integers and booleans.
template <class... Numbers>
Value make_integer_block(Heap& heap, Numbers... numbers) {
  const Value block = heap.block(0, sizeof...(numbers));
  std::ranges::copy(std::array{Value::integer(static_cast<int64_t>(numbers))...}, block.address());
  return block;
}

inline Value make_string_list(Heap& heap, std::span<const std::string> texts) {
  Root list(heap, Value::integer(0));
  for (size_t i = texts.size(); i-- > 0;) {
    const Root head(heap, heap.string(texts[i]));
    list.set(make_pair(heap, kConsTag, head, list));
  }
  return *list;
}

}  // namespace zinc
