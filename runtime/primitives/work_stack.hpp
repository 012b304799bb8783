// The stack of a walk over data, which takes the place of C++ recursion. It costs nothing to set
// up, and calls malloc only for deep data.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdlib>
#include <new>
#include <type_traits>

namespace zinc {

// A lack of memory that has left everything as it was.
struct WorkStackFull : std::bad_alloc {};

template <class Item>
class WorkStack {
  static_assert(std::is_trivial_v<Item>);

 public:
  WorkStack() = default;
  ~WorkStack() {
    if (items_ != first_.data()) std::free(items_);
  }
  WorkStack(const WorkStack&) = delete;
  WorkStack& operator=(const WorkStack&) = delete;

  [[nodiscard]] bool empty() const { return size_ == 0; }
  Item pop() { return items_[--size_]; }
  void push(const Item& item) {
    if (size_ == capacity_) [[unlikely]] {
      grow();
    }
    items_[size_++] = item;
  }

 private:
  static constexpr size_t kFirstCapacity = 32;
  // A walk round a cycle stops here, before it has taken all the machine's memory.
  static constexpr size_t kLastCapacity = size_t{1} << 26;

  [[gnu::noinline]] void grow() {
    if (capacity_ == kLastCapacity) throw WorkStackFull();
    const bool first = items_ == first_.data();
    void* larger = std::realloc(first ? nullptr : items_, 2 * capacity_ * sizeof(Item));
    if (larger == nullptr) throw WorkStackFull();
    items_ = static_cast<Item*>(larger);
    if (first) std::copy(first_.begin(), first_.end(), items_);
    capacity_ *= 2;
  }

  std::array<Item, kFirstCapacity> first_;
  Item* items_ = first_.data();
  size_t size_ = 0;
  size_t capacity_ = kFirstCapacity;
};

}  // namespace zinc
