// A range of addresses that never moves, and gets memory only as it is used.
#pragma once

#include <cstddef>
#include <memory>

namespace zinc {

class Region {
 public:
  // Reserves `bytes`, or the largest half, quarter... of it that the system allows.
  // Throws std::bad_alloc if that is less than `least`.
  Region(size_t bytes, size_t least);
  ~Region();
  Region(const Region&) = delete;
  Region& operator=(const Region&) = delete;

  template <class T>
  [[nodiscard]] T* begin() const {
    return static_cast<T*>(start_);
  }
  // What `commit` can have: all but the tail.
  [[nodiscard]] size_t reserved() const { return reserved_ - tail_; }
  [[nodiscard]] size_t committed() const { return committed_; }

  // Makes at least the first `bytes` usable; false if the system refuses.
  [[nodiscard]] bool commit(size_t bytes);
  // Gives back the memory past the first `bytes`.
  void release(size_t bytes);
  // The tail is the far end of the region, for a stack, and is usable throughout. This gives it
  // about that size, which must leave the committed part alone; false if the system refuses.
  [[nodiscard]] bool resize_tail(size_t bytes);
  [[nodiscard]] size_t tail() const { return tail_; }
  // Asks for large pages from `offset` on, which makes first touches much cheaper.
  void prefer_large_pages(size_t offset);

 private:
  void* start_ = nullptr;
  size_t reserved_ = 0;
  size_t committed_ = 0;
  size_t tail_ = 0;
};

// Owns an object that was constructed in a region.
struct Destroy {
  template <class T>
  void operator()(T* object) const {
    std::destroy_at(object);
  }
};
template <class T>
using Placed = std::unique_ptr<T, Destroy>;

}  // namespace zinc
