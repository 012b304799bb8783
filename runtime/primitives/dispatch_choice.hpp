// How a program chooses the dispatch strategy of the one that follows it, as `zinc run` does; and
// how one asks to be run again from its start, on native code, as `zinc` does.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace zinc {

// There is one for the process, since it outlives each machine.
struct DispatchChoice {
  std::vector<std::string> (*names)() = nullptr;  // set by whoever makes the machines
  std::string next;                               // empty if no program has chosen

  bool may_start_over = false;  // set by whoever makes the machines
  bool starts_over = false;     // set together with the exit status
  int64_t carried_over = 0;     // all that the second run knows of the first
};

DispatchChoice& dispatch_choice();

}  // namespace zinc
