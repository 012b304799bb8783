// Shortens a sequence of any length, in one pass and bounded space.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <deque>
#include <vector>

namespace zinc::report {

// An item, so many times in a row.
struct Run {
  uint32_t item = 0;
  uint64_t times = 0;

  bool operator==(const Run&) const = default;
};

// Several runs that come round more than once, or else one run.
struct Group {
  std::vector<Run> runs;
  uint64_t rounds = 1;
};

struct Folded {
  std::vector<Group> first;
  uint64_t omitted = 0;  // items between the two
  std::deque<Group> last;
};

class Folder {
 public:
  static constexpr size_t kLongestCycle = 16;
  // Each part takes groups until it has this many runs.
  static constexpr size_t kFirstRuns = 40;
  static constexpr size_t kLastRuns = 20;

  void add(uint32_t item);
  Folded finish();

 private:
  void add_run(Run run);
  void look_for_cycle(Run run);
  void end_cycle();
  void release(size_t count);
  void keep(Group group);

  Run run_;
  std::vector<Run> loose_;  // not part of a cycle so far
  // By period: how many of the latest loose runs equal the one that far back.
  std::array<size_t, kLongestCycle + 1> echoes_{};
  Group cycle_;       // empty unless one is going round
  size_t phase_ = 0;  // how far into its next round
  Folded result_;
  size_t first_runs_ = 0;
  size_t last_runs_ = 0;
};

}  // namespace zinc::report
