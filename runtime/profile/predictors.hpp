// Models of the parts of a processor that guess where an indirect branch will go. Each is told what
// a branch did, and answers whether it would have guessed that (docs/internals/laboratory.md).
#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

namespace zinc::profile {

// Any number that tells one piece of machine code from another.
using Address = uint64_t;

// Every bit of the result depends on every bit of the number.
constexpr uint64_t scrambled(uint64_t number) {
  constexpr uint64_t kGoldenRatio = 0x9E3779B97F4A7C15;
  for (int round = 0; round < 2; round++) {
    number *= kGoldenRatio;
    number ^= number >> 32;
  }
  return number;
}

// A cache of targets, in sets of four. A hash of the key chooses the set, and a new key replaces
// the one that was used longest ago.
class TargetCache {
 public:
  static constexpr size_t kWays = 4;

  // `entries` is a power of two, and at least kWays.
  explicit TargetCache(size_t entries) : sets_(entries / kWays) {}

  // Null if the key is absent. Finding it counts as a use.
  Address* find(uint64_t key) {
    Set& set = set_of(key);
    for (auto* entry = set.begin(); entry != set.end() && entry->has_value(); entry++) {
      if ((*entry)->key != key) continue;
      std::rotate(set.begin(), entry, entry + 1);
      return &set[0]->target;
    }
    return nullptr;
  }

  void add(uint64_t key, Address target) {
    Set& set = set_of(key);
    std::shift_right(set.begin(), set.end(), 1);
    set[0] = {key, target};
  }

 private:
  struct Entry {
    uint64_t key;
    Address target;
  };
  using Set = std::array<std::optional<Entry>, kWays>;  // the last used first

  Set& set_of(uint64_t key) { return sets_[scrambled(key) & (sets_.size() - 1)]; }

  std::vector<Set> sets_;
};

// A branch target buffer guesses that a branch goes where it went last time.
class TargetBuffer {
 public:
  explicit TargetBuffer(size_t entries) : targets_(entries) {}

  bool predicts(Address branch, Address target) {
    if (Address* const last = targets_.find(branch)) return std::exchange(*last, target) == target;
    targets_.add(branch, target);
    return false;
  }

 private:
  TargetCache targets_;
};

// Guesses that a branch goes where it last went after the same path: the targets of the last few
// taken branches. For a path that it does not know it takes a buffer's guess, and it spends an
// entry on that path only if the buffer was wrong.
class HistoryPredictor {
 public:
  // `length` is that of a path: a power of two from 2 to 64.
  HistoryPredictor(size_t entries, int length) : targets_(entries), shift_(64 / length) {}

  bool predicts(Address branch, Address target, bool buffer_predicts) {
    const uint64_t key = scrambled(path_) ^ branch;
    follow(target);
    if (Address* const last = targets_.find(key)) return std::exchange(*last, target) == target;
    if (!buffer_predicts) targets_.add(key, target);
    return buffer_predicts;
  }

  // Adds to the path a branch that needs no guess of its target.
  void follow(Address target) { path_ = path_ << shift_ ^ scrambled(target); }

 private:
  TargetCache targets_;
  int shift_;
  uint64_t path_ = 0;
};

}  // namespace zinc::profile
