// Every word of a live block gets a bit in a side table. A block's new place is then the number of
// bits before it, so one pass can both move the blocks and correct their fields.
#include "runtime/memory/compaction.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <vector>

namespace zinc {
namespace {

constexpr size_t kGroupWords = 64;
// The fields of a wide block, and the roots, are taken so many at a time: else the list of pending
// blocks could need as much memory again as the block.
constexpr size_t kBatch = 1024;

struct Group {
  uint64_t live;       // a bit for each word
  size_t live_before;  // in all earlier groups
};

constexpr uint64_t low_bits(size_t count) { return (uint64_t{1} << count) - 1; }

// Without a population count instruction, which the x86-64 baseline lacks, std::popcount is a call.
constexpr size_t count_bits(uint64_t bits) {
  bits -= (bits >> 1) & 0x5555555555555555;
  bits = (bits & 0x3333333333333333) + ((bits >> 2) & 0x3333333333333333);
  return (((bits + (bits >> 4)) & 0x0F0F0F0F0F0F0F0F) * 0x0101010101010101) >> 56;
}

class Compactor {
 public:
  Compactor(std::span<Value> space, void* table)
      : space_(space), groups_(static_cast<Group*>(table), space.size() / kGroupWords + 1) {
    std::fill(groups_.begin(), groups_.end(), Group{});
  }

  void mark_from(std::span<Value> roots) {
    for (const Value root : roots) {
      push(root);
      if (pending_.size() > kBatch) drain();
    }
  }

  void finish_marking() {
    for (drain(); !wide_.empty(); drain()) {
      const std::span<Value> fields = wide_.back();
      wide_.pop_back();
      mark_from(fields);
    }
  }

  // A block waits in a short queue between its prefetch and its visit, so that misses overlap.
  void drain() {
    std::array<size_t, 8> queue{};
    for (size_t added = 0, taken = 0; taken < added || !pending_.empty();) {
      for (; added - taken < queue.size() && !pending_.empty(); pending_.pop_back()) {
        __builtin_prefetch(&space_[pending_.back()]);
        queue[added++ % queue.size()] = pending_.back();
      }
      const size_t index = queue[taken++ % queue.size()];
      if (is_live(index)) continue;
      const Header header(space_[index].bits());
      set_live(index, header.words() + 1);
      if (!header.holds_values()) continue;
      if (header.size() > kBatch) [[unlikely]] {
        wide_.push_back(space_.subspan(index + 1, header.size()));
        continue;
      }
      for (size_t i = header.size(); i > 0; i--) push(space_[index + i]);
    }
  }

  // Returns the number of live words.
  size_t count() {
    size_t live = 0;
    for (Group& group : groups_) {
      group.live_before = live;
      live += count_bits(group.live);
    }
    const auto* full = &*std::find_if(groups_.begin(), groups_.end(),
                                      [](const Group& group) { return ~group.live != 0; });
    unmoved_ = full->live_before + std::countr_one(full->live);
    return live;
  }

  [[nodiscard]] Value relocated(Value value) const {
    const size_t index = header_index(value);
    if (!value.is_block() || index >= space_.size() || index < unmoved_) return value;
    const Group& group = groups_[index / kGroupWords];
    const size_t rank = group.live_before + count_bits(group.live & low_bits(index % kGroupWords));
    return Value::pointer(space_.data() + rank + 1);
  }

  [[nodiscard]] bool is_dead(Value value) const {
    const size_t index = header_index(value);
    return value.is_block() && index < space_.size() && !is_live(index);
  }

  void slide() const {
    Value* to = space_.data();
    for (size_t index = next_live(0); index < space_.size(); index = next_live(index)) {
      const Value* from = &space_[index];
      const Header header(from->bits());
      const size_t words = header.words() + 1;
      if (header.holds_values()) {
        to[0] = from[0];
        for (size_t i = 1; i < words; i++) to[i] = relocated(from[i]);
      } else if (to != from) {
        std::copy(from, from + words, to);
      }
      to += words;
      index += words;
    }
  }

 private:
  // Past the end of the space for a pointer to anywhere else.
  [[nodiscard]] size_t header_index(Value value) const {
    return (value.bits() - Value::pointer(space_.data() + 1).bits()) / sizeof(Word);
  }

  [[nodiscard]] bool is_live(size_t index) const {
    return (groups_[index / kGroupWords].live >> (index % kGroupWords) & 1) != 0;
  }

  [[gnu::always_inline]] void push(Value value) {
    const size_t index = header_index(value);
    if (!value.is_block() || index >= space_.size() || is_live(index)) return;
    pending_.push_back(index);
  }

  void set_live(size_t index, size_t words) {
    Group* group = &groups_[index / kGroupWords];
    size_t first = index % kGroupWords;
    for (; first + words >= kGroupWords; first = 0, group++) {
      group->live |= ~low_bits(first);
      words -= kGroupWords - first;
    }
    group->live |= low_bits(words) << first;
  }

  [[nodiscard]] size_t next_live(size_t index) const {
    size_t group = index / kGroupWords;
    uint64_t bits = groups_[group].live & ~low_bits(index % kGroupWords);
    while (bits == 0) {
      if (++group == groups_.size()) return space_.size();
      bits = groups_[group].live;
    }
    return group * kGroupWords + std::countr_zero(bits);
  }

  std::span<Value> space_;
  std::span<Group> groups_;
  std::vector<size_t> pending_;
  std::vector<std::span<Value>> wide_;  // fields that are still to be marked from
  size_t unmoved_ = 0;                  // the words before the first dead one
};

}  // namespace

size_t mark_table_bytes(size_t words) { return (words / kGroupWords + 1) * sizeof(Group); }

size_t compact(std::span<Value> space, void* mark_table, const RootWalk& walk_roots,
               std::span<Value> weak) {
  Compactor compactor(space, mark_table);
  walk_roots([&](std::span<Value> roots) { compactor.mark_from(roots); });
  compactor.finish_marking();
  const size_t live = compactor.count();
  if (live == space.size()) return live;
  walk_roots([&](std::span<Value> roots) {
    for (Value& root : roots) root = compactor.relocated(root);
  });
  for (Value& value : weak) {
    value = compactor.is_dead(value) ? Value::unit() : compactor.relocated(value);
  }
  compactor.slide();
  return live;
}

}  // namespace zinc
