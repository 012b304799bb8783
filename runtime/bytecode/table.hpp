// The constants or the functions of an image: a vector, or items that are read when first asked
// for.
#pragma once

#include <functional>
#include <initializer_list>
#include <unordered_map>
#include <utility>
#include <vector>

namespace zinc::bytecode {

template <class Item>
class Table {
 public:
  Table() = default;
  Table(std::initializer_list<Item> items) : items_(items) {}
  explicit Table(std::vector<Item> items) : items_(std::move(items)) {}
  Table(size_t size, std::function<Item(size_t)> read) : lazy_size_(size), read_(std::move(read)) {}

  [[nodiscard]] bool is_lazy() const { return static_cast<bool>(read_); }
  [[nodiscard]] size_t size() const { return is_lazy() ? lazy_size_ : items_.size(); }
  [[nodiscard]] bool empty() const { return size() == 0; }

  // A lazy table may throw BadImage. An item that it has read keeps its address.
  const Item& operator[](size_t index) const { return is_lazy() ? fetch(index) : items_[index]; }

  // Not for a lazy table.
  void push_back(Item item) { items_.push_back(std::move(item)); }

 private:
  [[gnu::noinline]] const Item& fetch(size_t index) const {
    const auto found = fetched_.find(index);
    if (found != fetched_.end()) return found->second;
    return fetched_.emplace(index, read_(index)).first->second;
  }

  std::vector<Item> items_;
  size_t lazy_size_ = 0;
  std::function<Item(size_t)> read_;
  mutable std::unordered_map<size_t, Item> fetched_;
};

}  // namespace zinc::bytecode
