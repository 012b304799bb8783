// Counts what a program executes. It is a dispatch strategy of its own, so the others pay nothing.
#pragma once

#include <string>
#include <vector>

#include "runtime/engine/strategy.hpp"

namespace zinc::engine {

struct Profile {
  struct Entry {
    std::string name;
    uint64_t count;
  };

  uint64_t dispatches = 0;
  std::vector<Entry> instructions;  // the most frequent first, as are the pairs
  std::vector<Entry> pairs;
  uint64_t known_calls = 0;   // not in tail position, where they are jumps
  uint64_t applications = 0;  // of a closure
  uint64_t too_few = 0;       // of those, the ones where Grab builds a closure
  uint64_t too_many = 0;
};

extern const Strategy kProfiling;

// All that has run under kProfiling since the last call.
Profile take_profile();

std::string format_profile(const Profile& profile);

}  // namespace zinc::engine
